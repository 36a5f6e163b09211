using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Shapes;

/// <summary>
/// Covers the uncovered demand of a region with strips one tile wide. The region is cut into thin slices, the strip
/// that starts at each is costed, and a dynamic program chooses the strips from the last slice back.
/// </summary>
internal readonly struct StripCover
{
    private readonly Box region;
    private readonly long width, height, step;
    private readonly int phases;
    private readonly bool transposed;

    /// <summary>Sets out the places where a strip may start.</summary>
    /// <param name="region">The box of the demand to cover.</param>
    /// <param name="tile">The tile.</param>
    /// <param name="step">The demand's step.</param>
    /// <param name="phases">How many such places there are for each tile's width.</param>
    /// <param name="transposed">Whether the strips run along x.</param>
    public StripCover(in Box region, in Footprint tile, long step, int phases, bool transposed)
    {
        this.region = region.Transposed(transposed);
        this.step = step;
        this.transposed = transposed;
        (width, height) = transposed
            ? (tile.Height & -step, tile.Width & -step)
            : (tile.Width & -step, tile.Height & -step);
        this.phases = (int)Math.Min(phases, (width / step) + 1);
    }

    /// <summary>Adds the tiles, and leaves the demand as it was. False if they do not fit, or if stopped.</summary>
    public bool Place<TDemand>(ref TDemand demand, ref BlockList<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemandView
    {
        using Arena.Scope scope = arena.BeginScope();
        int slices = phases * (int)((region.Width / (width + step)) + 1);

        // From slice i on, least[i] tiles cover everything, the first strip ending before slice ends[i].
        Block<int> least = arena.AllocateFilled<int>(slices + phases + 1);
        Block<int> ends = arena.Allocate<int>(slices), costs = arena.Allocate<int>(slices);
        BlockList<Spot> none = default;
        for (int i = 0; i < slices; i++)
        {
            if (stop.IsRaised)
                return false;
            costs[i] = Stack(ref demand, StartOf(i), StartOf(i) + width, int.MaxValue, ref none);
        }

        for (int i = slices - 1; i >= 0; i--)
        {
            if (stop.IsRaisedAt(i))
                return false;
            bool isEmpty = Stack(ref demand, StartOf(i), StartOf(i + 1) - step, 1, ref none) == 0;
            least[i] = isEmpty ? least[i + 1] : int.MaxValue;
            ends[i] = isEmpty ? -1 : 0;

            // A strip may start inside the one before it.
            for (int start = i; start > i - phases && start >= 0; start--)
            {
                if (costs[start] + least[start + phases] < least[i])
                {
                    least[i] = costs[start] + least[start + phases];
                    ends[i] = start + phases;
                }
            }
        }

        if (least[0] > tiles.Capacity - tiles.Count)
            return false;
        for (int i = 0; i < slices; i = Math.Max(ends[i], i + 1))
        {
            if (ends[i] >= 0)
                Stack(ref demand, StartOf(i), StartOf(ends[i]) - step, int.MaxValue, ref tiles);
        }

        return true;
    }

    private long StartOf(int slice) =>
        region.X0 + (slice / phases * (width + step)) + ((slice % phases * (width + step) / phases) & -step);

    /// <summary>
    /// Covers one strip optimally, and counts up to <paramref name="most"/> tiles. It adds them unless the list is the
    /// default one.
    /// </summary>
    private int Stack<TDemand>(ref TDemand demand, long left, long right, int most, ref BlockList<Spot> tiles)
        where TDemand : struct, IDemandView
    {
        int count = 0;
        for (long top = region.Y0; top <= region.Y1 && left <= region.X1 && count < most; top += height + step)
        {
            var window = new Box(left, top, Math.Min(right, region.X1), Math.Min(top + height, region.Y1));
            Box found = demand.Bounds(window.Transposed(transposed));
            if (found.IsEmpty)
                continue;
            top = transposed ? found.X0 : found.Y0;
            count++;
            if (tiles.Capacity > 0)
                tiles.Add(transposed ? new Spot(top, left) : new Spot(left, top));
        }

        return count;
    }
}
