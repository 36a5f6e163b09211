using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Shapes;

/// <summary>A tile's size in lattice units.</summary>
/// <param name="Width">How far apart in x two demand points can be under the tile, or under a circle's inscribed square.</param>
/// <param name="Height">The same in y.</param>
/// <param name="PitchX">The distance between the columns of a plain grid.</param>
/// <param name="PitchY">The distance between its rows.</param>
/// <param name="Radius">A circle's radius; 0 for a rectangle.</param>
internal readonly record struct Footprint(long Width, long Height, long PitchX, long PitchY, long Radius)
{
    public bool IsCircle => Radius > 0;

    /// <summary>Lattice units by which rounding may have brought two points that a true tile can hold further apart than the tile.</summary>
    public long Slack { get; init; }

    /// <summary>Half a cell's side if the tile is a circle that must hold a cell's whole square; otherwise 0.</summary>
    public long CellReach { get; init; }

    /// <summary>How far apart in x two demand points can be under the whole tile.</summary>
    public long FullWidth => IsCircle ? 2 * Radius : Width;

    public long FullHeight => IsCircle ? 2 * Radius : Height;

    /// <summary>No true rectangle, with all of coverage's tolerance, holds two samples further apart in x than this.</summary>
    public long TrueWidth => Width + (long)(Width * 2.5e-6) + Slack;

    public long TrueHeight => Height + (long)(Height * 2.5e-6) + Slack;

    /// <summary>Demand further apart in x than this is out of any tile's reach, with room to spare.</summary>
    public long ReachX => FullWidth + (FullWidth >> 10) + Slack;

    public long ReachY => FullHeight + (FullHeight >> 10) + Slack;

    /// <summary>The tile that <see cref="Around"/> gives this box for.</summary>
    public Spot TileIn(in Box around) => IsCircle ? CentredOn(around.X0 + Radius, around.Y0 + Radius) : new(around.X0, around.Y0);

    /// <summary>The box around the whole tile.</summary>
    public Box Around(Spot corner) => IsCircle ? DiscAt(corner).Bounds : At(corner);

    public Spot CentredOn(long x, long y) => new(x - (Width / 2), y - (Height / 2));

    public Box At(Spot corner) => new(corner.X, corner.Y, corner.X + Width, corner.Y + Height);

    public Disc DiscAt(Spot corner) => new(corner.X + (Width / 2), corner.Y + (Height / 2), Radius);

    /// <summary>Indexes the boxes around some tiles.</summary>
    public BoxIndex Index(Block<Spot> tiles, Arena arena)
    {
        Block<Box> boxes = arena.Allocate<Box>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            boxes[i] = Around(tiles[i]);
        return Index(boxes, arena);
    }

    /// <summary>Indexes boxes no larger than a tile. A tile of one cell has no width, so the pitch keeps the index's cells from vanishing.</summary>
    public BoxIndex Index(Block<Box> boxes, Arena arena) => new(boxes, Math.Max(FullWidth, PitchX), Math.Max(FullHeight, PitchY), arena);

    public bool Holds(in Box box) => box.Width <= Width && box.Height <= Height;
}
