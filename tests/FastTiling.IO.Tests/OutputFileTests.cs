namespace FastTiling.IO.Tests;

public sealed class OutputFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheOldContentStaysUntilTheNewIsComplete()
    {
        string path = folder.Save("plan.CSV", "old");
        OutputFile.Prepare(path, [".csv"]).Write(stream =>
        {
            stream.Write("new"u8);
            stream.Flush();
            Assert.Equal("old", File.ReadAllText(path));
        });
        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(["plan.CSV"], folder.Names);
    }

    [Fact]
    public void AFailedWriteLeavesNoTrace()
    {
        string path = folder.Save("plan.csv", "old");
        OutputFile file = OutputFile.Prepare(path, [".csv"]);
        Assert.Contains("Disk full", Assert.Throws<IOException>(() => file.Write(_ => throw new IOException("Disk full"))).Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal(["plan.csv"], folder.Names);
    }

    [Fact]
    public void AnAbandonedWriteLeavesNoTraceAtOnce()
    {
        string path = folder.Save("plan.csv", "old");
        OutputFile file = OutputFile.Prepare(path, [".csv"]);
        Assert.Throws<IOException>(() => file.Write(stream =>
        {
            stream.Write("new"u8);
            file.Abandon();
            Assert.Equal(["plan.csv"], folder.Names);
        }));
        Assert.Contains("abandoned", Assert.Throws<IOException>(() => file.Write(stream => stream.Write("new"u8))).Message);
        Assert.Equal("old", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("plan.txt", "must end in .csv")]
    [InlineData("missing/plan.csv", "does not exist")]
    [InlineData("folder.csv", "is a folder")]
    [InlineData("folder.csv/../input.csv", "overwrite the input")]
    public void ABadDestinationIsRefused(string name, string message)
    {
        Directory.CreateDirectory(folder.PathOf("folder.csv"));
        Assert.Contains(message, Refusal(name));
    }

    [LinkFact]
    public void TheInputIsRecognisedThroughLinks()
    {
        File.CreateSymbolicLink(folder.PathOf("link.csv"), "input.csv");
        Directory.CreateSymbolicLink(folder.PathOf("here"), ".");
        Assert.Contains("overwrite the input", Refusal("here/link.csv"));
    }

    private string Refusal(string name) =>
        Assert.Throws<IOException>(() => new OutputFileSet([folder.Save("input.csv", "x,y")]).Add(folder.PathOf(name), [".csv"])).Message;

    private sealed class LinkFactAttribute : FactAttribute
    {
        public LinkFactAttribute() =>
            Skip = OperatingSystem.IsWindows() ? "Windows lets only privileged users make links." : null;
    }
}
