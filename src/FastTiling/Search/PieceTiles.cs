using System.Numerics;
using FastTiling.Construction;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>The moving tiles of a piece, in its local frame.</summary>
internal readonly unsafe struct PieceTiles<TShape>
    where TShape : struct, IShape
{
    public readonly LocalFrame Frame;

    /// <summary>
    /// The tile that covers witnesses. It may be a little smaller than the true one, so that a covered witness is truly
    /// covered.
    /// </summary>
    public readonly LocalTile Tile;

    private readonly TShape shape;

    /// <summary>The corners that the travel limits allow.</summary>
    private readonly Box allowed;

    private readonly Block<int> x, y;

    // Each tile's place again, in half cells, for scanning a vector of bytes at a time.
    private readonly Block<byte> columns, rows;

    public PieceTiles(Block<Box> boxes, in TShape shape, long step, bool isDense, Arena arena)
    {
        this.shape = shape;
        Footprint footprint = shape.Footprint;
        Box region = Groups.BoundsOf(boxes);
        Frame = new LocalFrame(region, footprint, step);
        Tile = shape.Inner(Frame, step, isDense);
        Box near = region.Grown(2 * footprint.FullWidth, 2 * footprint.FullHeight);
        Local low = CornerOf(shape.Around(shape.Confined(new Spot(near.X0, near.Y0))));
        Local high = CornerOf(shape.Around(shape.Confined(new Spot(near.X1, near.Y1))));
        allowed = new Box(low.X, low.Y, high.X, high.Y);
        x = arena.Allocate<int>(boxes.Length);
        y = arena.Allocate<int>(boxes.Length);
        Near = arena.Allocate<int>(boxes.Length + 1);
        int padded = (boxes.Length + 63) & ~63;
        columns = arena.AllocateFilled(padded, byte.MaxValue);
        rows = arena.AllocateFilled(padded, byte.MaxValue);
        for (int i = 0; i < boxes.Length; i++)
            this[i] = CornerOf(boxes[i]);
    }

    public static Local Nowhere => new(int.MinValue / 2, int.MinValue / 2);

    public int Count => x.Length;

    /// <summary>The result of the latest <see cref="Find"/>, with room for one more.</summary>
    public Block<int> Near { get; }

    /// <summary>A tile's corner, or <see cref="Nowhere"/>.</summary>
    public Local this[int number]
    {
        get => new(x[number], y[number]);
        set
        {
            (x[number], y[number]) = value;
            columns[number] = value == Nowhere ? byte.MaxValue : (byte)Frame.ColumnOf(2 * value.X);
            rows[number] = value == Nowhere ? byte.MaxValue : (byte)Frame.RowOf(2 * value.Y);
        }
    }

    public Spot OnLattice(int number)
    {
        Spot pivot = Frame.ToLattice(new Local(x[number] + Tile.Pivot, y[number] + Tile.Pivot));
        var corner = new Spot(pivot.X - Tile.LatticePivot, pivot.Y - Tile.LatticePivot);
        return shape.Confined(shape.Footprint.TileIn(Box.At(corner)));
    }

    /// <summary>
    /// A corner within the travel limits for a tile that is to hold a point, as near to the wanted one as is cheap to
    /// find. Both corners are offsets from that point.
    /// </summary>
    public Local Confined(Local wanted, Local point)
    {
        const int Halvings = 12;
        Local corner = Nearest(wanted, point);
        if (corner == wanted || HoldsOrigin(corner))
            return corner;

        Local best = Nearest(new Local(-Tile.Width / 2, -Tile.Height / 2), point);
        for (int i = 0; i < Halvings; i++)
        {
            var between = new Local((best.X + corner.X) >> 1, (best.Y + corner.Y) >> 1);
            if (HoldsOrigin(between))
                best = between;
            else
                corner = between;
        }

        return best;
    }

    /// <summary>
    /// Lists the tiles whose box touches the box from <paramref name="low"/> to <paramref name="high"/>, and returns
    /// their number.
    /// </summary>
    public int Find(Local low, Local high)
    {
        low = new Local(Math.Max(low.X - Tile.Width, 0), Math.Max(low.Y - Tile.Height, 0));
        Vector<byte> left = new((byte)Frame.ColumnOf(2 * low.X)), top = new((byte)Frame.RowOf(2 * low.Y));
        Vector<byte> across = new Vector<byte>((byte)Frame.ColumnOf(2 * high.X)) - left;
        Vector<byte> down = new Vector<byte>((byte)Frame.RowOf(2 * high.Y)) - top;
        int found = 0;
        for (int block = 0; block < columns.Length; block += 64)
        {
            ulong close = 0;
            for (int i = 0; i < 64; i += Vector<byte>.Count)
            {
                Vector<byte> column = Vector.Load(columns.Start + block + i) - left;
                Vector<byte> row = Vector.Load(rows.Start + block + i) - top;
                Vector<byte> inColumns = Vector.Equals(Vector.Min(column, across), column);
                close |= Lanes.ByteBits(inColumns & Vector.Equals(Vector.Min(row, down), row)) << i;
            }

            for (; close != 0; close &= close - 1)
            {
                // Written always and counted if it touches, since a branch here is often mispredicted.
                int number = block + BitOperations.TrailingZeroCount(close);
                bool touchesX = (uint)(x[number] - low.X) <= (uint)(high.X - low.X);
                bool touchesY = (uint)(y[number] - low.Y) <= (uint)(high.Y - low.Y);
                Near[found] = number;
                found += touchesX & touchesY ? 1 : 0;
            }
        }

        return found;
    }

    private Local CornerOf(in Box around)
    {
        Local pivot = Frame.ToLocal(new Spot(around.X0 + Tile.LatticePivot, around.Y0 + Tile.LatticePivot));
        return new Local(pivot.X - Tile.Pivot, pivot.Y - Tile.Pivot);
    }

    private Local Nearest(Local corner, Local origin)
    {
        Spot inside = allowed.Nearest(new Spot(origin.X + corner.X, origin.Y + corner.Y));
        return new Local((int)inside.X - origin.X, (int)inside.Y - origin.Y);
    }

    private bool HoldsOrigin(Local corner) => TShape.Contains((uint)-corner.X, (uint)-corner.Y, Tile.Box);
}
