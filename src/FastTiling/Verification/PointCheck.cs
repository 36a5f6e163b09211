using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Counts the points that lie in no tile, and those that lie in one but not in its core.</summary>
internal static class PointCheck
{
    // Unordered points miss the cache; in batches those misses overlap.
    private const int BatchSize = 64;

    public static CoverageReport Run<T>(
        ReadOnlySpan<T> x,
        ReadOnlySpan<T> y,
        Calibration map,
        GrownTile tile,
        (GrownTile Tile, TravelLimits? Reach) core,
        ReadOnlySpan<Position> tiles,
        Action<Position>? onUncovered)
        where T : struct, INumberBase<T>
    {
        var index = new TileBuckets(tile, tiles);
        bool isIdentity = map == default;
        Span<Position> inputs = stackalloc Position[BatchSize];
        Span<Position> points = stackalloc Position[BatchSize];
        Span<int> buckets = stackalloc int[BatchSize];
        long uncovered = 0;
        long outsideCores = 0;
        Position? first = null;

        int start = 0;
        while (start < x.Length)
        {
            int count = Math.Min(BatchSize, x.Length - start);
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
                    outsideCores += core.Tile.AnyHolds(index.TilesIn(index.BucketOf(standIn)), standIn) ? 0 : 1;
                    continue;
                }

                uncovered++;
                first ??= inputs[i];
                onUncovered?.Invoke(inputs[i]);
            }

            start += count;
        }

        return new CoverageReport
        {
            Points = x.Length,
            Uncovered = uncovered,
            FirstUncovered = first,
            OverlapMisses = outsideCores,
        };
    }
}
