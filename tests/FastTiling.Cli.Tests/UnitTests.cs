using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

/// <summary>A table's unit, on its way into plans and position lists.</summary>
public sealed class UnitTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("mm", "squid", ",23.4,1.001\n")]
    [InlineData("mm", "useq-yaml", "x: 23400.0, y: 1001.0")]
    [InlineData("mm", "csv", "\n23.4,1.001\n")]
    [InlineData("µm", "useq-yaml", "x: 23.4, y: 1.001")]
    [InlineData("px", "csv", "\n23.4,1.001\n")]
    public void RouteConvertsATableAndItsSavedPlanAlike(string unit, string format, string expected)
    {
        Assert.Contains($"1 position in {unit};", Outcome.Of("route", Table(unit), "-o", Plan).AssertDone().Error);
        foreach (string input in new[] { Table(unit), Plan })
            Assert.Contains(expected, Outcome.Of("route", input, "--format", format).AssertDone().Output);
    }

    [Fact]
    public void RouteRefusesPixelsForAListWithAUnit()
    {
        Outcome.Of("cover", Table("px"), "--tile", "5", "-o", Plan).AssertDone();
        foreach (string input in new[] { Table("px"), Plan })
            Outcome.Of("route", input, "--format", "squid").AssertRefused("are in pixels");
    }

    [Theory]
    [InlineData("mm", "--pixel-size 1000,")]
    [InlineData("nm", "--pixel-size 0.001,")]
    [InlineData("px", "in pixels. Give --pixel-size")]
    public void CoverProposesTheCalibration(string unit, string advice) =>
        Outcome.Of("cover", Table(unit), "--tile", "665.6", "--flip-y", "--format", "squid").AssertRefused(advice);

    [Theory]
    [InlineData("mm", "--margin 0", LengthUnit.Millimetre, false)]
    [InlineData("mm", "--origin 1,2", LengthUnit.Millimetre, false)]
    [InlineData("mm", "--pixel-size 1000", LengthUnit.Micrometre, false)]
    [InlineData("mm", "--affine 0,1002,0,-999,0,0", LengthUnit.Micrometre, false)]
    [InlineData("mm", "--pixel-size 1", null, true)]
    [InlineData("px", "--pixel-size 1", null, false)]
    public void AScaleReplacesTheTablesUnit(string unit, string options, LengthUnit? ofPlan, bool warns)
    {
        Outcome outcome = Outcome.Of(
            ["cover", Table(unit), "--tile", "5", "-o", Plan, .. options.Split(' ')]).AssertDone();
        Assert.Equal((ofPlan, warns), (PlanFile.ReadJson(Plan).Unit, outcome.Error.Contains("warning")));
        Assert.DoesNotContain("warning", Outcome.Of("verify", Table(unit), Plan).AssertDone().Error);
    }

    [Fact]
    public void ACalibratedTableIsConvertedOnce() => Assert.Contains(
        ",23.4,", Outcome.Of(
            "cover", Table("mm"), "--tile", "600", "--pixel-size", "1000", "--format", "squid").AssertDone().Output);

    [Fact]
    public void RegionsInMicrometresNeedNoCalibration()
    {
        string selection = folder.Save(
            "selection.csv", "#Selection name: A\n#Area (µm^2): 5000\nX,Y\n0,0\n100,0\n100,100\n0,0\n");
        Assert.Contains(
            ",0.05,0.05", Outcome.Of("cover", selection, "--tile", "100", "--format", "squid").AssertDone().Output);
    }

    [Fact]
    public void VerifyNoticesAnotherUnit()
    {
        Outcome.Of("cover", Table("mm"), "--tile", "5", "-o", Plan).AssertDone();
        Assert.Contains("The plan is in mm, but the input is in px", Outcome.Of("verify", Table("px"), Plan).Error);
    }

    private string Table(string unit) => folder.Save("table.csv", $"x ({unit}),y ({unit})\n23.4,1.001\n");
}
