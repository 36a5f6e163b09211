using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>An object, as the planner hands it to the grid.</summary>
/// <param name="Region">The centres that hold it.</param>
/// <param name="Id">Its index in the caller's specimen.</param>
/// <param name="Worth">Its weight as a whole number, so that no sum depends on its order.</param>
internal readonly record struct Item(Region Region, int Id, long Worth);

/// <summary>The objects' regions in buckets, as a struct of arrays, and how many tiles hold each.</summary>
/// <remarks>
/// A region is filed under its high corner, in columns one tile wide and in finer rows. The buckets are kept as one
/// sorted key for each object and found by bisection, so an outlier costs nothing. The regions that can hold a centre
/// are then one run in each of two columns. Each list that a query returns lasts until the next query.
/// </remarks>
internal readonly unsafe struct ObjectGrid<TKind> : IHolding
    where TKind : struct, IRegionKind
{
    private const int RowsPerTile = 16;
    private const int RowBits = 31;

    /// <summary>Buckets further than this from the origin's are one with the last.</summary>
    private const long Farthest = (1L << (RowBits - 1)) - 2;

    /// <summary>No region is wider than this many tiles.</summary>
    private const double Widest = 1.0001;

    private readonly Block<long> keys;
    private readonly Block<double> x0, y0, x1, y1;
    private readonly Block<int> found;
    private readonly Position origin;
    private readonly double width, height, columnsPerUnit, rowsPerUnit;

    public ObjectGrid(Block<Item> items, TileShape tile, Region limits, Arena arena)
    {
        Count = items.Length;
        Limits = limits;
        (width, height) = (tile.Width * Widest, tile.Height * Widest);
        (columnsPerUnit, rowsPerUnit) = (1 / width, RowsPerTile / height);
        origin = Typical(items);
        long padded = (long)Count + Lanes.Padding;
        keys = arena.Allocate<long>(padded);
        keys.Span[Count..].Fill(long.MaxValue);
        (x0, y0) = (arena.Allocate<double>(padded), arena.Allocate<double>(padded));
        (x1, y1) = (arena.Allocate<double>(padded), arena.Allocate<double>(padded));
        Covers = arena.AllocateFilled<long>(padded);
        Worths = arena.Allocate<long>(Count);
        Ids = arena.Allocate<int>(Count);
        found = arena.Allocate<int>(padded);

        using Arena.Scope scope = arena.BeginScope();
        Block<Spot> order = arena.Allocate<Spot>(Count);
        for (int i = 0; i < Count; i++)
            order[i] = new Spot(Key(ColumnOf(items[i].Region.X1), RowOf(items[i].Region.Y1)), i);
        SpotSorter.Sort(order, arena);
        for (int i = 0; i < Count; i++)
        {
            ref Item item = ref items[(int)order[i].Y];
            keys[i] = order[i].X;
            (x0[i], y0[i], x1[i], y1[i]) = item.Region;
            Worths[i] = item.Worth;
            Ids[i] = item.Id;
        }
    }

    public int Count { get; }

    /// <summary>Where a centre may lie.</summary>
    public Region Limits { get; }

    /// <summary>
    /// The number of tiles that hold each object. It is as wide as a coordinate, to share its vector lanes.
    /// </summary>
    public Block<long> Covers { get; }

    public Block<long> Worths { get; }

    public Block<int> Ids { get; }

    public (double Width, double Height) Tile => (width, height);

    public Region this[int item]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(x0[item], y0.Start[item], x1.Start[item], y1.Start[item]);
    }

    /// <summary>A centre that is sure to hold an object.</summary>
    public Position HomeOf(int item) => Limits.Nearest(this[item].Middle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int item, Position centre) => TKind.Holds(this[item], centre);

    public int Corners(int item, int other, Span<Position> places) =>
        TKind.Corners(this[item], this[other], item == other, Limits, places);

    /// <summary>The objects that a tile holds, in rising order.</summary>
    public Block<int> Held(Position centre) => Find(centre, mostCovers: long.MaxValue);

    public Block<int> Uncovered(Position centre) => Find(centre, mostCovers: 0);

    /// <summary>The worth that a tile would add.</summary>
    public long Gain(Position centre)
    {
        long gain = 0;
        foreach (int item in Uncovered(centre))
            gain += Worths[item];
        return gain;
    }

    /// <summary>Adds a tile to the counts, or with -1 takes it away.</summary>
    public void Tally(Position centre, int change)
    {
        foreach (int item in Held(centre))
            Covers[item] += change;
    }

    public void UncoverAll() => Covers.Span.Clear();

    /// <summary>Covers with just these tiles, and returns their worth.</summary>
    public long CoverWith(Block<Position> tiles)
    {
        UncoverAll();
        long worth = 0;
        foreach (Position tile in tiles)
        {
            foreach (int item in Held(tile))
                worth += Covers[item]++ == 0 ? Worths[item] : 0;
        }

        return worth;
    }

    /// <summary>The objects whose region's box meets this one's, itself included, in rising order.</summary>
    public Block<int> Neighbours(int item)
    {
        Region own = this[item];
        int count = 0;
        for (long column = ColumnOf(own.X0), last = ColumnOf(own.X1 + width); column <= last; column++)
        {
            long end = Key(column, RowOf(own.Y1 + height));
            for (int i = First(Key(column, RowOf(own.Y0))); keys[i] <= end; i++)
            {
                found[count] = i;
                count += (x0[i] <= own.X1) & (x1[i] >= own.X0) & (y0[i] <= own.Y1) & (y1[i] >= own.Y0) ? 1 : 0;
            }
        }

        return found.Slice(0, count);
    }

    /// <summary>The first object of the column that lies so many after an object's own.</summary>
    public int ColumnAfter(int item, int columns) => First(((keys[item] >> RowBits) + columns) << RowBits);

    private static long Key(long column, long row) => (column << RowBits) + row;

    private static long Bucket(double value) =>
        double.ConvertToIntegerNative<long>(double.MinNative(double.MaxNative(value, -Farthest), Farthest) + Farthest);

    /// <summary>The median of a few corners, which an outlier does not move.</summary>
    private static Position Typical(Block<Item> items)
    {
        const int Samples = 9;
        Span<double> x = stackalloc double[Samples], y = stackalloc double[Samples];
        for (int i = 0; i < Samples; i++)
            (_, _, x[i], y[i]) = items.Length == 0 ? default : items[(int)((long)i * items.Length / Samples)].Region;
        x.Sort();
        y.Sort();
        return new Position(x[Samples / 2], y[Samples / 2]);
    }

    private long ColumnOf(double x) => Bucket((x - origin.X) * columnsPerUnit);

    private long RowOf(double y) => Bucket((y - origin.Y) * rowsPerUnit);

    /// <summary>The first object whose key is at least this one. It bisects without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int First(long key)
    {
        long* low = keys.Start;
        nint length = Count;
        for (; length > 1; length -= length >> 1)
            low += (length >> 1) & (nint)((low[length >> 1] - key) >> 63);
        return (int)(low - keys.Start) + (length == 1 && *low < key ? 1 : 0);
    }

    private Block<int> Find(Position centre, long mostCovers)
    {
        long firstRow = RowOf(centre.Y), lastRow = RowOf(centre.Y + height);
        Vector<long> most = new(mostCovers);
        int* next = found.Start;
        for (long column = ColumnOf(centre.X), last = ColumnOf(centre.X + width); column <= last; column++)
        {
            long end = Key(column, lastRow);
            for (int i = First(Key(column, firstRow)); keys.Start[i] <= end; i += Vector<double>.Count)
            {
                Vector<long> holds = TKind.Hold(
                    Vector.Load(x0.Start + i),
                    Vector.Load(y0.Start + i),
                    Vector.Load(x1.Start + i),
                    Vector.Load(y1.Start + i),
                    centre);
                holds &= Vector.LessThanOrEqual(Vector.Load(Covers.Start + i), most)
                    & Vector.LessThanOrEqual(Vector.Load(keys.Start + i), new Vector<long>(end));
                uint bits = Lanes.Bits(holds);
                for (int lane = 0; lane < Vector<double>.Count; lane++)
                {
                    *next = i + lane;
                    next += (bits >> lane) & 1;
                }
            }
        }

        return found.Slice(0, (int)(next - found.Start));
    }
}
