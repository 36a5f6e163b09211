using FsCheck;
using FsCheck.Xunit;

namespace FastTiling.Tests.Verification;

public class PointCoverageTests
{
    [Property(Replay = "(11,13)", MaxTest = 400)]
    public void PointsAgreeWithTheOracleAtAnyScale(DoNotSize<int> seed, bool circle)
    {
        var random = new Random(seed.Item);
        double size = random.GetItems([1e-100, 1e-9, 0.325, 41, 1e99], 1)[0];
        double[] origins = random.GetItems([0, 1e9, -1e15 * size, Math.ScaleB(size * 1.000002, 52), -Math.ScaleB(size * 1.000002, 52), 1e300, -double.MaxValue], 2);
        TileShape tile = circle ? TileShape.Circle(size) : TileShape.Rectangle(size, size * (1 + random.NextDouble()));
        double Coordinate() => origins[random.Next(2)] + size * (6 * random.NextDouble() - 3);
        Position[] Scatter(int count) => [.. Enumerable.Range(0, count).Select(_ => new Position(Coordinate(), Coordinate()))];
        Position[] points = Scatter(random.Next(300)), tiles = Scatter(random.Next(150));

        Assert.Equal(CoverageOracle.Points(points, tile, tiles), Verify(points, tile, tiles));
    }

    [Property(Replay = "(17,19)")]
    public void IntegerPointsAgreeWithTheOracle(DoNotSize<int> seed, bool circle)
    {
        var random = new Random(seed.Item);
        int origin = random.GetItems([int.MinValue, -10, int.MaxValue - 20], 1)[0];
        int[] x = [.. Enumerable.Range(0, 200).Select(_ => origin + random.Next(20))], y = [.. x.Select(_ => random.Next(-10, 10))];
        TileShape tile = circle ? TileShape.Circle(10) : TileShape.Rectangle(7, 4);
        Position[] tiles = [.. Enumerable.Range(0, random.Next(40)).Select(_ => new Position(origin + random.Next(40) / 2.0, random.Next(-10, 10)))];

        Assert.Equal(
            CoverageOracle.Points(x.Zip(y, (a, b) => new Position(a, b)), tile, tiles),
            CoverageVerifier.Verify(Specimen.FromPoints(x, y), tile, tiles));
    }

    [Theory]
    [InlineData(0.99e-6, 0)]
    [InlineData(1.01e-6, 4)]
    public void TheToleranceIsAMillionthOfTheTile(double excess, int uncovered)
    {
        double r = 0.5 + excess;
        Position[] sides = [new(40 * r, 0), new(-40 * r, 0), new(0, 3 * r), new(0, -3 * r)];
        Position[] rim = [new(3 * r, 4 * r), new(-3 * r, -4 * r), new(5 * r, 0), new(0, -5 * r)];

        Assert.Equal(uncovered, Verify(sides, TileShape.Rectangle(40, 3), [default]).Uncovered);
        Assert.Equal(uncovered, Verify(rim, TileShape.Circle(5), [default]).Uncovered);
    }

    [Fact]
    public void NeighbouringHugeCoordinatesAreToldApart()
    {
        Position held = new(1e300, -1e300), missed = new(Math.BitIncrement(1e300), -1e300);

        Assert.Equal(
            new CoverageReport { Points = 4, Uncovered = 2, UncoveredWorth = 2, FirstUncovered = missed },
            Verify([held, missed, held, missed], TileShape.Square(1e-100), [held]));
    }

    [Fact]
    public void NoPointsAreCoveredByNoTiles() => Assert.Equal(default, Verify([], TileShape.Square(1), []));

    [Theory]
    [InlineData(double.NaN, 2, "1 is at (NaN, 2)")]
    [InlineData(2, double.NegativeInfinity, "1 is at (2, -Infinity)")]
    public void ACoordinateThatIsNotFiniteIsNamed(double x, double y, string expected)
    {
        Position[] bad = [default, new(x, y)];

        Assert.Contains("Point " + expected, Assert.Throws<ArgumentException>(() => Verify(bad, TileShape.Square(1), [])).Message);
        Assert.Contains("Tile " + expected, Assert.Throws<ArgumentException>(() => Verify([], TileShape.Square(1), bad)).Message);
    }

    [Fact]
    public void AnUnsetShapeIsRefused() => Assert.Throws<ArgumentException>("tile", () => Verify([], default, []));

    private static CoverageReport Verify(Position[] points, TileShape tile, Position[] tiles) =>
        CoverageVerifier.Verify(Specimen.FromPoints(points.Select(p => p.X).ToArray(), points.Select(p => p.Y).ToArray()), tile, tiles);
}
