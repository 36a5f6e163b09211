using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private const string Plan = """{"formatVersion":1,"tile":{"shape":"circle","diameter":10},"points":2,"count":1,"tiles":[{"x":0,"y":0}]}""";
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ACoverPasses() => Assert.Equal(new Outcome(0, "", "covered: 2 points in 1 tile"), Verify("0,0\n3,4", Plan));

    [Fact]
    public void AMissIsLocated() =>
        Assert.Equal(new Outcome(1, "", "not covered: 1 of 2 points uncovered, the first at x = 4.5, y = -4"), Verify("0,0\n4.5,-4", Plan));

    [Fact]
    public void APlanForAnotherInputGetsAWarning() =>
        Assert.StartsWith("warning: The plan was made for 2 points, but the input has 1.", Verify("0,0", Plan).AssertDone().Error);

    [Fact]
    public void AMalformedPlanIsBadInput() => Verify("0,0", Plan[..20]).AssertRefused("plan.json: Line 1");

    [Theory]
    [InlineData("3,4", 1, "[0,0,2],[3,4,5]", 0, "bound proven: at least 1 is needed; the plan is optimal")]
    [InlineData("3,4", 1, "", 0, "bound not checked")]
    [InlineData("3,4", 2, "", 1, "bound not proven: the plan claims 2, yet it covers the input with 1 tile")]
    [InlineData("3,4", 1, "[0,0,2],[3,3,5]", 1, "bound not proven: Certificate point 1 at (3, 3) is not a point of the specimen.")]
    [InlineData("3,4", 1, "[0,0,-2]", 1, "bound not proven: Certificate point 0 at (0, 0) has the weight -2")]
    [InlineData("30,4", 2, "[0,0,2],[30,4,5]", 1, "bound proven: at least 2 are needed")]
    public void TheBoundIsRechecked(string secondRow, int bound, string certificate, int exitCode, string line)
    {
        Outcome outcome = Verify("0,0\n" + secondRow, With($"\"lowerBound\":{bound},\"certificate\":[{certificate}]"));
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(line, outcome.Error);
    }

    [Fact]
    public void AWeakCertificateFailsAGoodCover()
    {
        string plan = With("\"lowerBound\":2,\"certificate\":[[0,0,1]]").Replace("\"count\":1", "\"count\":2").Replace("}]", "},{\"x\":30,\"y\":0}]");
        Outcome outcome = Verify("0,0\n30,0", plan);
        Assert.Equal(1, outcome.ExitCode);
        Assert.Matches("(?s)^covered.*the plan claims 2, but its certificate proves only 1$", outcome.Error);
    }

    [Fact]
    public void AWrongDeclarationIsPointedOut() => Assert.EndsWith("; the plan declares 0", Verify("0,0\n30,0", With("\"maxTiles\":1,\"uncovered\":0")).Error);

    private static string With(string keys) => Plan.Replace("\"count\"", keys + ",\"count\"");

    private Outcome Verify(string rows, string plan) => Outcome.Of("verify", folder.Save("points.csv", "x,y\n" + rows), folder.Save("plan.json", plan));
}
