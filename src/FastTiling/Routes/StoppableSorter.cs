using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>Sorts short runs and merges them, so that a cancellation need not wait for a long sort.</summary>
internal static class StoppableSorter
{
    // A run is sorted within about a millisecond.
    private const int RunLength = 8192;

    public static bool TrySort(Block<Spot> spots, StopSignal stop, Arena arena)
    {
        if (stop.IsCancelled)
            return false;
        if (spots.Length <= RunLength)
        {
            SpotSorter.Sort(spots, arena);
            return true;
        }

        int half = spots.Length / 2;
        if (!TrySort(spots.Slice(0, half), stop, arena)
            || !TrySort(spots.Slice(half, spots.Length - half), stop, arena))
        {
            return false;
        }

        using Arena.Scope scope = arena.BeginScope();
        Block<Spot> first = arena.Copy(spots.Slice(0, half));
        for (int a = 0, b = half, place = 0; a < half; place++)
        {
            if (place % RunLength == 0 && stop.IsCancelled)
                return false;
            spots[place] = b < spots.Length && spots[b].Precedes(first[a]) ? spots[b++] : first[a++];
        }

        return true;
    }
}
