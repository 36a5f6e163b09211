using System.Text.Json.Nodes;
using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class RouteTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Square => folder.Save("square.csv", "x,y\n0,0\n10,10\n10,0\n0,10\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ATableBecomesAPlanWithItsTravel()
    {
        Outcome outcome = Outcome.Of("route", Square, "--closed").AssertDone();
        JsonNode plan = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((1, 4, 4, 40), ((int)plan["formatVersion"]!, (int)plan["points"]!, (int)plan["count"]!, (double)plan["travel"]!));
        Assert.InRange((double)plan["solveSeconds"]!, 0, 60);
        Assert.Equal("4 positions; travel 40", outcome.Error);
    }

    [Fact]
    public void PositionsComeOutBitForBitThroughAPlan()
    {
        string[] rows = ["0.30000000000000004,-0", "1E-300,7", "1E-300,7", "-123456789.12345679,5E-324"];
        string plan = folder.Save("plan.json", Outcome.Of("route", folder.Save("odd.csv", "x,y\n" + string.Join('\n', rows))).AssertDone().Output);
        Assert.Equal(rows.Order(), Outcome.Of("route", plan, "--format", "csv").AssertDone().Output.TrimEnd().Split('\n')[1..].Order());
    }

    [Fact]
    public void APlanKeepsItsTileAndSettings()
    {
        (string before, string after) = (folder.PathOf("before.json"), folder.PathOf("after.json"));
        Outcome.Of("cover", Square, "--circle", "5", "--pixel-size", "2", "--flip-y", "--margin", "1", "--name", "A1", "-o", before).AssertDone();
        Outcome.Of("route", before, "--route", "raster", "-o", after).AssertDone();
        (PlanDocument first, PlanDocument second) = (PlanFile.ReadJson(before), PlanFile.ReadJson(after));
        Assert.Equal((first.Tile, first.Requirements, "A1", RouteOrder.Raster), (second.Tile, second.Requirements, second.Name, second.Route?.Order));
        Outcome.Of("verify", Square, after).AssertDone();
        Outcome.Of("route", before, "--tile", "3").AssertRefused("its own tile");
    }

    [Fact]
    public void AnEmptyListSaysSo() => Assert.Contains("empty", Outcome.Of("route", folder.Save("none.csv", "x,y\n")).AssertDone().Error);

    [Theory]
    [InlineData("list.pos", "--stage-label: ")]
    [InlineData("TileConfiguration.txt", "--tile or --circle: ")]
    [InlineData("tiles.geojson", "--tile or --circle: ")]
    public void WhatAFormatNeedsIsAskedForByItsFlag(string file, string message)
    {
        Outcome.Of("route", Square, "-o", folder.PathOf(file)).AssertRefused(message);
        Assert.False(File.Exists(folder.PathOf(file)));
    }

    [Theory]
    [InlineData("list.pos", "--stage-label XY", "Micro-Manager Property Map")]
    [InlineData("list.yml", "--name no", "name: \"no_0003\"")]
    [InlineData("list.json", "--format useq-json", "stage_positions")]
    [InlineData("list.csv", "--format squid", "region,x (mm),y (mm)")]
    [InlineData("list.txt", "--camera-pixel-size 0.5 --image-names s{ii}.tif", "s03.tif; ; (")]
    [InlineData("list.geojson", "--name A1", "FeatureCollection")]
    public void BothCommandsWriteEveryList(string file, string flags, string text)
    {
        foreach (string command in (string[])["cover", "route"])
        {
            Outcome.Of([command, Square, "--tile", "2", "-o", folder.PathOf(file), .. flags.Split(' ')]).AssertDone();
            Assert.Contains(text, File.ReadAllText(folder.PathOf(file)));
            File.Delete(folder.PathOf(file));
        }
    }
}
