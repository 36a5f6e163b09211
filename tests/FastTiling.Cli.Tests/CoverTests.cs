using System.Text.Json.Nodes;
using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class CoverTests : IDisposable
{
    private static readonly string Smear = Path.Join(AppContext.BaseDirectory, "smear.png");
    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Methods => [.. EnumNames.All<TilingMethod>()];

    private string Points => folder.Save("points.csv", "x,y\n0,0\n3,1\n100.5,-40\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AnImageWithoutSpecimenIsNotCalledEmpty()
    {
        string image = folder.PathOf("stripes.png");
        Outcome.Of("generate", "stripes", "--count", "50", "-o", image).AssertDone();
        string summary = Outcome.Of("cover", image, "--tile", "41", "--min-area", "999").AssertDone().Error;
        Assert.Contains("0 tiles: no specimen was found in the image", summary);
    }

    [Fact]
    public void ThePlanGoesToStandardOutputAndOneLineToStandardError()
    {
        Outcome outcome = Outcome.Of("cover", Points, "--tile", "10x4", "--repeat", "3", "--threads", "1", "--seed", "5").AssertDone();
        JsonNode plan = JsonNode.Parse(outcome.Output)!;
        Assert.Equal((1, 3, 2), ((int)plan["formatVersion"]!, (int)plan["points"]!, (int)plan["count"]!));
        Assert.Equal((10, 4), ((int)plan["tile"]!["width"]!, (int)plan["tile"]!["height"]!));
        Assert.Equal(EnumNames.Of(default(TilingOptions).Method), (string?)plan["method"]);
        Assert.InRange((double)plan["solveSeconds"]!, 0, 60);
        Assert.Matches("^2 tiles, .* a grid; optimal; travel [0-9.]+$", outcome.Error);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void EveryMethodGivesAPlanThatVerifies(string method)
    {
        string plan = folder.PathOf("plan.json");
        foreach (string shape in (string[])["--tile", "--circle"])
        {
            Assert.Empty(Outcome.Of("cover", Smear, shape, "56", "--method", method, "-o", plan).AssertDone().Output);
            Assert.Equal(method, PlanFile.ReadJson(plan).Method);
            Assert.StartsWith("covered: 40000 specimen pixels", Outcome.Of("verify", Smear, plan).AssertDone().Error);
        }
    }

    [Theory]
    [InlineData("plot.png", "PNG")]
    [InlineData("plot.svg", "<svg")]
    public void TheSampleIsCoveredAndDrawn(string name, string signature)
    {
        Outcome outcome = Outcome.Of("cover", Smear, "--tile", "41", "--method", "fast", "--plot", folder.PathOf(name)).AssertDone();
        Assert.Matches(@"^\d+ tiles, \d+% fewer than a grid; travel [0-9.]+$", outcome.Error);
        Assert.Contains(signature, File.ReadAllText(folder.PathOf(name))[..8]);
    }

    [Fact]
    public void TheCsvPlanListsTheSameTiles()
    {
        Outcome.Of("cover", Points, "--tile", "10", "-o", folder.PathOf("plan.json")).AssertDone();
        Outcome.Of("cover", Points, "--tile", "10", "-o", folder.PathOf("plan.csv")).AssertDone();
        var centres = (PointSet)SpecimenFile.Read(folder.PathOf("plan.csv"));
        Assert.Equal(
            PlanFile.ReadJson(folder.PathOf("plan.json")).Tiles.ToArray(),
            centres.X.ToArray().Zip(centres.Y.ToArray(), (x, y) => new Position(x, y)));
    }

    [Fact]
    public void AnEmptyInputGivesAnEmptyPlanAndSaysSo()
    {
        Outcome outcome = Outcome.Of("cover", folder.Save("none.csv", "x,y\n"), "--tile", "10", "--plot", folder.PathOf("none.png")).AssertDone();
        Assert.Empty(JsonNode.Parse(outcome.Output)!["tiles"]!.AsArray());
        Assert.Contains("empty", outcome.Error);
    }

    [Theory]
    [InlineData("--seed 1", "either --tile")]
    [InlineData("--tile 4 --circle 4", "either --tile")]
    [InlineData("--tile 4x", "'4x'")]
    [InlineData("--tile 1x2x3", "'1x2x3'")]
    [InlineData("--tile 1,5", "'1,5'")]
    [InlineData("--tile 4x-5", "height is -5")]
    [InlineData("--circle NaN", "diameter is NaN")]
    [InlineData("--tile 4 --method 13", "one of ")]
    [InlineData("--tile 4 --repeat 0", "--repeat is '0'")]
    [InlineData("--tile 4 --threads many", "--threads is 'many'")]
    [InlineData("--tile 4 --seed", "--seed")]
    [InlineData("--tile 4 --tile 5", "--tile")]
    [InlineData("--tile 4 --colour", "--colour")]
    [InlineData("--tile 4 -o plan.xlsx", ".json or .csv")]
    [InlineData("--tile 4 --plot plot.jpg", ".png or .svg")]
    [InlineData("--tile 4 --time-limit -1", "--time-limit is '-1'")]
    [InlineData("--tile 4 --time-limit NaN", "--time-limit is 'NaN'")]
    [InlineData("--tile 4 --time-limit 1e30", "--time-limit is '1e30'")]
    [InlineData("--tile 4 --max-tiles 0", "--max-tiles is '0'")]
    [InlineData("--tile 4 --left-out rest.json", "end in .csv")]
    [InlineData("--tile 4 --left-out rest.csv -o ./rest.csv", "the same file")]
    public void BadUsageIsRefused(string options, string message) => Outcome.Of(["cover", Points, .. options.Split(' ')]).AssertRefused(message);

    [Fact]
    public void BadInputIsRefused()
    {
        Outcome.Of("cover", folder.PathOf("gone.csv"), "--tile", "4").AssertRefused("gone.csv: There is no such file");
        Outcome.Of("cover", folder.PathOf(""), "--tile", "4").AssertRefused("folder");
        Outcome.Of("cover", folder.Save("bad.csv", "x,y\n1,\n"), "--tile", "4").AssertRefused("bad.csv: Line 2, column 2");
    }

    [Fact]
    public void NothingIsWrittenUnlessEveryOutputIsUsable()
    {
        Outcome.Of("cover", Points, "--tile", "4", "-o", Points).AssertRefused("overwrite the input");
        Outcome.Of("cover", Points, "--tile", "4", "-o", folder.PathOf("plan.json"), "--plot", folder.PathOf("no/plot.svg")).AssertRefused("does not exist");
        Assert.Equal(["points.csv"], folder.Names);
    }

    [Theory]
    [InlineData(150, 206, "150 tiles, 27% fewer than a grid")]
    [InlineData(999, 1000, "999 tiles, 1 fewer than a grid")]
    [InlineData(1, 1, "1 tile, as many as a grid")]
    [InlineData(11, 10, "11 tiles, 10% more than a grid")]
    public void TheSummaryComparesWithTheGrid(int tiles, int gridTiles, string line) => Assert.Equal(line, Wording.Saving(tiles, gridTiles));

    [Theory]
    [InlineData(0, "")]
    [InlineData(1, "; at least 1 is needed")]
    [InlineData(149, "; at least 149 are needed")]
    [InlineData(150, "; optimal")]
    public void TheSummaryEndsWithTheBound(int bound, string ending) => Assert.Equal(ending, Wording.Bound(new TilingResult { Count = 150, LowerBound = bound }));

    [Fact]
    public void OnlyWhatWasAskedForIsSaved()
    {
        string[] Keys(params string[] options) =>
            [.. JsonNode.Parse(Outcome.Of(["cover", Points, "--tile", "10", .. options]).AssertDone().Output)!.AsObject().Select(pair => pair.Key)];

        string[] plain = Keys("--method", "h3");
        Assert.Equal(["lowerBound"], Keys().Except(plain));
        Assert.Equal(["lowerBound", "certificate"], Keys("--bound").Except(plain));
        Assert.Equal(
            ["maxTiles", "totalWorth", "coveredWorth", "worthBound", "uncovered"],
            Keys("--method", "h3", "--max-tiles", "5").Except(plain));
    }

    [Theory]
    [InlineData("--tile")]
    [InlineData("--circle")]
    public void TheSavedCertificateProvesTheBound(string shape)
    {
        string plan = folder.PathOf("plan.json");
        Outcome.Of("cover", "--bound", Smear, shape, "90", "-o", plan).AssertDone();
        Assert.Contains($"bound proven: at least {PlanFile.ReadJson(plan).LowerBound} are needed", Outcome.Of("verify", Smear, plan).AssertDone().Error);
    }

    [Fact]
    public void ALimitSaysExactlyWhatIsLeftOut()
    {
        (string plan, string rest) = (folder.PathOf("plan.json"), folder.PathOf("rest.csv"));
        Outcome outcome = Outcome.Of("cover", Points, "--tile", "10", "--max-tiles", "1", "--left-out", rest, "-o", plan).AssertDone();
        Assert.Equal(
            "1 tile, leaving out 1 of 3 points; at least 2 are needed for a full cover; "
            + "they cover 66.66%, the most that so many can; travel 0",
            outcome.Error);
        Assert.Equal("x,y\n100.5,-40\n", File.ReadAllText(rest));
        Outcome verdict = Outcome.Of("verify", Points, plan);
        Assert.Equal(1, verdict.ExitCode);
        Assert.Contains("the plan declares this, being limited to 1 tile", verdict.Error);

        Assert.Contains("nothing is left out", Outcome.Of("cover", Points, "--tile", "10", "--max-tiles", "2", "--left-out", rest).AssertDone().Error);
        Assert.Equal("x,y\n", File.ReadAllText(rest));
    }

    [Fact]
    public void EveryPixelLeftOutIsListed()
    {
        (string plan, string rest) = (folder.PathOf("plan.json"), folder.PathOf("rest.csv"));
        Outcome.Of("cover", Smear, "--circle", "56.5", "--method", "fast", "--max-tiles", "40", "--left-out", rest, "-o", plan).AssertDone();
        Assert.Equal(PlanFile.ReadJson(plan).Uncovered, File.ReadLines(rest).Count() - 1);
    }
}
