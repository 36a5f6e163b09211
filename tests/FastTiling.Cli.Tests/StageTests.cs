using System.Text.Json.Nodes;
using FastTiling.IO;
using FastTiling.IO.Tests;
using NetVips;

namespace FastTiling.Cli.Tests;

/// <summary>Faults that users of other tiling tools have met, and the options that prevent them.</summary>
public sealed class StageTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static IEnumerable<object[]> Orientations => ((int[])[0, 90, 180, 270, 2]).SelectMany(degrees => (object[][])[[degrees, false], [degrees, true]]);

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(20, "--tile 10", 4)]
    [InlineData(1000, "--tile 65 --pixel-size 0.325", 25)]
    [InlineData(108, "--tile 10.8", 100)]
    public void AnExactFitStaysExact(int side, string flags, int count) => Assert.Equal(count, Cover(Mask(side, side, (_, _) => true), flags).Tiles.Length);

    [Fact]
    public void NeighboursShareTheOverlapOfEachAxis()
    {
        PlanDocument plan = Cover(Mask(460, 276, (_, _) => true), "--tile 100x60 --overlap 10%");
        Position[] tiles = plan.Tiles.ToArray();
        Assert.Equal((25, 10, 6), (tiles.Length, plan.OverlapX, plan.OverlapY));
        Assert.All(tiles.Where(tile => tile.X < 400), tile => Assert.Contains(tiles, next => next.X - tile.X is > 45 and < 90.001 && Math.Abs(next.Y - tile.Y) < 27));
        Assert.All(tiles.Where(tile => tile.Y < 240), tile => Assert.Contains(tiles, next => next.Y - tile.Y is > 27 and < 54.001 && Math.Abs(next.X - tile.X) < 45));
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void AnLIsCoveredInEveryOrientation(int degrees, bool isMirrored)
    {
        static bool IsInL(int x, int y) => x < 12 || y >= 30;
        PlanDocument plan = Cover(Mask(60, 40, IsInL), $"--tile 25x15 --pixel-size 2 --origin -300,-7.5 --rotate {degrees}{(isMirrored ? " --flip-x" : "")}");
        (double sin, double cos) = Math.SinCos(degrees * Math.PI / 180);
        AssertHolds(plan, Pixels(60, 40, IsInL)
            .Select(pixel => new Position(pixel.X * (isMirrored ? -2 : 2), pixel.Y * 2))
            .Select(scaled => new Position((cos * scaled.X) - (sin * scaled.Y) - 300, (sin * scaled.X) + (cos * scaled.Y) - 7.5)));
    }

    [Fact]
    public void ThinAndLonePartsAreCovered()
    {
        foreach (Func<int, int, bool> shape in (Func<int, int, bool>[])[(x, y) => x == y, (x, y) => (x < 90 && y < 90) || (x, y) == (299, 280)])
            AssertHolds(Cover(Mask(300, 300, shape), "--tile 23.7 --overlap 10%"), Pixels(300, 300, shape));
    }

    [Fact]
    public void TilesMoveInsideTheLimits()
    {
        PlanDocument plan = Cover(Mask(25, 25, (_, _) => true), "--tile 20 --limits -inf,0,10,25 --origin -5,0");
        Assert.All(plan.Tiles.ToArray(), tile => Assert.True(tile is { X: <= 10, Y: >= 0 and <= 25 }));
        Assert.Equal(new TravelLimits(double.NegativeInfinity, 0, 10, 25), plan.Limits);
    }

    [Fact]
    public void SpecimenOutOfReachIsAnErrorThatSaysWhere() =>
        Outcome.Of("cover", folder.Save("far.csv", "x,y\n0,0\n777,1\n"), "--tile", "10", "--limits", "-5,-5,5,5").AssertRefused("777");

    [Theory]
    [InlineData("10x1", true)]
    [InlineData("1x10", false)]
    public void MostTravelIsAlongTheFastAxis(string speed, bool isAlongX)
    {
        Position[] tiles = Cover(Mask(100, 100, (_, _) => true), $"--tile 10 --speed {speed}").Tiles.ToArray();
        double x = tiles.Zip(tiles[1..], (a, b) => Math.Abs(a.X - b.X)).Sum(), y = tiles.Zip(tiles[1..], (a, b) => Math.Abs(a.Y - b.Y)).Sum();
        Assert.InRange(isAlongX ? x / y : y / x, 3, 100);
    }

    [Theory]
    [InlineData("margin", "1", "not covered with a margin of 1")]
    [InlineData("overlap", """{"x":2,"y":2}""", "overlap not kept")]
    [InlineData("limits", """{"maxX":10}""", "limits not kept: 2 tile centres")]
    public void VerifyNamesTheRequirementThatFails(string key, string value, string finding)
    {
        string mask = Mask(20, 20, (_, _) => true);
        JsonNode plan = JsonNode.Parse(Outcome.Of("cover", mask, "--tile", "10").AssertDone().Output)!;
        plan[key] = JsonNode.Parse(value);
        Outcome outcome = Outcome.Of("verify", mask, folder.Save("edited.json", plan.ToJsonString()));
        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(finding, outcome.Error);
    }

    [Fact]
    public void ThePlanRecordsItsSettings()
    {
        PlanDocument plan = Cover(
            folder.Save("one.csv", "x,y\n1,2\n"), "--tile 50 --affine -2,0.5,-7,0.25,3,9 --margin 1 --overlap 10%x2 --start -3,-4 --closed --metric manhattan --route snake");
        Assert.Equal((Calibration.FromAffine(-2, 0.5, 0.25, 3, new(-7, 9)), 1, 5, 2), (plan.Calibration, plan.Margin, plan.OverlapX, plan.OverlapY));
        Assert.Equal(new RouteOptions { Order = RouteOrder.Snake, Start = new(-3, -4), Closed = true, Metric = TravelMetric.Manhattan }, plan.Route);
        Assert.Equal(2 * (Math.Abs(plan.Tiles.Span[0].X + 3) + Math.Abs(plan.Tiles.Span[0].Y + 4)), plan.Travel!.Value, 9);
    }

    [Theory]
    [InlineData("--affine 1,0,0,0,1,0 --flip-y", "excludes --flip-y")]
    [InlineData("--affine 1,1,0,1,1,0", "invertible")]
    [InlineData("--pixel-size 0,325", "--pixel-size is '0,325'")]
    [InlineData("--origin 5", "--origin is '5'")]
    [InlineData("--overlap -1", "--overlap is '-1'")]
    [InlineData("--overlap 100%", "leave nothing")]
    [InlineData("--speed 0x1", "--speed is '0x1'")]
    [InlineData("--route spiral", "shortest, snake")]
    [InlineData("--format useq-yaml", "--pixel-size")]
    public void SenselessOptionsAreRefused(string flags, string message) =>
        Outcome.Of(["cover", Mask(2, 2, (x, y) => x == y), "--tile", "10", .. flags.Split(' ')]).AssertRefused(message);

    private static IEnumerable<Position> Pixels(int width, int height, Func<int, int, bool> isSpecimen) =>
        Enumerable.Range(0, width * height).Where(i => isSpecimen(i % width, i / width)).Select(i => new Position((i % width) + 0.5, (i / width) + 0.5));

    private static void AssertHolds(PlanDocument plan, IEnumerable<Position> points)
    {
        Position[] tiles = plan.Tiles.ToArray();
        Assert.All(points, point => Assert.Contains(
            tiles, tile => Math.Abs(tile.X - point.X) <= (plan.Tile.Width / 2) + 1e-4 && Math.Abs(tile.Y - point.Y) <= (plan.Tile.Height / 2) + 1e-4));
    }

    private string Mask(int width, int height, Func<int, int, bool> isSpecimen)
    {
        byte[] pixels = [.. Enumerable.Range(0, width * height).Select(i => isSpecimen(i % width, i / width) ? byte.MaxValue : default)];
        using Image image = Image.NewFromMemoryCopy<byte>(pixels, width, height, 1, Enums.BandFormat.Uchar);
        File.WriteAllBytes(folder.PathOf("mask.png"), image.PngsaveBuffer());
        return folder.PathOf("mask.png");
    }

    private PlanDocument Cover(string input, string flags)
    {
        string plan = folder.PathOf("plan.json");
        Outcome.Of(["cover", input, "-o", plan, .. flags.Split(' ')]).AssertDone();
        Outcome.Of("verify", input, plan).AssertDone();
        return PlanFile.ReadJson(plan);
    }
}
