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

    /// <summary>One circle holds both patches, though a circle shrunk by their diagonal would not hold their middles.</summary>
    [Theory]
    [InlineData("", 2, 0, "note: the plan claims 2 by an earlier rule.*bound proven: at least 1 is needed")]
    [InlineData("", 3, 1, "the plan claims 3, but its certificate proves only 1")]
    [InlineData(",\"overlapRule\":\"patch\"", 2, 1, "the plan claims 2, but its certificate proves only 1")]
    public void OnlyAnOlderPlanMayClaimTheBoundOfShrunkCircles(string rule, int bound, int exitCode, string lines)
    {
        using NetVips.Image image =
            NetVips.Image.NewFromMemory(Enumerable.Repeat((byte)255, 20).ToArray(), 10, 2, 1, NetVips.Enums.BandFormat.Uchar);
        string mask = folder.Save("mask.png", image.PngsaveBuffer());
        string plan = $$"""
            {"formatVersion":1,"tile":{"shape":"circle","diameter":10},"overlap":{"x":2,"y":2}{{rule}},"count":3,
            "lowerBound":{{bound}},"certificate":[[1,1,1],[8.5,1,1]],"tiles":[{"x":3,"y":1},{"x":5,"y":1},{"x":7,"y":1}]}
            """;
        Outcome outcome = Outcome.Of("verify", mask, folder.Save("plan.json", plan));

        Assert.Matches("(?s)" + lines, outcome.Error);
        Assert.Equal(exitCode, outcome.ExitCode);
    }

    [Theory]
    [InlineData("\"maxTiles\":1", 0)]
    [InlineData("\"maxTiles\":1,\"overlapRule\":\"patch\"", 1)]
    [InlineData("\"limits\":{\"minX\":0,\"minY\":0,\"maxX\":1,\"maxY\":1}", 0)]
    [InlineData("\"method\":\"fast\"", 1)]
    public void OnlyAnOlderPlanUnderALimitMayLoseTheOverlapOfPoints(string keys, int exitCode)
    {
        Outcome outcome = Verify("0,0\n3,4", With("\"overlap\":{\"x\":2,\"y\":2}," + keys));

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains("not kept", outcome.Error);
    }

    private static string With(string keys) => Plan.Replace("\"count\"", keys + ",\"count\"");

    private Outcome Verify(string rows, string plan) => Outcome.Of("verify", folder.Save("points.csv", "x,y\n" + rows), folder.Save("plan.json", plan));
}
