using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class BatchTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string One => folder.Save("one.csv", "x,y\n0,0\n");

    private string Two => folder.Save("two.csv", "x,y\n0,0\n50,0\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void EachInputGetsItsOwnFiles()
    {
        Outcome outcome = Outcome.Of("cover", One, Two, "--tile", "4", "-o", folder.PathOf(""), "--plot", folder.PathOf("{name}.svg")).AssertDone();
        Assert.Equal(["one.csv", "one.json", "one.svg", "two.csv", "two.json", "two.svg"], folder.Names.Order());
        Assert.Equal(2, PlanFile.ReadJson(folder.PathOf("two.json")).Tiles.Length);
        Assert.Matches(@"(?s)^input +read +result.*one\.csv .* 1 tile.*two\.csv .* 2 tiles.*2 of 2 inputs done$", outcome.Error);
    }

    [Fact]
    public void ABadFileDoesNotStopTheOthers()
    {
        Outcome outcome = Outcome.Of("cover", folder.Save("bad.csv", "x,y\n1,\n"), folder.PathOf("gone.csv"), Two, "--tile", "4", "-o", folder.PathOf("{name}.json"));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Matches("(?s)error: .*Line 2.*error: .*no such file.*1 of 3 inputs done$", outcome.Error);
        Assert.Equal(["bad.csv", "two.csv", "two.json"], folder.Names.Order());
    }

    [Fact]
    public void ClashesAreRefusedBeforeAnythingIsWritten()
    {
        Outcome.Of("cover", One, Two, "--tile", "4").AssertRefused("need -o");
        Outcome.Of("cover", One, Two, "--tile", "4", "-o", folder.PathOf("plan.json")).AssertRefused("{name}.json");
        Outcome.Of("cover", Two, One, folder.PathOf("one.tsv"), "--tile", "4", "-o", folder.PathOf("")).AssertRefused("the same file");
        Outcome.Of("cover", One, folder.PathOf("one-2.csv"), "--tile", "4", "-o", folder.PathOf("{name}-2.csv")).AssertRefused("overwrite the input");
        Outcome.Of("cover", One, "--tile", "4", "--plot", folder.PathOf("a.png"), "--save-mask", folder.PathOf("a.png")).AssertRefused("the same file");
        Assert.Equal(["one.csv", "two.csv"], folder.Names.Order());
    }
}
