using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Tests.Kernels;

public class PointKernelTests
{
    private const long Side = 1L << PointLattice.TileShift;

    [Fact]
    public void BoxKernelsEqualTheirTwinsAtEveryLength() => CompareAtEveryLength<RectangleShape>();

    [Fact]
    public void DiscKernelsEqualTheirTwinsAtEveryLength() => CompareAtEveryLength<CircleShape>();

    [Fact]
    public void TheSurveyFindsTheRangeAtEveryLength()
    {
        var random = new Random(1);
        using var arena = new Arena();
        foreach (int length in Enumerable.Range(1, 70).Concat(Enumerable.Range(505, 15)))
        {
            (Block<double> x, Block<double> y) = (Fill(length, () => random.Next(-999, 999), arena), Fill(length, () => random.Next(999), arena));
            y[random.Next(length)] += length % 2 / 4.0;
            (double[] xs, double[] ys) = (x.Span.ToArray(), y.Span.ToArray());
            Assert.Equal(new PointSurvey(xs.Min(), ys.Min(), xs.Max(), ys.Max(), length % 2 == 0), PointSurvey.Of(new PointSource(x, y)));
        }
    }

    [SeededProperty]
    public void SpotsSortAsTuplesDo(Random random)
    {
        using var arena = new Arena();
        Block<Spot> spots = arena.Allocate<Spot>(random.Next(random.Pick(30, 9000)));
        long Coordinate(long most) => random.NextInt64(-most, most) >> random.Pick(0, 0, 30);
        (long mostX, long mostY) = (random.Pick(3, 1000, long.MaxValue), random.Pick(3, 1000, long.MaxValue));
        foreach (ref Spot spot in spots)
            spot = new Spot(Coordinate(mostX), Coordinate(mostY));
        Spot[] expected = [.. spots.Span.ToArray().OrderBy(spot => (spot.X, spot.Y))];
        SpotSorter.Sort(spots, arena);
        Assert.Equal(expected, spots.Span.ToArray());
    }

    private static void CompareAtEveryLength<TShape>()
        where TShape : struct, IShape
    {
        var random = new Random(2);
        long covered = 0;
        for (int length = 1; length <= 200; length++)
        {
            using var crew = new Crew();
            Arena arena = crew.Arena;
            var points = new PointSource(Fill(length, () => random.Next(3 << 22), arena), Fill(length, () => random.Next(2 << 22), arena));
            BucketGrid Sort() => BucketSorter.Sort(points, new(0, 1), new(0, 1), new Box(0, 0, 3 * Side, 2 * Side), crew);
            (BucketGrid vector, BucketGrid scalar) = (Sort(), Sort());
            vector.X.Span.CopyTo(vector.LiveX.Span);
            scalar.X.Span.CopyTo(scalar.LiveX.Span);
            for (int i = 0; i < 12; i++)
            {
                (long x, long y, long size) = (random.NextInt64(-Side, 3 * Side), random.NextInt64(-Side, 2 * Side), 2 * random.NextInt64(Side));
                var box = new Box(x, y, x + size, y + size);
                Assert.Equal(ScalarPointKernels.Bounds<TShape>(scalar, box), PointKernels.Bounds<TShape>(vector, box));
                Assert.Equal(ScalarPointKernels.Count<TShape>(scalar, box), PointKernels.Count<TShape>(vector, box));
                covered += PointKernels.Count<TShape>(vector, box);
                ScalarPointKernels.Cover<TShape>(scalar, box);
                PointKernels.Cover<TShape>(vector, box);
                Assert.Equal(scalar.LiveX.Span[..length], vector.LiveX.Span[..length]);
            }
        }

        Assert.InRange(covered, 5000, 20_000);
    }

    private static Block<double> Fill(int length, Func<double> next, Arena arena)
    {
        Block<double> values = arena.Allocate<double>(length);
        foreach (ref double value in values)
            value = next();
        return values;
    }
}
