using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>Sorts spots by x, then y, in linear time for all but contrived input.</summary>
/// <remarks>
/// The spots are dealt into buckets by the top bits of their range, and full buckets are dealt again. One pass of
/// insertion sort then orders all the buckets.
/// </remarks>
internal static class SpotSorter
{
    // So few spots are sorted faster by insertion than by another round of buckets.
    private const int InsertionLimit = 24;

    // More buckets than this would scatter over more lines than the cache holds.
    private const int MostBucketBits = 12;

    public static void Sort(Block<Spot> spots, Arena arena)
    {
        if (IsSorted(spots.Span))
            return;
        using Arena.Scope scope = arena.BeginScope();
        Distribute(spots.Span, arena.Allocate<Spot>(spots.Length).Span, arena);
        InsertionSort(spots.Span);
    }

    private static bool IsSorted(ReadOnlySpan<Spot> spots)
    {
        for (int i = 1; i < spots.Length; i++)
        {
            if (spots[i].Precedes(spots[i - 1]))
                return false;
        }

        return true;
    }

    /// <summary>Leaves every spot within <see cref="InsertionLimit"/> places of its own.</summary>
    private static void Distribute(Span<Spot> spots, Span<Spot> scratch, Arena arena)
    {
        if (spots.Length <= InsertionLimit)
            return;
        Vector128<long> least = Vector128.Create(long.MaxValue);
        Vector128<long> most = Vector128.Create(long.MinValue);
        foreach (Vector128<long> spot in MemoryMarshal.Cast<Spot, Vector128<long>>(spots))
            (least, most) = (Vector128.Min(least, spot), Vector128.Max(most, spot));
        var range = new Box(least[0], least[1], most[0], most[1]);
        bool byX = range.X0 != range.X1;
        long low = byX ? range.X0 : range.Y0;
        ulong extent = (ulong)(byX ? range.Width : range.Height);
        if (extent == 0)
            return;

        int bucketBits = Math.Min(BitOperations.Log2((uint)spots.Length) + 1, MostBucketBits);
        int shift = Math.Max(BitOperations.Log2(extent) + 1 - bucketBits, 0);
        using Arena.Scope scope = arena.BeginScope();
        Span<int> ends = arena.AllocateFilled<int>((long)(extent >> shift) + 1).Span;
        foreach (Spot spot in spots)
            ends[(int)((ulong)((byX ? spot.X : spot.Y) - low) >> shift)]++;
        int total = 0, fullest = 0;
        foreach (ref int end in ends)
        {
            fullest |= end;
            int count = end;
            end = total;
            total += count;
        }

        foreach (Spot spot in spots)
            scratch[ends[(int)((ulong)((byX ? spot.X : spot.Y) - low) >> shift)]++] = spot;
        scratch[..spots.Length].CopyTo(spots);
        if (fullest <= InsertionLimit)
            return;

        int start = 0;
        foreach (int end in ends)
        {
            if (end - start > InsertionLimit)
                Distribute(spots[start..end], scratch, arena);
            start = end;
        }
    }

    private static void InsertionSort(Span<Spot> spots)
    {
        for (int i = 1; i < spots.Length; i++)
        {
            Spot spot = spots[i];
            int place = i;
            for (; place > 0 && spot.Precedes(spots[place - 1]); place--)
                spots[place] = spots[place - 1];
            spots[place] = spot;
        }
    }
}
