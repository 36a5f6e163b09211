using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>The moving tiles of a piece, in its local frame.</summary>
internal readonly unsafe struct PieceTiles<TShape>
    where TShape : struct, IShape
{
    public readonly LocalFrame Frame;

    /// <summary>The tile that covers witnesses. A circle is a little smaller than the true one, so that a covered witness is truly covered.</summary>
    public readonly LocalTile Tile;

    private readonly Footprint footprint;
    private readonly Block<int> x, y;

    // Each tile's place again, in half cells, for scanning a vector of bytes at a time.
    private readonly Block<byte> columns, rows;

    public PieceTiles(Block<Box> boxes, in Footprint footprint, long step, bool isDense, Arena arena)
    {
        this.footprint = footprint;
        Frame = new LocalFrame(Construction.Groups.BoundsOf(boxes), footprint, step);

        // Dense demand slips through ever finer gaps unless each move closes its gap with something to spare.
        double spare = isDense || footprint.CellReach > 0 ? 0.003 * footprint.Radius : 0;
        int radius = Frame.Scale(footprint.Radius - (footprint.CellReach * Math.Sqrt(2)) - spare) - (step > 1 ? 1 : 0);
        Tile = TShape.IsCircle ? new LocalTile(2 * radius, 2 * radius, radius - 3) : new LocalTile(Frame.Scale(footprint.Width), Frame.Scale(footprint.Height), 0);
        Rim = TShape.IsCircle ? Frame.Scale(footprint.Radius) + 2 - radius : 0;
        (x, y, Near) = (arena.Allocate<int>(boxes.Length), arena.Allocate<int>(boxes.Length), arena.Allocate<int>(boxes.Length + 1));
        (columns, rows) = (arena.AllocateFilled((boxes.Length + 63) & ~63, byte.MaxValue), arena.AllocateFilled((boxes.Length + 63) & ~63, byte.MaxValue));
        for (int i = 0; i < boxes.Length; i++)
        {
            Local corner = Frame.ToLocal(new Spot(boxes[i].X0 + footprint.Radius, boxes[i].Y0 + footprint.Radius));
            this[i] = TShape.IsCircle ? new Local(corner.X - radius, corner.Y - radius) : corner;
        }
    }

    public static Local Nowhere => new(int.MinValue / 2, int.MinValue / 2);

    public int Count => x.Length;

    /// <summary>How far the true tile reaches past <see cref="Tile"/>.</summary>
    public int Rim { get; }

    /// <summary>The result of the latest <see cref="Find"/>, with room for one more.</summary>
    public Block<int> Near { get; }

    /// <summary>A tile's corner, or <see cref="Nowhere"/>.</summary>
    public Local this[int number]
    {
        get => new(x[number], y[number]);
        set
        {
            (x[number], y[number]) = value;
            (columns[number], rows[number]) = value == Nowhere ? (byte.MaxValue, byte.MaxValue) : ((byte)Frame.ColumnOf(2 * value.X), (byte)Frame.RowOf(2 * value.Y));
        }
    }

    public Spot OnLattice(int number)
    {
        if (!TShape.IsCircle)
            return Frame.ToLattice(this[number]);
        Spot centre = Frame.ToLattice(new Local(x[number] + (Tile.Width / 2), y[number] + (Tile.Width / 2)));
        return footprint.CentredOn(centre.X, centre.Y);
    }

    /// <summary>Lists the tiles whose box touches the box from <paramref name="low"/> to <paramref name="high"/>, and returns their number.</summary>
    public int Find(Local low, Local high)
    {
        low = new Local(Math.Max(low.X - Tile.Width, 0), Math.Max(low.Y - Tile.Height, 0));
        Vector<byte> left = new((byte)Frame.ColumnOf(2 * low.X)), top = new((byte)Frame.RowOf(2 * low.Y));
        Vector<byte> across = new Vector<byte>((byte)Frame.ColumnOf(2 * high.X)) - left, down = new Vector<byte>((byte)Frame.RowOf(2 * high.Y)) - top;
        int found = 0;
        for (int block = 0; block < columns.Length; block += 64)
        {
            ulong close = 0;
            for (int i = 0; i < 64; i += Vector<byte>.Count)
            {
                Vector<byte> column = Vector.Load(columns.Start + block + i) - left, row = Vector.Load(rows.Start + block + i) - top;
                close |= Lanes.ByteBits(Vector.Equals(Vector.Min(column, across), column) & Vector.Equals(Vector.Min(row, down), row)) << i;
            }

            for (; close != 0; close &= close - 1)
            {
                int number = Near[found] = block + BitOperations.TrailingZeroCount(close);
                found += ((uint)(x[number] - low.X) <= (uint)(high.X - low.X)) & ((uint)(y[number] - low.Y) <= (uint)(high.Y - low.Y)) ? 1 : 0;
            }
        }

        return found;
    }
}
