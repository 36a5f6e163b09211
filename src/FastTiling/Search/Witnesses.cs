using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Construction;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>
/// The few demand points that the search watches, and who covers them. Each sits in a slot of its cell, for moves,
/// and also in the list of the one tile that covers it or in the list of the uncovered, for weighing placements.
/// </summary>
internal unsafe struct Witnesses<TShape>
    where TShape : struct, IShape
{
    public const int MostOwned = 64;
    public const int MostUncovered = 1024;

    private const int SlotsPerCell = 48;

    /// <summary>A witness's cover is the sum of this and the tile's number over the tiles that cover it.</summary>
    private const int OneTile = 1 << 20;

    private const int FarAway = int.MinValue / 2;

    private readonly LocalFrame frame;
    private readonly LocalTile tile;
    private readonly int tileCount;
    private readonly Block<int> firstSlots, usedSlots, x, y, listed;
    private readonly Block<Witness> witnesses;
    private int slotsGiven;

    public Witnesses(in LocalFrame frame, in LocalTile tile, int tileCount, int occupiedCells, Arena arena)
    {
        this.frame = frame;
        this.tile = tile;
        this.tileCount = tileCount;
        firstSlots = arena.AllocateFilled<int>(frame.Cells);
        usedSlots = arena.AllocateFilled<int>(frame.Cells);
        x = arena.Allocate<int>(occupiedCells * SlotsPerCell);
        y = arena.Allocate<int>(occupiedCells * SlotsPerCell);
        witnesses = arena.Allocate<Witness>(occupiedCells * SlotsPerCell);
        Lists = new WeightedList((tileCount * MostOwned) + MostUncovered, arena);
        listed = arena.Allocate<int>((tileCount * MostOwned) + MostUncovered);
        Lengths = arena.AllocateFilled<int>(tileCount + 1);
        Losses = arena.AllocateFilled<int>(tileCount + 1 + Lanes.Padding);
    }

    /// <summary>
    /// List i starts at i * <see cref="MostOwned"/>. The one after the last tile's holds the uncovered.
    /// </summary>
    public WeightedList Lists { get; }

    public Block<int> Lengths { get; }

    /// <summary>The weight that each tile alone covers.</summary>
    public Block<int> Losses { get; }

    public readonly int UncoveredStart => tileCount * MostOwned;

    public readonly int UncoveredCount => Lengths[tileCount];

    public static int CoverBy(int tileNumber) => OneTile + tileNumber;

    /// <summary>The heavier of two uncovered witnesses.</summary>
    public readonly Local HeavierUncovered(int first, int second)
    {
        bool takesSecond = Lists.Weights[UncoveredStart + second] > Lists.Weights[UncoveredStart + first];
        int place = UncoveredStart + (takesSecond ? second : first);
        return new Local(Lists.X[place], Lists.Y[place]);
    }

    /// <summary>Adds a witness. In a full cell it takes the place of the one that has been idle longest.</summary>
    public void Add(Local point, int cover, int weight, int now)
    {
        int cell = frame.CellOf(point);
        if (usedSlots[cell] == 0)
        {
            firstSlots[cell] = slotsGiven;
            slotsGiven += SlotsPerCell;
            x.Slice(firstSlots[cell], SlotsPerCell).Span.Fill(FarAway);
        }

        int slot = firstSlots[cell], end = slot + usedSlots[cell];
        for (int i = slot; i < end; i++)
        {
            if (x[i] == point.X && y[i] == point.Y)
                return;
            slot = witnesses[i].LastUncovered < witnesses[slot].LastUncovered ? i : slot;
        }

        if (usedSlots[cell] < SlotsPerCell)
            slot = firstSlots[cell] + usedSlots[cell]++;
        else
            Unlist(slot, now);
        x[slot] = point.X;
        y[slot] = point.Y;
        witnesses[slot] = new Witness { Cover = cover, Weight = weight, LastUncovered = now };
        List(slot);
    }

    /// <summary>
    /// Updates the witnesses that are under a tile at <paramref name="here"/> but not at <paramref name="there"/>.
    /// </summary>
    /// <param name="here">The tile's corner.</param>
    /// <param name="there">Its other corner.</param>
    /// <param name="change">What to add to their cover.</param>
    /// <param name="now">The step.</param>
    public readonly void Change(Local here, Local there, int change, int now)
    {
        Vector<uint> width = new((uint)tile.Width), height = new((uint)tile.Height);
        Vector<uint> hereX = new((uint)here.X);
        Vector<uint> hereY = new((uint)here.Y);
        Vector<uint> thereX = new((uint)there.X);
        Vector<uint> thereY = new((uint)there.Y);
        int firstCell = frame.CellOf(here);
        for (int corner = 0; corner < 4; corner++)
        {
            int cell = firstCell + (corner & 1) + ((corner >> 1) * frame.Rows);
            int first = firstSlots[cell], used = usedSlots[cell];
            ulong changed = 0;
            for (int i = 0; i < used; i += Lanes.Count)
            {
                Vector<uint> px = Vector.Load((uint*)x.Start + first + i), py = Vector.Load((uint*)y.Start + first + i);
                Vector<uint> inHere = TShape.Contains(px - hereX, py - hereY, width, height);
                Vector<uint> inThere = TShape.Contains(px - thereX, py - thereY, width, height);
                changed |= (ulong)Lanes.Bits(Vector.AndNot(inHere, inThere)) << i;
            }

            for (; changed != 0; changed &= changed - 1)
            {
                int slot = first + BitOperations.TrailingZeroCount(changed);
                Unlist(slot, now);
                witnesses[slot].Cover += change;
                List(slot);
            }
        }
    }

    /// <summary>Makes each uncovered witness heavier.</summary>
    public readonly void Press()
    {
        const int Heaviest = 1 << 19;
        int* weights = Lists.Weights.Start + UncoveredStart;
        for (int i = 0, count = UncoveredCount; i < count; i += Lanes.Count)
            Vector.Min(Vector.Load(weights + i) + Vector<int>.One, new Vector<int>(Heaviest)).Store(weights + i);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int ListOf(int cover) => cover == 0 ? tileCount : cover - OneTile;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void List(int slot)
    {
        ref Witness witness = ref witnesses[slot];
        witness.Place = -1;
        if (witness.Cover >= 2 * OneTile)
            return;

        // One that does not fit goes unwatched. The check of the full demand still sees it.
        int list = ListOf(witness.Cover);
        if (Lengths[list] == (list == tileCount ? MostUncovered : MostOwned))
            return;
        int place = (list * MostOwned) + Lengths[list]++;
        witness.Place = place;
        Lists.X[place] = x[slot];
        Lists.Y[place] = y[slot];
        Lists.Weights[place] = witness.Weight;
        listed[place] = slot;
        Losses[list] += witness.Weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly void Unlist(int slot, int now)
    {
        ref Witness witness = ref witnesses[slot];
        int place = witness.Place;
        if (place < 0)
            return;
        int list = ListOf(witness.Cover), last = (list * MostOwned) + --Lengths[list];
        witness.LastUncovered = list == tileCount ? now : witness.LastUncovered;
        witness.Weight = Lists.Weights[place];
        Losses[list] -= witness.Weight;
        Lists.X[place] = Lists.X[last];
        Lists.Y[place] = Lists.Y[last];
        Lists.Weights[place] = Lists.Weights[last];
        listed[place] = listed[last];
        witnesses[listed[place]].Place = place;
    }

    private struct Witness
    {
        public int Cover, Weight, Place, LastUncovered;
    }
}
