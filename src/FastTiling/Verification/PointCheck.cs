using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Counts the points that lie in no tile, and those that lie in one but not in its core.</summary>
internal static class PointCheck
{
    public static CoverageReport Run<T>(
        ReadOnlySpan<T> x,
        ReadOnlySpan<T> y,
        Calibration map,
        GrownTile tile,
        (GrownTile Tile, TravelLimits? Reach) core,
        ReadOnlySpan<Position> tiles,
        Misses misses)
        where T : struct, INumberBase<T>
    {
        var index = new TileBuckets(tile, tiles);
        bool isIdentity = map == default;
        Span<Position> inputs = stackalloc Position[TileBuckets.BatchSize];
        Span<Position> points = stackalloc Position[TileBuckets.BatchSize];
        Span<int> buckets = stackalloc int[TileBuckets.BatchSize];
        long outsideCores = 0;

        int start = 0;
        while (start < x.Length)
        {
            int count = Math.Min(TileBuckets.BatchSize, x.Length - start);
            for (int i = 0; i < count; i++)
            {
                inputs[i] = new Position(double.CreateTruncating(x[start + i]), double.CreateTruncating(y[start + i]));
                points[i] = isIdentity ? inputs[i] : map.ToFiniteStage(inputs[i]);
                buckets[i] = index.BucketOf(points[i]);
            }

            index.Prefetch(buckets[..count]);
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<Position> near = index.TilesIn(buckets[i]);
                if (core.Tile.AnyHolds(near, points[i]))
                    continue;
                if (tile.AnyHolds(near, points[i]))
                {
                    Position standIn = core.Reach?.Clamp(points[i]) ?? points[i];
                    outsideCores += core.Tile.AnyHolds(index.TilesAt(standIn), standIn) ? 0 : 1;
                    continue;
                }

                misses.Add(start + i, inputs[i]);
            }

            start += count;
        }

        return misses.Report with { Points = x.Length, OverlapMisses = outsideCores };
    }
}
