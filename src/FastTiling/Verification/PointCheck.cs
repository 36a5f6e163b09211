using System.Numerics;
using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>Counts the points that lie in no tile.</summary>
internal static class PointCheck
{
    private const int BatchSize = 128;

    public static CoverageReport Run<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, GrownTile tile, ReadOnlySpan<Position> tiles)
        where T : struct, INumberBase<T>
    {
        var index = new TileBuckets(tile, tiles);
        Span<Position> points = stackalloc Position[BatchSize];
        Span<int> buckets = stackalloc int[BatchSize];
        Span<bool> held = stackalloc bool[BatchSize];
        long uncovered = 0;
        Position? first = null;

        for (int start = 0, count; start < x.Length; start += count)
        {
            count = Math.Min(BatchSize, x.Length - start);
            for (int i = 0; i < count; i++)
            {
                points[i] = new Position(double.CreateTruncating(x[start + i]), double.CreateTruncating(y[start + i]));
                buckets[i] = index.BucketOf(points[i]);
            }

            // Unordered points miss the cache. Trying both ends of each list in a short loop of its own
            // lets those misses overlap, and brings the list in for the full scan.
            for (int i = 0; i < count; i++)
            {
                ReadOnlySpan<Position> near = index.TilesIn(buckets[i]);
                held[i] = !near.IsEmpty && tile.Holds(near[0], points[i]) | tile.Holds(near[^1], points[i]);
            }

            for (int i = 0; i < count; i++)
            {
                if (held[i] || AnyHolds(tile, index.TilesIn(buckets[i]), points[i]))
                    continue;
                uncovered++;
                first ??= points[i];
            }
        }

        return new CoverageReport { Points = x.Length, Uncovered = uncovered, FirstUncovered = first };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyHolds(in GrownTile tile, ReadOnlySpan<Position> centres, Position point)
    {
        foreach (Position centre in centres)
        {
            if (tile.Holds(centre, point))
                return true;
        }

        return false;
    }
}
