using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

/// <summary><c>--within</c> and <c>--except</c>.</summary>
public sealed class RegionTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    private string Points => folder.Save("points.csv", "x,y\n5,5\n25,5\n45,5\n65,5\n");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ThePlanRecordsTheRegionsForVerify()
    {
        (string within, string except) = (Box("in.json", 0, 0, 50, 10), Box("out.json", 20, 0, 30, 10));
        string summary = Cover(Points, "--within", within, "--except", except).AssertDone().Error;
        Assert.Contains("in.json leaves out 1 point (25%)", summary);
        Assert.Contains("out.json leaves out 1 point (33%)", summary);
        Assert.Contains("covered: 2 points in 2 tiles", Outcome.Of("verify", Points, Plan).AssertDone().Error);
        Assert.Equal(1, Outcome.Of("verify", Points, Plan, "--within", Box("all.json", 0, 0, 99, 10)).ExitCode);
    }

    [Fact]
    public void VerifyFindsARegionBesideAMovedPlan()
    {
        Cover(Points, "--within", Box("in.json", 0, 0, 50, 10)).AssertDone();
        using var moved = new ScratchFolder();
        foreach (string name in new[] { "in.json", "plan.json" })
            File.Move(folder.PathOf(name), moved.PathOf(name));
        Outcome.Of("verify", Points, moved.PathOf("plan.json")).AssertDone();
    }

    [Fact]
    public void LeavingOutEverythingIsAWarning()
    {
        string said = Cover(Points, "--except", Box("all.json", 0, 0, 99, 10)).AssertDone().Error;
        Assert.Contains("leaves out the whole specimen", said);
        Assert.Contains("0 tiles: all of the specimen is left out", said);
    }

    [Fact]
    public void RegionsInDegreesAreCutAcrossTheAntimeridian()
    {
        string field = Box("field.json", 179.999, 10, -179.999, 10.001), east = Box("east.json", -180, 9, -179, 11);
        Assert.Contains(
            "leaves out 50% of the area", Cover(field, "--geographic", "--except", east).AssertDone().Error);
        Assert.All(PlanFile.ReadJson(Plan).Tiles.ToArray(), centre => Assert.True(Math.Abs(centre.X) > 179.998));
        Outcome.Of("verify", field, Plan).AssertDone();
        Outcome.Of("verify", Box("west.json", 179.9991, 10, 179.9999, 10.001), Plan).AssertDone();
    }

    [Fact]
    public void WhatIsNoRegionOrWouldBeOverwrittenIsRefused()
    {
        Cover(Points, "--within", Points).AssertRefused("must hold regions or a mask");
        Cover(Points, "--within", Box("plan.json", 0, 0, 1, 1)).AssertRefused("would overwrite the input");
        Cover(Points, "--except", folder.PathOf("none.json")).AssertRefused("There is no such file");
    }

    private Outcome Cover(params string[] arguments) => Outcome.Of(["cover", .. arguments, "--tile", "10", "-o", Plan]);

    private string Box(string name, double left, double top, double right, double bottom) => folder.Save(
        name,
        FormattableString.Invariant(
            $$"""{"type":"Polygon","coordinates":[[[{{left}},{{top}}],[{{right}},{{top}}],[{{right}},{{bottom}}],[{{left}},{{bottom}}]]]}"""));
}
