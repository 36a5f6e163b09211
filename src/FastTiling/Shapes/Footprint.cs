using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Shapes;

/// <summary>
/// A tile's size in lattice units: a rectangle that fits inside it, which the paper's heuristics place, and the box
/// around it. For a rectangular tile the two are one. A tile's place is the low corner of the inner rectangle.
/// </summary>
/// <param name="Width">How far apart in x two demand points can be under the inner rectangle.</param>
/// <param name="Height">The same in y.</param>
/// <param name="PitchX">The distance between the columns of a plain grid.</param>
/// <param name="PitchY">The distance between its rows.</param>
internal readonly record struct Footprint(long Width, long Height, long PitchX, long PitchY)
{
    /// <summary>Coverage's tolerance on both sides of a tile, and a little more.</summary>
    private const double Tolerance = 2.5e-6;

    /// <summary>How far apart in x two demand points can be under the whole tile.</summary>
    public long FullWidth { get; init; } = Width;

    public long FullHeight { get; init; } = Height;

    /// <summary>Lattice units by which rounding may have parted two points that a true tile can hold.</summary>
    public long Slack { get; init; }

    /// <summary>Half a cell's side if a slanted border must pass outside a cell's whole square; otherwise 0.</summary>
    public long CellReach { get; init; }

    /// <summary>
    /// No true inner rectangle, with all its tolerance, holds two samples further apart in x than this.
    /// </summary>
    public long TrueWidth => Width + (long)(Width * Tolerance) + Slack;

    public long TrueHeight => Height + (long)(Height * Tolerance) + Slack;

    /// <summary>Demand further apart in x than this is out of any tile's reach, with a thousandth to spare.</summary>
    public long ReachX => FullWidth + (FullWidth >> 10) + Slack;

    public long ReachY => FullHeight + (FullHeight >> 10) + Slack;

    /// <summary>The inner rectangle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box At(Spot tile) => new(tile.X, tile.Y, tile.X + Width, tile.Y + Height);

    /// <summary>The box around the whole tile.</summary>
    public Box Around(Spot tile)
    {
        long x = tile.X + (Width >> 1) - (FullWidth >> 1), y = tile.Y + (Height >> 1) - (FullHeight >> 1);
        return new Box(x, y, x + FullWidth, y + FullHeight);
    }

    /// <summary>The tile that <see cref="Around"/> gives this box for.</summary>
    public Spot TileIn(in Box around) => CentredOn(around.X0 + (FullWidth >> 1), around.Y0 + (FullHeight >> 1));

    public Spot CentredOn(long x, long y) => new(x - (Width >> 1), y - (Height >> 1));

    public Spot CentreOf(Spot tile) => new(tile.X + (Width >> 1), tile.Y + (Height >> 1));

    /// <summary>Indexes the boxes around some tiles.</summary>
    public BoxIndex Index(Block<Spot> tiles, Arena arena)
    {
        Block<Box> boxes = arena.Allocate<Box>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            boxes[i] = Around(tiles[i]);
        return Index(boxes, arena);
    }

    /// <summary>
    /// Indexes boxes no larger than a tile. A tile of one cell has no width, so the pitch counts too.
    /// </summary>
    public BoxIndex Index(Block<Box> boxes, Arena arena) =>
        new(boxes, Math.Max(FullWidth, PitchX), Math.Max(FullHeight, PitchY), arena);

    /// <summary>Whether the inner rectangle can hold a box.</summary>
    public bool Holds(in Box box) => box.Width <= Width && box.Height <= Height;

    /// <summary>Whether the inner rectangle is larger than a box along some axis.</summary>
    public bool HasRoomBeside(in Box box) => box.Width < Width | box.Height < Height;

    /// <summary>The tile that holds a box and spends the rest of its size in an orientation's directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spot Holding(in Box box, Orientation toward) =>
        new(toward.Rightward ? box.X0 : box.X1 - Width, toward.Upward ? box.Y0 : box.Y1 - Height);

    /// <summary>
    /// A rectangle of whole cells. It holds a cell when it holds its centre, so it is one cell smaller.
    /// </summary>
    public static Footprint OfCells(long columns, long rows) =>
        new((columns - 1) * Cell.Size, (rows - 1) * Cell.Size, columns * Cell.Size, rows * Cell.Size);
}
