using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class ReadingTests : IDisposable
{
    private static readonly string Smear = Path.Join(AppContext.BaseDirectory, "smear.png");
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    private string Cells => folder.Save("cells.csv", "slide,kind,u,v\na,n,0,0\na,n,50,0\na,m,90,0\nb,n,200,0\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void VerifyReadsATableAsCoverDidUnlessToldOtherwise()
    {
        Outcome.Of("cover", "--x", "u", "--y", "4", "--where", "slide=a", "--where", "kind=n", Cells, "--tile", "4", "-o", Plan).AssertDone();
        Assert.Contains("covered: 2 points in 2 tiles", Outcome.Of("verify", Cells, Plan).AssertDone().Error);
        Assert.Contains("1 of 3 points uncovered", Outcome.Of("verify", Cells, Plan, "--where", "slide=a").Error);
    }

    [Fact]
    public void RouteTakesTheTableFlagsOnlyForATable()
    {
        Assert.EndsWith("3 positions; travel 90", Outcome.Of("route", Cells, "--x", "u", "--y", "v", "--where", "slide=a", "-o", Plan).AssertDone().Error);
        Outcome.Of("route", Plan, "--where", "slide=a").AssertRefused("a plan");
    }

    [Fact]
    public void VerifyReadsAnImageAsCoverDidUnlessToldOtherwise()
    {
        Outcome.Of("cover", "--invert", Smear, "--image", "mask", "--tile", "200", "--method", "grid", "-o", Plan).AssertDone();
        Assert.Contains($"covered: {(1364 * 640) - 40000} specimen pixels", Outcome.Of("verify", Smear, Plan).AssertDone().Error);
        Assert.Contains("40000 specimen pixels", Outcome.Of("verify", Smear, Plan, "--invert=false").Error);
    }

    [Fact]
    public void EveryOptionSurvivesInAPlan()
    {
        var options = new ReadOptions { Content = ImageContent.Photograph, Invert = true, Threshold = 0.1, Label = -3, Page = 2, MinArea = 9, XColumn = "µ", YColumn = "2", Where = [("a", "b=c")] };
        using (FileStream file = File.Create(Plan))
            PlanFile.WriteJson(file, new PlanDocument(TileShape.Square(1), default) { ReadOptions = options });
        ReadOptions saved = PlanFile.ReadJson(Plan).ReadOptions!;
        Assert.Equal(options.Where, saved.Where);
        Assert.Equal(options, saved with { Where = options.Where });
    }

    [Fact]
    public void TheRuleIsNamedAndTheMaskSaved()
    {
        string mask = folder.PathOf("mask.png");
        Outcome outcome = Outcome.Unabridged(File.ReadAllBytes(Smear), "cover", "-", "--tile", "90", "--method", "fast", "--save-mask", mask, "-o", Plan).AssertDone();
        Assert.StartsWith($"read: {SpecimenFile.Read(Smear).Rule}", outcome.Error);
        Assert.StartsWith("covered: 40000 specimen pixels", Outcome.Of("verify", mask, Plan).AssertDone().Error);
    }

    [Fact]
    public void ADashIsStandardInput()
    {
        byte[] table = "x,y\n0,0\n30,40\n"u8.ToArray();
        Outcome.Unabridged(table, "cover", "-", "--tile", "4", "-o", Plan).AssertDone();
        Assert.Contains("covered: 2 points in 2 tiles", Outcome.Unabridged(table, "verify", "-", Plan).AssertDone().Error);
        Assert.EndsWith("travel 50", Outcome.Unabridged(table, "route", "-").AssertDone().Error);
        Outcome.Unabridged("x,y\n1,\n"u8.ToArray(), "cover", "-", "--tile", "4").AssertRefused("standard input: Line 2");
    }

    [Fact]
    public void PolygonsAreCountedAndDrawnAroundTheirHoles()
    {
        string ring = folder.Save("ring.geojson", """{"type":"Polygon","coordinates":[[[0,0],[90,0],[90,90],[0,90],[0,0]],[[30,30],[60,30],[60,60],[30,60],[30,30]]]}""");
        string plot = folder.PathOf("plot.svg");
        Outcome.Of("cover", ring, "--tile", "100", "--plot", plot, "-o", Plan).AssertDone();
        Assert.Matches(@"^covered: polygons with \d+ vertices in 1 tile", Outcome.Of("verify", ring, Plan).AssertDone().Error);
        Assert.Matches(@"""M\d+ 300h14\d\d""", File.ReadAllText(plot));
        Assert.Matches(@"""M\d+ 800h4\d\dM\d+ 800h4\d\d""", File.ReadAllText(plot));
        Assert.Matches(@"leaving out \d+ pieces? of the polygons", Outcome.Of("cover", ring, "--tile", "40", "--max-tiles", "2").AssertDone().Error);
    }

    [Theory]
    [InlineData("--image drawing", "mask or photo")]
    [InlineData("--where slide", "--where is 'slide'")]
    [InlineData("--page 0", "--page is '0'")]
    [InlineData("--threshold 1 --label 2", "not both")]
    public void BadFlagsAreRefused(string options, string message) => Outcome.Of(["cover", Cells, "--tile", "4", .. options.Split(' ')]).AssertRefused(message);

    [Fact]
    public void OnlyAnImageHasAMaskToSave() =>
        Outcome.Of("cover", Cells, "--x", "u", "--y", "v", "--tile", "4", "--save-mask", folder.PathOf("mask.png")).AssertRefused("only to an image");
}
