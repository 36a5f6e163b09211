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
    /// <summary>Unordered points miss the cache; in batches of this many those misses overlap.</summary>
    public const int BatchSize = 64;

    private readonly CellAxis columns;
    private readonly CellAxis rows;
    private readonly int hashShift;
    private readonly int[] starts;
    private readonly Position[] centres;
    private readonly int[] numbers = [];

    public TileBuckets(GrownTile tile, ReadOnlySpan<Position> tiles, bool isNumbered = false)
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
        if (isNumbered)
            numbers = new int[centres.Length];
        ListTiles(tiles, centres);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int BucketOf(Position point) => Hash(columns.CellOf(point.X), rows.CellOf(point.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Position> TilesIn(int bucket) =>
        centres.AsSpan(starts[bucket], starts[bucket + 1] - starts[bucket]);

    public ReadOnlySpan<Position> TilesAt(Position point) => TilesIn(BucketOf(point));

    /// <summary>The indices of the tiles that may hold a point, if they are numbered.</summary>
    public ReadOnlySpan<int> NumbersAt(Position point)
    {
        int bucket = BucketOf(point);
        return numbers.AsSpan(starts[bucket]..starts[bucket + 1]);
    }

    /// <summary>The index of the first tile with this centre. A bucket lists its tiles backwards.</summary>
    public int NumberOf(Position centre) => NumbersAt(centre)[TilesAt(centre).LastIndexOf(centre)];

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
        for (int i = 0; i < tiles.Length; i++)
        {
            Position centre = tiles[i];
            (long left, long right) = columns.CellsAround(centre.X);
            (long top, long bottom) = rows.CellsAround(centre.Y);
            for (long row = top; row <= bottom; row++)
            {
                for (long column = left; column <= right; column++)
                {
                    ref int start = ref starts[Hash(column, row)];
                    if (destination is null)
                    {
                        start++;
                        continue;
                    }

                    destination[--start] = centre;
                    if (numbers.Length > 0)
                        numbers[start] = i;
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
