using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// F2: takes the demand from left to right, and grows a tile of the home or a neighbour cell to hold each point, or
/// opens one.
/// </summary>
/// <remarks>
/// A point level with an open tile joins that one, so the open tiles never share a y, and two next to each other
/// span more than a tile's height. At most two then begin in one mesh row. With two slots a row, every tile that
/// overlaps the home cell or its five neighbours lies in six adjacent slots, which are tested together.
/// </remarks>
internal unsafe struct GrowthStart : IRunVisitor
{
    /// <summary>Six slots, rounded up to whole vectors.</summary>
    internal const int SlotsTested = 8;

    private const uint AllSlots = (1u << SlotsTested) - 1;

    /// <summary>The last x of a free slot. Any x of the lattice can be subtracted from it.</summary>
    private const long Closed = long.MinValue / 2;

    /// <summary>A tile's height spans at least 1 &lt;&lt; this many bins, or else all its steps.</summary>
    private const int BinBits = 2;

    private readonly long width, height, step, floor;
    private readonly double rowsPerUnit;

    // For each slot: the last x that its tile can take, the range of y that it holds, and its place in the list.
    private readonly Block<long> lastX, lowY, highY;
    private readonly Block<int> places;
    private BlockList<Spot> tiles;

    /// <summary>For each narrow bin of y, the slot that took its latest point. Mostly it holds the next too.</summary>
    private readonly Block<int> latestSlots;

    private readonly int binShift;

    private GrowthStart(in Footprint tile, in Box extent, long step, BlockList<Spot> tiles, Arena arena)
    {
        width = tile.Width;
        height = tile.Height;
        this.step = step;
        floor = extent.Y0;
        this.tiles = tiles;
        rowsPerUnit = 1.0 / (height + step);
        long slots = (2L * RowOf(extent.Y1)) + SlotsTested;
        lastX = arena.AllocateFilled(slots, Closed);
        lowY = arena.AllocateFilled<long>(slots);
        highY = arena.AllocateFilled<long>(slots);
        places = arena.Allocate<int>(slots);
        binShift = BitOperations.Log2((ulong)Math.Max((height + step) >> BinBits, step));
        latestSlots = arena.AllocateFilled<int>((extent.Height >> binShift) + 1);
    }

    /// <summary>If it is stopped, the tiles are no cover.</summary>
    public static Block<Spot> Place<TDemand>(ref TDemand demand, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        BlockList<Spot> tiles = TileList.Allocate(demand, tile, 2, arena);
        using Arena.Scope scope = arena.BeginScope();
        var growth = new GrowthStart(tile, demand.Extent, demand.Step, tiles, arena);
        demand.VisitInOrder(ref growth, arena, stop);
        return growth.tiles.Items;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Visit(long x, long y0, long y1)
    {
        long y = y0;
        do
        {
            ref int slot = ref latestSlots[(int)((y - floor) >> binShift)];

            // One sign tells of all three comparisons.
            bool isHeld = ((lastX.Start[slot] - x) | (y - lowY.Start[slot]) | (highY.Start[slot] - y)) >= 0;
            if (!isHeld)
                slot = SlotFor(x, y, y1);
            y = highY.Start[slot] + step;
        }
        while (y <= y1);
    }

    /// <summary>
    /// A bit for each slot whose tile is open at x and begins at or before y; and one for each that ends at or after y.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static (uint NotAbove, uint NotBelow) Compare(long* lastX, long* lowY, long* highY, long x, long y)
    {
        if (!Vector.IsHardwareAccelerated)
            return CompareScalar(lastX, lowY, highY, x, y);
        uint above = 0, below = 0;
        for (int i = 0; i < SlotsTested; i += Vector<long>.Count)
        {
            Vector<long> closed = Vector.LessThan(Vector.Load(lastX + i), new Vector<long>(x));
            above |= Lanes.Bits(closed | Vector.GreaterThan(Vector.Load(lowY + i), new Vector<long>(y))) << i;
            below |= Lanes.Bits(closed | Vector.LessThan(Vector.Load(highY + i), new Vector<long>(y))) << i;
        }

        return (above ^ AllSlots, below ^ AllSlots);
    }

    internal static (uint NotAbove, uint NotBelow) CompareScalar(long* lastX, long* lowY, long* highY, long x, long y)
    {
        uint notAbove = 0, notBelow = 0;
        for (int i = 0; i < SlotsTested; i++)
        {
            notAbove |= (lastX[i] >= x && lowY[i] <= y ? 1u : 0) << i;
            notBelow |= (lastX[i] >= x && highY[i] >= y ? 1u : 0) << i;
        }

        return (notAbove, notBelow);
    }

    private readonly int RowOf(long y) => (int)double.ConvertToIntegerNative<long>((y - floor + 0.5) * rowsPerUnit);

    /// <summary>The slot of the tile that holds the start of a run, which may have to grow or open for it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SlotFor(long x, long y, long runEnd)
    {
        int first = 2 * RowOf(y);
        (uint notAbove, uint notBelow) =
            Compare(lastX.Range(first, SlotsTested), lowY.Start + first, highY.Start + first, x, y);
        uint level = notAbove & notBelow;
        return level != 0
            ? first + BitOperations.TrailingZeroCount(level)
            : Integrate(x, y, runEnd, first, notAbove, notBelow);
    }

    /// <summary>
    /// Puts the start of a run, which lies between the open tiles, into one of them or a new one. Returns its slot.
    /// </summary>
    private int Integrate(long x, long y, long runEnd, int first, uint slotsBelow, uint slotsAbove)
    {
        int below = -1, above = -1;
        for (; slotsBelow != 0; slotsBelow &= slotsBelow - 1)
        {
            int slot = first + BitOperations.TrailingZeroCount(slotsBelow);
            below = y - lowY[slot] <= height ? slot : below;
        }

        for (; slotsAbove != 0; slotsAbove &= slotsAbove - 1)
        {
            int slot = first + BitOperations.TrailingZeroCount(slotsAbove);
            runEnd = Math.Min(runEnd, lowY[slot] - step);
            above = highY[slot] - y <= height ? slot : above;
        }

        // The paper's order: a tile in the home cell, then one from below, then one from above.
        bool isOnlyAboveAtHome = above >= 0 && below >= 0
            && RowOf(lowY[above]) == RowOf(y) && RowOf(highY[below]) != RowOf(y);
        if (isOnlyAboveAtHome || (above >= 0 && below < 0))
        {
            long openUntil = lastX[above];
            lastX[above] = Closed;
            tiles[places[above]] = tiles[places[above]] with { Y = y };
            return Occupy(x, openUntil, y, highY[above], places[above]);
        }

        if (below < 0)
        {
            tiles.AddTile(new Spot(x, y));
            below = Occupy(x, x + width, y, y, tiles.Count - 1);
        }

        highY[below] = Math.Min(runEnd, (lowY[below] + height) & -step);
        return below;
    }

    private readonly int Occupy(long x, long openUntil, long low, long high, int place)
    {
        int slot = 2 * (RowOf(low) + 1);
        slot += lastX[slot] >= x ? 1 : 0;
        lastX[slot] = openUntil;
        lowY[slot] = low;
        highY[slot] = high;
        places[slot] = place;
        return slot;
    }
}
