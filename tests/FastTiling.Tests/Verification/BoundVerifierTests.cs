using CommunityToolkit.HighPerformance;
using FsCheck;
using FsCheck.Xunit;

namespace FastTiling.Tests.Verification;

public class BoundVerifierTests
{
    [Property(Replay = "(23,29)", MaxTest = 1500)]
    public void ItAgreesWithBruteForceAtAnyScale(DoNotSize<int> seed, bool circle, bool onLattice)
    {
        var random = new Random(seed.Item);
        double size = random.GetItems([2e-100, 0.325, 41, 1e99], 1)[0], spread = random.Next(1, 4);
        double[] origins = random.GetItems([0, 1e9 * size, -1e15 * size, Math.ScaleB(size * 2.000004, 52), 1e300, -double.MaxValue], 2);
        TileShape tile = circle ? TileShape.Circle(size) : TileShape.Rectangle(size, size * random.Next(1, 4) / 2);
        double Offset() => size * spread * (onLattice ? random.Next(-2, 3) / 4.0 : random.NextDouble() - 0.5);
        WeightedPoint Point(double origin) => new(origin + Offset(), Offset() - origin, random.Next(1, 6));
        WeightedPoint[] points = [.. Enumerable.Range(0, random.Next(12)).Select(_ => Point(origins[random.Next(8) / 7]))];

        Assert.Equal(BoundOracle.Of(points, tile), Verify(points, tile));
    }

    [Theory]
    [InlineData(1e-6, 1)]
    [InlineData(1.009e-6, 2)]
    public void PointsOnTheGrownBorderFitAndNoneBeyond(double excess, int bound)
    {
        double reach = 41 * (0.5 + excess);
        Assert.Equal(bound, Verify([new(-reach, 0, 1), new(reach, 0, 1)], TileShape.Rectangle(41, 3)));
        Assert.Equal(bound, Verify([new(0, -reach, 1), new(1, 0, 1), new(3, reach, 1)], TileShape.Rectangle(3, 41)));
        foreach (int corners in (int[])[2, 3, 4, 7, 100])
        {
            for (int degrees = 0; degrees < 360; degrees += 5)
            {
                WeightedPoint[] rim = [.. Enumerable.Range(0, corners)
                    .Select(i => double.SinCosPi(degrees / 180.0 + 2.0 * i / corners))
                    .Select(turn => new WeightedPoint(reach * turn.CosPi, reach * turn.SinPi, 1))];
                Assert.Equal(bound, Verify(rim, TileShape.Circle(41)));
            }
        }
    }

    [Fact]
    public void TheLargestWeightsDoNotOverflow() =>
        Assert.Equal(3, Verify([.. Enumerable.Range(0, 5).Select(i => new WeightedPoint(i, 0, long.MaxValue))], TileShape.Circle(1)));

    [Fact]
    public void EachLonePointNeedsATile() =>
        Assert.Equal(250_000, Verify([.. Enumerable.Range(0, 250_000).Select(i => new WeightedPoint(i % 500, i / 500, 1 + i))], TileShape.Square(0.9)));

    [Theory]
    [InlineData(1, 2, 0, "Certificate point 1 at (1, 2) has the weight 0")]
    [InlineData(1, 2, -5, "has the weight -5")]
    [InlineData(1.0000000000000002, 2, 1, "Certificate point 1 at (1.0000000000000002, 2) is not a point")]
    [InlineData(0, 2, 1, "is not a point")]
    [InlineData(double.NaN, 2, 1, "is not a point")]
    public void AFalsePointIsNamed(double x, double y, long weight, string message)
    {
        int[] columns = [0, 1], rows = [0, 2];
        WeightedPoint[] points = [new(-0.0, 0, 1), new(x, y, weight)];
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => BoundVerifier.Verify(Specimen.FromPoints(columns, rows), TileShape.Square(1), points)).Message);
    }

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(2, 2, true)]
    [InlineData(1.5, 1, true)]
    [InlineData(0.9999999999999999, 1, false)]
    [InlineData(2, 2.0000000000000004, false)]
    [InlineData(2.5, 1.5, false)]
    [InlineData(-1e300, 1, false)]
    [InlineData(1, double.NaN, false)]
    public void AMasksPointsAreTheClosedAreasOfItsPixels(double x, double y, bool belongs)
    {
        Func<Specimen>[] layouts =
        [
            () => Specimen.FromMask(new ReadOnlySpan2D<byte>([0, 0, 0, 9], 2, 2)),
            () => Specimen.FromPackedMask(new ReadOnlySpan2D<byte>([0, 0xFE], 2, 1), 2, BitOrder.LeastSignificantFirst),
            () => Specimen.FromPackedMask(new ReadOnlySpan2D<byte>([0, 0x7F], 2, 1), 2, BitOrder.MostSignificantFirst),
        ];
        foreach (Func<Specimen> mask in layouts)
        {
            int Bound() => BoundVerifier.Verify(mask(), TileShape.Square(1), [new(x, y, 1)]);
            if (belongs)
                Assert.Equal(1, Bound());
            else
                Assert.Throws<ArgumentException>("certificate", () => Bound());
        }
    }

    [Fact]
    public void AnUnsetShapeIsRefused() => Assert.Throws<ArgumentException>("tile", () => Verify([], default));

    private static int Verify(WeightedPoint[] points, TileShape tile) =>
        BoundVerifier.Verify(Specimen.FromPoints(points.Select(p => p.X).ToArray(), points.Select(p => p.Y).ToArray()), tile, points);
}
