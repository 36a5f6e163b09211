namespace FastTiling.Tests.Focus;

public class FocusMapProperties
{
    [SeededProperty(MaxTest = 300)]
    public void APlaneIsExactInAnyUnitAndAtAnyOffset(Random random)
    {
        double unit = random.Pick(1, 1e-6, 1e3, 1e-40, 1e40), offset = random.Pick(0, -7e4, 1e10);
        Position[] places = [new(0, 0), new(1e4, 0), new(0, 1e4), .. Scatter(random, random.Pick(0, 1, 5, 60))];
        Position[] asked = [.. Scatter(random, 30).Select(p => new Position((3 * p.X) - 1e4, (3 * p.Y) - 1e4))];
        Position Moved(Position p) => new((p.X + offset) * unit, (p.Y - offset) * unit);
        FocusMap map = Focusing.Map(
            [.. places.Append(places[0]).Select(p => new FocusPoint(Moved(p).X, Moved(p).Y, Tilt(p) * unit))],
            [.. asked.Select(Moved)]);

        Assert.Equal(FocusSpread.Area, map.Spread);
        Assert.All(asked.Zip(map.Z), pair => Assert.Equal(Tilt(pair.First), pair.Second / unit, 1e-5));
        Assert.DoesNotContain(map.Checks, check => check.IsOutlier || Math.Abs(check.Residual / unit) > 1e-5);
    }

    [SeededProperty(MaxTest = 300)]
    public void TheSurfaceMeetsEachPointAndStaysWithinThemBetween(Random random)
    {
        Position[] places = Scatter(random, random.Next(1, 30));
        FocusPoint[] measured = Measure(places, _ => random.Pick(0, 10, random.NextDouble()));
        Position[] between = [.. places.Select(p => Toward(p, random.Pick(places), random.NextDouble()))];
        FocusMap map = Focusing.Map(measured, [.. places, .. between]);

        Assert.All(measured.Zip(map.Z), pair => Assert.Equal(pair.First.Z, pair.Second, 1e-9));
        Assert.All(map.Z, z => Assert.InRange(z, measured.Min(p => p.Z) - 1e-9, measured.Max(p => p.Z) + 1e-9));
        Assert.Equal(0, map.FarOutside);
    }

    [SeededProperty(MaxTest = 50)]
    public void TheSurfaceHasNoStep(Random random)
    {
        FocusPoint[] measured = Measure(Grid(random, 4), _ => 10 * random.NextDouble());
        Position from = new(-5e3, 1e4 * random.NextDouble()), to = new(15e3, 1e4 * random.NextDouble());
        FocusMap map = Focusing.Map(measured, [.. Enumerable.Range(0, 2000).Select(i => Toward(from, to, i / 2e3))]);
        Assert.InRange(map.Z.Zip(map.Z.Skip(1), (a, b) => Math.Abs(a - b)).Max(), 0, 0.2);
    }

    [SeededProperty(MaxTest = 100)]
    public void PointsOnALineTiltOnlyAlongIt(Random random)
    {
        (double sin, double cos) = double.SinCosPi(random.Pick(0, 0.5, 0.25, random.NextDouble()));
        Position At(double along, double across) => new((along * cos) - (across * sin), (along * sin) + (across * cos));
        FocusPoint[] measured =
            Measure([.. Enumerable.Range(0, random.Next(2, 9)).Select(i => At(100 * i, 0))], _ => random.NextDouble());
        double along = random.Next(-50, 100);
        FocusMap map = Focusing.Map(measured, [At(along + 1, 0), At(along + 1, 300), At(along + 1, -5000)]);

        Assert.Equal((FocusSpread.Line, 2), (map.Spread, map.FarOutside));
        Assert.All(map.Z, z => Assert.Equal(map.Z[0], z, 1e-6));
    }

    [SeededProperty(MaxTest = 100)]
    public void AResidualIsWhatTheOthersMissWhateverTheOrder(Random random)
    {
        FocusPoint[] measured = Measure(Grid(random, 3), _ => random.NextDouble());
        random.Shuffle(measured);
        double others = Focusing.Map(measured.AsSpan(1), [new(measured[0].X, measured[0].Y)]).Z[0];
        Assert.Equal(measured[0].Z - others, Focusing.Map(measured, []).Checks[0].Residual, 1e-9);
    }

    [SeededProperty(MaxTest = 200)]
    public void GrossErrorsAreFlaggedAndTheirNeighboursAreNot(Random random)
    {
        int side = random.Next(3, 9);
        FocusPoint[] measured = Measure(Grid(random, side), p => Tilt(p) + random.NextDouble());
        int[] wrong = [.. Enumerable.Range(0, side / 2).Select(_ => random.Next(measured.Length)).Distinct().Order()];
        foreach (int i in wrong)
            measured[i] = measured[i] with { Z = measured[i].Z + random.Pick(-40, 60, -1500) };
        FocusMap map = Focusing.Map(measured, []);
        Assert.Equal(wrong, Enumerable.Range(0, measured.Length).Where(i => map.Checks[i].IsOutlier));
    }

    [Fact]
    public void NoiseAndWarpAreSeldomFlagged()
    {
        var random = new Random(1);
        double Noise() => Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6;
        int alarms = Enumerable.Range(0, 400).Count(i => Focusing
            .Map(Measure(Scatter(random, 5 + (i % 25)), p => Tilt(p) + (i % 2 * Dome(p)) + Noise()), [])
            .Checks.Any(check => check.IsOutlier));
        Assert.InRange(alarms, 0, 20);
    }

    [Theory]
    [InlineData(5, 1)]
    [InlineData(50, 0.05)]
    public void AWarpIsFollowed(int side, double tolerance)
    {
        var random = new Random(2);
        Position[] asked = [.. Scatter(random, 500).Select(p => Toward(p, new(5e3, 5e3), 0.1))];
        FocusMap map = Focusing.Map(Measure(Grid(random, side), p => Tilt(p) + Dome(p)), asked);
        Assert.InRange(asked.Zip(map.Z, (p, z) => Math.Abs(Tilt(p) + Dome(p) - z)).Max(), 0, tolerance);
    }

    [Fact]
    public void OnePlaceIsALevelAtItsMean()
    {
        FocusMap map = Focusing.Map([new(0.1, 7, 4), new(0.1, 7, 6), new(0.1, 7, 5)], [new(0.1, 7), new(-1e9, 3)]);
        Assert.Equal((FocusSpread.Point, 0), (map.Spread, map.FarOutside));
        Assert.All(map.Z, z => Assert.Equal(5, z, 1e-12));
        Assert.Equal(0.3, Focusing.Map([new(1, 2, 0.3)], [new(50, 60)]).Z[0]);
    }

    [Fact]
    public void TheRangeIsNeverPassed()
    {
        FocusMap map = Focusing.Map([new(0, 0, 0), new(8, 0, 8)], [new(-9, 0), new(4, 0), new(7, 0)], -1, 6);
        Assert.Equal<double>([-1, 4, 6], map.Z);
        Assert.Equal((2, 1), (map.HeldToRange, map.FarOutside));
        Assert.Equal([false, true], map.Checks.Select(check => check.IsOutOfRange));
    }

    [Fact]
    public void BadInputIsRefusedByItsCause()
    {
        static void Refused(string cause, Action call) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(call).Message);

        Refused("0 focus points", () => Focusing.Map([], []));
        Refused("20001 focus points", () => Focusing.Map(new FocusPoint[20_001], []));
        Refused("Focus point 1", () => Focusing.Map([default, new(0, 0, double.NaN)], []));
        Refused("Position 0", () => Focusing.Map([default], [new(double.PositiveInfinity, 0)]));
        Refused("Position 0", () => Focusing.Map([default, new(1e-300, 0, 1)], [new(1e90, 0)]));
        Refused("lesser first", () => Focusing.Map([default], [], 1, -1));
        Refused("lesser first", () => Focusing.Map([default], [], double.NaN));
        Refused("outside the range", () => Focusing.Map([default], [], 1, 2));
    }

    private static double Tilt(Position p) => 1500 + (0.002 * p.X) - (0.003 * p.Y);

    /// <summary>Falls by 10 from the middle to the corners.</summary>
    private static double Dome(Position p) => -2e-7 * (Math.Pow(p.X - 5e3, 2) + Math.Pow(p.Y - 5e3, 2));

    private static Position Toward(Position a, Position b, double share) =>
        new(a.X + (share * (b.X - a.X)), a.Y + (share * (b.Y - a.Y)));

    private static FocusPoint[] Measure(Position[] places, Func<Position, double> height) =>
        [.. places.Select(p => new FocusPoint(p.X, p.Y, height(p)))];

    private static Position[] Scatter(Random random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => new Position(1e4 * random.NextDouble(), 1e4 * random.NextDouble()))];

    private static Position[] Grid(Random random, int side)
    {
        double At(int line) => (line + (0.1 * random.NextDouble())) * 1e4 / (side - 1);
        return [.. Enumerable.Range(0, side * side).Select(i => new Position(At(i % side), At(i / side)))];
    }
}
