using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

/// <summary><c>--name-by</c>, and a grid's rows and columns.</summary>
public sealed class NameTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    private string Cores => folder.Save("cores.json", $$"""
        {"type":"FeatureCollection","features":[{{Core("A1", 0, 14)}},{{Core("A2", 16, 30)}},{{Core("007", 100, 105)}}]}
        """);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void CoresThatWouldShareATileEachGetTheirOwn()
    {
        string said = Outcome.Of("cover", Cores, "--tile", "10", "--name-by", "name", "--start", "0,0", "-o", Plan).AssertDone().Error;
        Assert.Contains("3 regions, with 1 more tile so that each has its own", said);
        Assert.Equal(["A1", "A1", "A2", "A2", "007"], Regions());
        Outcome.Of("verify", Cores, Plan).AssertDone();
    }

    [Fact]
    public void AColumnNamesSquidsRegions()
    {
        string wells = folder.Save("wells.csv", "x,y,well\n0,0,B2\n500,0,C3\n90,0,B2\n");
        string list = Outcome.Of("cover", wells, "--tile", "10", "--name-by", "well", "--start", "0,0", "--format", "squid").AssertDone().Output;
        Assert.Equal(["\"B2\"", "\"B2\"", "\"C3\""], list.Trim().Split('\n')[1..].Select(row => row.Split(',')[0]));
    }

    [Theory]
    [InlineData]
    [InlineData("--whole")]
    public void TheRegionsOfWithinNameAnImagesTiles(params string[] more)
    {
        string image = folder.PathOf("smear.png"), halves = folder.Save("halves.json", $$"""
            {"type":"FeatureCollection","features":[{{Core("left", 0, 700, 640)}},{{Core("right", 700, 1364, 640)}}]}
            """);
        Outcome.Of("generate", "smear", "--count", "3000", "-o", image).AssertDone();
        Outcome.Of(["cover", image, "--tile", "200", "--method", "fast", "--within", halves, "--name-by", "name", "-o", Plan, .. more]).AssertDone();
        PlanDocument plan = PlanFile.ReadJson(Plan);
        Assert.Equal(["left", "right"], Regions().Distinct().Order());
        Assert.Equal(plan.Tiles.ToArray().Select(centre => centre.X < 700 ? "left" : "right"), Regions());
        Outcome.Of("cover", image, "--tile", "200", "--name-by", "name").AssertRefused("--within");
    }

    [Theory]
    [InlineData("core", "core1", "core2")]
    [InlineData("label", "label9", "label4")]
    [InlineData("piece", "piece1")]
    public void NeighboursInAnImageStayApartUnlessTheyArePieces(string by, params string[] expected)
    {
        using var pixels = NetVips.Image.NewFromArray(new[,] { { 0, 0, 0, 0, 0 }, { 0, 9, 0, 4, 0 }, { 0, 0, 0, 0, 0 } });
        using NetVips.Image bytes = pixels.Cast(NetVips.Enums.BandFormat.Uchar);
        string image = folder.Save("labels.png", bytes.PngsaveBuffer());
        Outcome.Of("cover", image, "--tile", "5", "--name-by", by, "--start", "0,0", "-o", Plan).AssertDone();
        Assert.Equal(expected, Regions());
    }

    [Fact]
    public void PiecesAreNumberedAndEachHasAGridOfItsOwn()
    {
        Outcome.Of("cover", Cores, "--tile", "10", "--method", "grid", "--name-by", "piece", "--start", "0,0", "-o", Plan).AssertDone();
        Assert.Equal(["piece1", "piece1", "piece1", "piece2"], Regions());
        Assert.Equal([0, 1, 2, 0], PlanFile.ReadJson(Plan).Info.ToArray().Select(tile => tile.Cell!.Value.Column));
    }

    [Fact]
    public void AGridsTableKeepsItsTwoColumns() =>
        Assert.StartsWith("x,y\n", Outcome.Of("cover", Cores, "--tile", "10", "--method", "grid", "--format", "csv").AssertDone().Output);

    private static string Core(string name, int left, int right, int height = 10) =>
        $$$"""{"type":"Feature","properties":{"name":"{{{name}}}"},"geometry":{"type":"Polygon","coordinates":[[[{{{left}}},0],[{{{right}}},0],[{{{right}}},{{{height}}}],[{{{left}}},{{{height}}}],[{{{left}}},0]]]}}""";

    private IEnumerable<string?> Regions() => PlanFile.ReadJson(Plan).Info.ToArray().Select(tile => tile.Region);
}
