using FastTiling.IO;
using FastTiling.IO.Tests;
using FastTiling.IO.Tests.Images;

namespace FastTiling.Cli.Tests;

public sealed class ImageFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void AStatedPixelSizeAppliesOnlyWhenAskedFor()
    {
        TestPage page = TestPage.Square(40, 40, 10, 10, 4);
        string stated = folder.Save("stated.tif", TestTiff.Of(page.Described("ImageJ=1.54\nunit=um").With(282, (2, 13))));
        Position Centre(params string[] options)
        {
            Assert.DoesNotContain("warning", Outcome.Of(["cover", stated, "--tile", "100", "-o", Plan, .. options]).AssertDone().Error);
            return Assert.Single(PlanFile.ReadJson(Plan).Tiles.ToArray());
        }

        Assert.Equal(12, Centre().X, tolerance: 0.5);
        Assert.Equal(12 * 6.5, Centre("--pixel-size", "file").X, tolerance: 3.25);
        Outcome.Of("verify", stated, Plan).AssertDone();
        Assert.Contains("states pixels of 6.5 x 6.5", Outcome.Of("cover", stated, "--tile", "100", "--pixel-size", "0.65").AssertDone().Error);
        Outcome.Of("cover", folder.Save("plain.tif", TestTiff.Of(page)), "--tile", "100", "--pixel-size", "file").AssertRefused("states no pixel size");
    }

    [Fact]
    public void VerifyReadsTheSamePagesAsCover()
    {
        string stack = folder.Save("stack.tif", TestTiff.Of(TestPage.Square(40, 40, 2, 2, 4), TestPage.Square(40, 40, 30, 30, 5)));
        Outcome.Of("cover", stack, "--tile", "8").AssertRefused("--all-pages");
        Outcome.Of("cover", stack, "--tile", "8", "--all-pages", "-o", Plan).AssertDone();
        Assert.StartsWith("covered: 41 specimen pixels", Outcome.Of("verify", stack, Plan).AssertDone().Error);
        Outcome.Of("cover", stack, "--tile", "8", "--slice", "2", "-o", Plan).AssertDone();
        Assert.StartsWith("covered: 25 specimen pixels", Outcome.Of("verify", stack, Plan).AssertDone().Error);
        Assert.Equal(1, Outcome.Of("verify", stack, Plan, "--page", "1").ExitCode);
    }
}
