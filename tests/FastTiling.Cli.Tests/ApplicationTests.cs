namespace FastTiling.Cli.Tests;

public sealed class ApplicationTests
{
    [Fact]
    public void TheVersionNamesTheVectorWidth()
    {
        string vectors = Tiling.VectorBits == 0 ? "no" : $"{Tiling.VectorBits}-bit";
        Assert.Matches($@"^fasttiling \d+\.\d+\.\d+ \({vectors} vectors\)", Outcome.Of("--version").AssertDone().Output);
    }

    [Fact]
    public void HelpListsTheMethods() => Assert.Contains("search|fast|grid|h0|h1", Outcome.Of("cover", "--help").AssertDone().Output);

    [Fact]
    public void NoCommandIsBadUsage() => Outcome.Of().AssertRefused("fasttiling --help");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AClosedOutputIsAnErrorAndNotACrash(bool fromTheStart)
    {
        using ClosedStream? output = fromTheStart ? null : new ClosedStream();
        using var error = new StringWriter { NewLine = "\n" };
        Assert.Equal(2, Application.Run(["generate", "uniform"], new Terminal(output, error)));
        Assert.StartsWith("error: Standard output cannot be written.", error.ToString());
    }

    private sealed class ClosedStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new IOException("Bad file descriptor");
    }
}
