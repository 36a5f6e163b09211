using System.Text.Json.Nodes;
using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class ReplanningTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Two => folder.Save("two.csv", "x,y\n300,0\n400,0\n");

    private string Five => folder.Save("five.csv", "x,y\n0,0\n100,0\n200,0\n300,0\n400,0\n");

    private string Region => folder.Save(
        "region.geojson", """{"type":"Polygon","coordinates":[[[0,0],[30,0],[30,10],[0,10],[0,0]]]}""");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void PlansChainAndVerifyAsAWhole()
    {
        string first = Cover("first.json", Two, "--tile", "10");
        string second = Cover("second.json", Five, "--tile", "10", "--done", first, "--max-tiles", "2");
        Outcome last = Outcome.Of("cover", Five, "--tile", "10", "--done", first, "--done", second, "--bound");
        JsonNode plan = JsonNode.Parse(last.AssertDone().Output)!;
        Assert.Equal((2, 1, 1), ((int)plan["formatVersion"]!, (int)plan["count"]!, (int)plan["lowerBound"]!));
        Assert.Equal(4, plan["done"]!.AsArray().Count);
        Assert.Contains("5 in all, with 4 done", last.Error);
        Assert.Contains("in 5 tiles, 4 of them done", Outcome.Of("verify", Five, folder.Save("last.json", last.Output)).AssertDone().Error);
        Assert.Equal(1, (int)JsonNode.Parse(File.ReadAllText(first))!["formatVersion"]!);
    }

    [Fact]
    public void NothingLeftIsASuccess()
    {
        string plan = folder.PathOf("plan.json");
        Assert.StartsWith("0 tiles: nothing is left", Outcome.Of("cover", Two, "--tile", "10", "--done", Five, "-o", plan).AssertDone().Error);
        Outcome.Of("verify", Two, plan).AssertDone();
    }

    [Fact]
    public void TheRouteGoesOnFromTheLastDoneTile()
    {
        string plan = Cover("plan.json", Five, "--tile", "10", "--done", Two, "--start", "-50,0", "--plot", folder.PathOf("plot.svg"));
        Assert.Equal(0, PlanFile.ReadJson(plan).Tiles.Span[0].X);
        Assert.Contains("<g id=\"done\"", File.ReadAllText(folder.PathOf("plot.svg")));

        PlanDocument routed = PlanFile.ReadJson(folder.Save("routed.json", Outcome.Of("route", plan).AssertDone().Output));
        Assert.Equal((200, 400, 2), (routed.Tiles.Span[0].X, routed.Travel, routed.Done.Length));
    }

    [Theory]
    [InlineData("csv", "a.csv")]
    [InlineData("squid", "a.csv")]
    [InlineData("useq-json", "a.json")]
    [InlineData("useq-yaml", "a.yaml")]
    [InlineData("micromanager", "a.pos")]
    [InlineData("micromanager-1.4", "a.pos")]
    [InlineData("nikon", "a.xml")]
    [InlineData("leica", "a.rgn")]
    public void AListReadsBackAsItWasWritten(string format, string name)
    {
        string list = Cover(name, Two, "--tile", "10", "--format", format, "--stage-label", "XY");
        PlanDocument plan = PlanFile.ReadJson(Cover("plan.json", Five, "--tile", "10", "--done", list));
        Assert.Equal([300, 400], plan.Done.ToArray().Select(centre => Math.Round(centre.X, 9)).Order());
        Assert.Equal(3, plan.Tiles.Length);
    }

    [Theory]
    [InlineData("fiji", "a.txt", "Fiji")]
    [InlineData("qupath", "a.geojson", "QuPath")]
    public void AListThatCouldBeMisreadIsRefusedByName(string format, string name, string message)
    {
        string list = Cover(name, Two, "--tile", "10", "--format", format, "--camera-pixel-size", "1");
        Outcome.Of("cover", Five, "--tile", "10", "--done", list).AssertRefused(message);
    }

    [Theory]
    [InlineData("x,y,width,height\n0,0,10,10\n", "boxes")]
    [InlineData("x (mm),y (mm)\n0,0\n", "in mm, but the new ones are in px")]
    [InlineData("latitude,longitude\n50,8\n", "longitude and latitude")]
    [InlineData("""{"stage_positions":[{"x":0,"y":0}],"grid_plan":{"rows":2,"columns":2}}""", "grid_plan")]
    public void DoubtfulPositionsAreRefused(string content, string message) =>
        Outcome.Of("cover", Region, "--tile", "10", "--done", folder.Save("done", content)).AssertRefused(message);

    [Fact]
    public void APlanWithOtherSettingsIsNeverTakenSilently()
    {
        string plan = Cover("plan.json", Region, "--tile", "10");
        Outcome.Of("cover", Region, "--tile", "11", "--done", plan).AssertRefused("one size");
        Outcome.Of("cover", Region, "--circle", "10", "--done", plan).AssertRefused("one size");
        Outcome.Of("cover", Region, "--tile", "10", "--pixel-size", "2", "--done", plan).AssertRefused("units differ");
        Assert.Contains("margin of 0", Outcome.Of("cover", Region, "--tile", "10", "--margin", "1", "--done", plan).AssertDone().Error);
        Assert.Contains("another calibration", Outcome.Of("cover", Region, "--tile", "10", "--origin", "5,5", "--done", plan).AssertDone().Error);
        Outcome.Of("cover", Region, "--tile", "10", "--done", plan, "-o", plan).AssertRefused("overwrite");
    }

    [Fact]
    public void VerifyTakesDoneTilesFromAList()
    {
        string plan = Cover("plan.json", Two, "--tile", "10", "--bound");
        Assert.Equal(1, Outcome.Of("verify", Five, plan).ExitCode);
        Outcome.Of("verify", Five, plan, "--done", folder.Save("done.csv", "x,y\n0,0\n100,0\n200,0\n300,0\n")).AssertDone();
    }

    [Theory]
    [InlineData("first.json")]
    [InlineData("first.csv")]
    public void FacilitiesOnTheGroundCount(string name)
    {
        string first = Cover(name, folder.Save("a.csv", "lat,lon\n50,8\n"), "--circle", "500");
        string places = folder.Save("b.csv", "lat,lon\n50,8\n50.1,8.1\n");
        string plan = Cover("plan.json", places, "--circle", "500", "--done", first, "--plot", folder.PathOf("plot.svg"));
        PlanDocument read = PlanFile.ReadJson(plan);
        Assert.Equal(1, read.Tiles.Length);
        Assert.Equal(PlanFile.ReadPositions(first).Tiles.ToArray(), read.Done.ToArray());
        Outcome.Of("verify", places, plan).AssertDone();
        Assert.Equal(read.Travel!.Value, (double)JsonNode.Parse(Outcome.Of("route", plan).Output)!["travel"]!, 0.01);
    }

    [Fact]
    public void InABatchEachInputHasItsOwnDoneTiles()
    {
        string[] batch = ["cover", Two, Five, "--tile", "10", "-o", folder.PathOf("{name}.json"), "--done"];
        Outcome.Of([.. batch, Two]).AssertRefused("pattern");
        folder.Save("two.done", "x,y\n");
        folder.Save("five.done", "x,y\n0,0\n");
        Assert.Matches(@"(?s)two\.csv .* 2 tiles.*five\.csv .* 4 tiles", Outcome.Of([.. batch, folder.PathOf("{name}.done")]).AssertDone().Error);
    }

    private string Cover(string output, params string[] arguments)
    {
        Outcome.Of(["cover", .. arguments, "-o", folder.PathOf(output)]).AssertDone();
        return folder.PathOf(output);
    }
}
