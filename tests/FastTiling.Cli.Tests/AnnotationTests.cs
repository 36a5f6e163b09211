using FastTiling.IO.Tests;
using FastTiling.IO.Tests.Images;

namespace FastTiling.Cli.Tests;

/// <summary>Files of regions, <c>--where</c> among them, and several labels.</summary>
public sealed class AnnotationTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    private string Regions => folder.Save(
        "regions.xml",
        $"<Annotations>{Layer("Tumor", 0, 10)}{Layer("Fat", 20, 50)}{Layer("Ignore", 60, 70)}</Annotations>");

    // Squares of the values 1, 2 and 3, each as large as a tile, at x = 0, 20 and 40.
    private string Labels => folder.Save(
        "labels.tif",
        TestTiff.Of(new TestPage(80, 30, (x, y, _, _) => (ulong)(y < 10 && x < 50 && x % 20 < 10 ? 1 + (x / 20) : 0))));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void VerifyChoosesTheSameRegions()
    {
        Assert.Contains("The class 'Ignore' is covered", Cover(Regions).AssertDone().Error);
        Assert.StartsWith(
            "4 tiles", Cover(Regions, "--where", "class=Tumor", "--where", "class=Fat").AssertDone().Error);
        Outcome.Of("verify", Regions, Plan).AssertDone();
        Assert.Equal(1, Outcome.Of("verify", Regions, Plan, "--where", "class=Ignore").ExitCode);
    }

    [Fact]
    public void ForAnImageWhereChoosesAmongTheRegionsOfWithin()
    {
        Assert.StartsWith("2 tiles", Cover(Labels, "--within", Regions, "--where", "class=Fat").AssertDone().Error);
        Assert.Contains("'Fat' (1)", Outcome.Unabridged([], "verify", Labels, Plan).AssertDone().Error);
        Cover(Labels, "--where", "class=Fat").AssertRefused("--where applies to");
        Assert.StartsWith("0 tiles", Cover(Labels, "--except", Regions).Error.Split('\n')[^1]);
    }

    [Fact]
    public void SeveralLabelsAreSavedForVerify()
    {
        Assert.StartsWith("2 tiles", Cover(Labels, "--label", "2,3").AssertDone().Error);
        Outcome.Of("verify", Labels, Plan).AssertDone();
        Outcome.Of("verify", Labels, Plan, "--label", "3").AssertDone();
        Assert.Equal(1, Outcome.Of("verify", Labels, Plan, "--label", "1,2").ExitCode);
        Assert.Contains("No pixel has the label 9.", Cover(Labels, "--label", "2,9").AssertDone().Error);
        Cover(Labels, "--label", "2,").AssertRefused("--label is '2,'");
    }

    [Fact]
    public void RegionsAreNoPositions() => Outcome.Of("route", Regions).AssertRefused("Cover it first");

    private static string Layer(string name, int left, int right) =>
        $"<Annotation Name='{name}'><Regions><Region Type='1'><Vertices><Vertex X='{left}' Y='0'/>"
        + $"<Vertex X='{right}' Y='10'/></Vertices></Region></Regions></Annotation>";

    private Outcome Cover(string input, params string[] options) =>
        Outcome.Of(["cover", input, "--tile", "10", "-o", Plan, .. options]);
}
