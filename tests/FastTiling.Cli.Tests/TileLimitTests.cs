using System.Text.Json.Nodes;
using FastTiling.IO.Tests;
using FastTiling.IO.Tests.Images;

namespace FastTiling.Cli.Tests;

public sealed class TileLimitTests : IDisposable
{
    private static readonly string Smear = Path.Join(AppContext.BaseDirectory, "smear.png");
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ATileSmallerThanAPixelIsWarnedOfAndRefused()
    {
        Outcome outcome = Outcome.Of("cover", Smear, "--tile", "0.6656", "--pixel-size", "6.5", "--refuse-over", "100000");
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Matches(@"^warning: .*smaller than a pixel.*units.*\nerror: .*at least 38\d{5} tiles, and more than 100000", outcome.Error);
    }

    [Fact]
    public void TheGridOfTheSummaryIsNotRefused() =>
        Assert.Contains("fewer than a grid", Outcome.Of("cover", Smear, "--tile", "41", "--method", "fast", "--refuse-over", "190").AssertDone().Error);

    [Theory]
    [InlineData("5")]
    [InlineData("6")]
    public void OverlapThatALimitCostsIsReported(string limit)
    {
        string mask = folder.Save("solid.tif", TestTiff.Of(TestPage.Square(43, 128, 0, 0, 128)));
        Outcome cover = Outcome.Of("cover", mask, "--circle", "50", "--overlap", "5", "--method", "fast", "--max-tiles", limit);
        JsonNode plan = JsonNode.Parse(cover.AssertDone().Output)!;
        Outcome verify = Outcome.Of("verify", mask, folder.Save("plan.json", cover.Output));

        bool isLost = verify.Error.Contains("overlap not kept", StringComparison.Ordinal);
        Assert.Equal("patch", (string?)plan["overlapRule"]);
        Assert.Equal(isLost, (long)plan["overlapMisses"]! > 0);
        Assert.Equal(isLost, cover.Error.Contains($"losing the overlap in {plan["overlapMisses"]} place", StringComparison.Ordinal));
        Assert.Equal(verify.ExitCode == 0, cover.Error.Contains("nothing is left out", StringComparison.Ordinal));
    }
}
