using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace FastTiling.Verification;

/// <summary>
/// Finds the tiles that may hold a point. A tile is listed in every grid cell that it touches, so a point
/// reads one list; the cells are hashed, so memory follows the number of tiles and not their extent.
/// </summary>
internal sealed class TileBuckets
{
    private readonly CellAxis columns;
    private readonly CellAxis rows;
    private readonly int hashShift;
    private readonly int[] starts;
    private readonly Position[] centres;

    public TileBuckets(GrownTile tile, ReadOnlySpan<Position> tiles)
    {
        columns = new CellAxis(tile.ReachX);
        rows = new CellAxis(tile.ReachY);
        int bits = BitOperations.Log2((uint)tiles.Length) + 1;
        hashShift = 64 - bits;
        starts = new int[checked((1 << bits) + 1)];

        // A counting sort: each bucket fills backwards from its end, which leaves its start behind.
        ListTiles(tiles, null);
        for (int i = 1; i < starts.Length; i++)
            starts[i] = checked(starts[i] + starts[i - 1]);
        centres = new Position[starts[^1]];
        ListTiles(tiles, centres);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BucketOf(Position point) => Hash(columns.CellOf(point.X), rows.CellOf(point.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Position> TilesIn(int bucket) =>
        centres.AsSpan(starts[bucket], starts[bucket + 1] - starts[bucket]);

    /// <summary>Asks the processor to load these buckets, where it can be asked.</summary>
    public unsafe void Prefetch(ReadOnlySpan<int> buckets)
    {
        if (!Sse.IsSupported)
            return;

        fixed (Position* first = centres)
        {
            foreach (int bucket in buckets)
            {
                Sse.Prefetch0(first + starts[bucket]);
                Sse.Prefetch0(first + starts[bucket + 1] - 1);
            }
        }
    }

    /// <summary>Lists each tile in its buckets or, with no destination, counts it there.</summary>
    private void ListTiles(ReadOnlySpan<Position> tiles, Position[]? destination)
    {
        foreach (Position centre in tiles)
        {
            (long left, long right) = columns.CellsAround(centre.X);
            (long top, long bottom) = rows.CellsAround(centre.Y);
            for (long row = top; row <= bottom; row++)
            {
                for (long column = left; column <= right; column++)
                {
                    if (destination is null)
                        starts[Hash(column, row)]++;
                    else
                        destination[--starts[Hash(column, row)]] = centre;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Hash(long column, long row)
    {
        ulong mixed = (ulong)column * 0x9E3779B97F4A7C15 + (ulong)row * 0xC2B2AE3D27D4EB4F;
        return (int)(((mixed ^ (mixed >> 32)) * 0xD6E8FEB86659FD93) >> hashShift);
    }
}
