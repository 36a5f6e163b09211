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

    private Outcome Verify(string rows, string plan) => Outcome.Of("verify", folder.Save("points.csv", "x,y\n" + rows), folder.Save("plan.json", plan));
}
