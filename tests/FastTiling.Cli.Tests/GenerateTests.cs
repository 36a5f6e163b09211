using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class GenerateTests
{
    [Theory]
    [InlineData("uniform")]
    [InlineData("clustered")]
    public void PointsFollowTheCountAndTheSeed(string kind)
    {
        string Table(string seed) => Outcome.Of("generate", kind, "--count", "2000", "--seed", seed).AssertDone().Output;
        string table = Table("1");
        Assert.Equal(2001, table.Count(c => c == '\n'));
        Assert.Equal(table, Table("1"));
        Assert.NotEqual(table, Table("2"));
    }

    [Fact]
    public void TheCommittedSampleIsWhatTheDocumentedCommandMakes()
    {
        static byte[] Pixels(string path) => SpecimenFile.Read(path) is MaskImage mask ? [.. Enumerable.Range(0, mask.Height).SelectMany(y => mask.Row(y).ToArray())] : [];
        using var folder = new ScratchFolder();
        Outcome.Of("generate", "smear", "--count", "40000", "--seed", "1", "-o", folder.PathOf("smear.png")).AssertDone();
        Assert.True(Pixels(folder.PathOf("smear.png")).SequenceEqual(Pixels(Path.Join(AppContext.BaseDirectory, "smear.png"))));
    }

    [Theory]
    [InlineData("spiral", "clustered")]
    [InlineData("smear", "-o smear.png")]
    [InlineData("stripes -o stripes.csv", "must end in .png")]
    [InlineData("smear --count 872961 -o smear.png", "0 to 872960")]
    [InlineData("uniform --count -1", "--count is '-1'")]
    [InlineData("uniform --phi 0.1", "only to clustered")]
    [InlineData("clustered --phi 2", "Phi is 2")]
    [InlineData("clustered --phi 0,1", "'0,1'")]
    public void BadUsageIsRefused(string arguments, string message) => Outcome.Of(["generate", .. arguments.Split(' ')]).AssertRefused(message);
}
