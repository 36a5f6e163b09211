using System.Numerics;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand.Points;

/// <summary>
/// The counting sort for inputs that outgrow the cache. Points first go to a few hundred bins of consecutive buckets,
/// few enough that every bin's write position stays cached; each bin is then sorted by itself. All three passes run in
/// parallel.
/// </summary>
internal readonly unsafe struct BinnedSort : ITasks
{
    // A fixed number of parts keeps the order the same on any number of threads.
    private const int Parts = 16;

    // The write positions of this many bins fit the first-level cache.
    private const int BinBits = 9;

    private readonly PointSource points;
    private readonly Quantiser x, y;
    private readonly BucketGrid grid;
    private readonly int binShift, bins;

    /// <summary>For each part of the input and each bin: first a count, then where its next point goes.</summary>
    private readonly Block<int> cursors;

    private BinnedSort(in PointSource points, Quantiser x, Quantiser y, in BucketGrid grid, Arena arena)
    {
        this.points = points;
        this.x = x;
        this.y = y;
        this.grid = grid;
        int buckets = grid.Columns * grid.Rows;
        binShift = Math.Max(BitOperations.Log2((uint)buckets) + 1 - BinBits, 0);
        bins = ((buckets - 1) >> binShift) + 1;
        cursors = arena.AllocateFilled<int>(Parts << BinBits);
    }

    private enum Pass
    {
        Count,
        Scatter,
        SortBins,
    }

    private Pass Current { get; init; }

    /// <summary>Fills the grid, using its live copy as scratch.</summary>
    public static void Sort(in PointSource points, Quantiser x, Quantiser y, in BucketGrid grid, Crew crew)
    {
        using Arena.Scope scope = crew.Arena.BeginScope();
        var sort = new BinnedSort(points, x, y, grid, crew.Arena);
        crew.Run(sort, Parts, StopSignal.Never);
        for (int bin = 0, total = 0; bin < sort.bins; bin++)
        {
            for (int part = 0; part < Parts; part++)
            {
                ref int cursor = ref sort.cursors[(part << BinBits) + bin];
                int count = cursor;
                cursor = total;
                total += count;
            }
        }

        crew.Run(sort with { Current = Pass.Scatter }, Parts, StopSignal.Never);
        crew.Run(sort with { Current = Pass.SortBins }, sort.bins, StopSignal.Never);
        grid.Starts[grid.Columns * grid.Rows] = points.Count;
    }

    public void Run(int task, int worker, Arena arena)
    {
        if (Current == Pass.SortBins)
            SortBin(task, arena);
        else
            Distribute(points.Part(task, Parts), cursors.Slice(task << BinBits, bins));
    }

    private void Distribute(in PointSource part, Block<int> next)
    {
        const int Length = PointSource.ChunkLength;
        double* scratch = stackalloc double[2 * Length];
        uint* rounded = stackalloc uint[3 * Length];
        Block<uint> buckets = grid.LiveX;
        uint shift = (uint)binShift;
        uint* toX = grid.X.Start, toY = grid.Y.Start;
        for (int start = 0; start < part.Count; start += Length)
        {
            int length = BucketSorter.Round(part.Read(start, scratch), x, y, grid, rounded);
            for (int i = 0; i < length && Current == Pass.Count; i++)
                next[(int)(rounded[i] >> (int)shift)]++;
            for (int i = 0; i < length && Current == Pass.Scatter; i++)
            {
                int place = next[(int)(rounded[i] >> (int)shift)]++;
                buckets[place] = rounded[i];
                toX[place] = rounded[Length + i];
                toY[place] = rounded[(2 * Length) + i];
            }
        }
    }

    private void SortBin(int bin, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        const int LastPart = (Parts - 1) << BinBits;
        int start = bin == 0 ? 0 : cursors[LastPart + bin - 1];
        int end = cursors[LastPart + bin];
        int first = bin << binShift;
        Block<uint> buckets = grid.LiveX.Slice(start, end - start), toX = grid.X, toY = grid.Y;
        Block<int> next = arena.AllocateFilled<int>(Math.Min(1 << binShift, (grid.Columns * grid.Rows) - first));
        foreach (uint bucket in buckets)
            next[(int)bucket - first]++;
        for (int i = 0, total = start; i < next.Length; i++)
        {
            int count = next[i];
            grid.Starts[first + i] = total;
            next[i] = total;
            total += count;
        }

        if (next.Length == 1)
            return;
        Block<uint> fromX = arena.Copy(toX.Slice(start, end - start));
        Block<uint> fromY = arena.Copy(toY.Slice(start, end - start));
        for (int i = 0; i < buckets.Length; i++)
        {
            int place = next[(int)buckets[i] - first]++;
            (toX[place], toY[place]) = (fromX[i], fromY[i]);
        }
    }
}
