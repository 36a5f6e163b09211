using System.Text.Json.Nodes;
using FastTiling.IO.Tests;
using NetVips;

namespace FastTiling.Cli.Tests;

public sealed class ObjectTests : IDisposable
{
    private const string Calls = "x,y,calls,kind\n0,0,1,a\n1,1,1,a\n2,2,1,b\n100,0,10,a\n200,0,7,b\n";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Each is the box from (10, 20) to (40, 30), which only a tile at its middle holds.</summary>
    [Theory]
    [InlineData("X,Y,BX,BY,Width,Height\n12,21,10,20,30,10", "")]
    [InlineData("label,bbox-0,bbox-1,bbox-2,bbox-3\n1,20,10,30,40", "")]
    [InlineData("bbox-0,bbox-1,bbox-2,bbox-3,bbox-4,bbox-5\n0,20,10,3,30,40", "")]
    [InlineData(
        "AreaShape_BoundingBoxMaximum_X,AreaShape_BoundingBoxMaximum_Y,AreaShape_BoundingBoxMinimum_X,"
        + "AreaShape_BoundingBoxMinimum_Y\n40,30,10,20",
        "")]
    [InlineData("X,Y,W,H\n10,20,30,10", "--anchor corner")]
    [InlineData("X,Y,W,H\n25,25,30,10", "--anchor centre")]
    [InlineData("x,y,a,b\n25,25,30,10", "--size a,b --anchor centre")]
    [InlineData("d,c,b,a\n30,40,20,10", "--box a,b,c,d")]
    [InlineData(
        """{"type":"MultiPolygon","coordinates":[[[[10,20],[11,20],[10,21]]],[[[40,30],[39,30],[40,29]]]]}""", "")]
    public void EveryConventionGivesTheSameBox(string content, string flags)
    {
        Assert.Equal(["1,25,25,0,tile_0000,0,0,true"], Table(content, $"--whole --tile 30x10 {flags}"));
        Assert.Contains("covered: 1 object", Verify().AssertDone().Error);
        Assert.Equal(2, (int)Plan()["formatVersion"]!);
    }

    [Theory]
    [InlineData("X,Y,W,H\n1,2,3,4", "--whole", "--anchor corner or --anchor centre")]
    [InlineData("x,y\n1,2", "--whole", "needs the size")]
    [InlineData("x,y\n1,2", "--radius 3", "need --whole")]
    [InlineData("x,y,radius\n1,2,3\n1,2,-3", "--whole", "Line 3")]
    [InlineData("x (mm),y (mm),radius (um)\n1,2,3", "--whole", "coordinates are in mm")]
    [InlineData("xmin,ymin,xmax,ymax\n5,2,3,4", "--whole", "at least 5")]
    [InlineData("xmin,ymin,xmax,ymax,left,top,right,bottom\n1,1,2,2,1,1,2,2", "--whole", "several boxes")]
    [InlineData("lon,lat\n1,2", "--whole --radius 3", "longitude and latitude")]
    [InlineData("x,y,w\n1,2,3\n1,2,", "--weight w --max-tiles 1", "row 2 is missing")]
    [InlineData("x,y,w\n1,2,-3", "--weight w --max-tiles 1", "row 1 is")]
    [InlineData("x,y,w\n1,2,3", "--weight w", "needs --max-tiles or --at-least")]
    [InlineData("""{"type":"Point","coordinates":[1,2]}""", "--weight w --max-tiles 1", "feature 1 is missing")]
    [InlineData("x,y\n1,2", "--at-least 0.99", "as in 99%")]
    public void WhatIsInDoubtIsRefused(string content, string flags, string message) =>
        Cover(folder.Save("input", content), $"--tile 9 {flags}").AssertRefused(message);

    [Fact]
    public void TouchingLabelsAreObjectsOfTheirOwn()
    {
        using var image = Image.NewFromMemoryCopy<ushort>([300, 300, 700, 700], 4, 1, 1, Enums.BandFormat.Ushort);
        using Image grey = image.Copy(interpretation: Enums.Interpretation.Grey16);
        string[] rows = TableOf(folder.Save("input", grey.TiffsaveBuffer()), "--whole --tile 2x1 --start 0,0");
        Assert.Equal(["1,300,1,0.5,0,tile_0000,0,0,true", "2,700,3,0.5,1,tile_0001,0,0,true"], rows);
    }

    [Fact]
    public void AnOversizedObjectIsReportedAndNotWhole()
    {
        string[] rows = Table("x,y,radius\n0,0,12\n100,0,2", "--whole --tile 10");
        Assert.Equal(["false", "true"], rows.Select(row => row.Split(',')[^1]));
        Assert.Contains("1 object too large", Verify().AssertDone().Error);
    }

    [Fact]
    public void WeightsAndRowsSurviveFiltersAndRegions()
    {
        string region = folder.Save("region", """{"type":"Polygon","coordinates":[[[-1,-1],[1,-1],[0,0.5]]]}""");
        string[] rows = Table(Calls, "--tile 9 --max-tiles 1 --weight calls --where kind=a", "--except", region);
        Assert.Equal(["2,1,1,,,,,false", "4,100,0,0,tile_0000,0,0,true"], rows);
        Assert.Equal(11, (double)Plan()["totalWorth"]!);
    }

    [Fact]
    public void VerifyHoldsAPlanToItsShare()
    {
        Outcome cover = Cover(folder.Save("input", Calls), "--tile 9 --at-least 85% --weight calls").AssertDone();
        Assert.Contains("2 tiles, leaving out 3 of 5 points", cover.Error);
        Assert.Contains("85% of the weight (17 of 20)", cover.Error);
        Assert.Contains("the best 1 covers 50%", cover.Error);
        Assert.Contains("share reached", Verify().AssertDone().Error);

        JsonNode plan = Plan();
        plan["atLeast"] = 0.86;
        folder.Save("plan.json", plan.ToJsonString());
        Assert.Equal(1, Verify().ExitCode);
    }

    private Outcome Cover(string input, string flags, params string[] more) => Outcome.Of(
    [
        "cover", input, "-o", folder.PathOf("plan.json"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        .. more,
    ]);

    private string[] Table(string content, string flags, params string[] more) =>
        TableOf(folder.Save("input", content), flags, more);

    private string[] TableOf(string input, string flags, params string[] more)
    {
        Cover(input, flags, [.. more, "--table", folder.PathOf("table.csv")]).AssertDone();
        return File.ReadAllLines(folder.PathOf("table.csv"))[1..];
    }

    private Outcome Verify() => Outcome.Of("verify", folder.PathOf("input"), folder.PathOf("plan.json"));

    private JsonNode Plan() => JsonNode.Parse(File.ReadAllText(folder.PathOf("plan.json")))!;
}
