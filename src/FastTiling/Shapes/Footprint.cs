using FastTiling.Geometry;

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

    public Box At(Spot corner) => new(corner.X, corner.Y, corner.X + Width, corner.Y + Height);

    public Disc DiscAt(Spot corner) => new(corner.X + (Width / 2), corner.Y + (Height / 2), Radius);

    public bool Holds(in Box box) => box.Width <= Width && box.Height <= Height;
}
