namespace FastTiling.Geometry;

/// <summary>A closed circle around a lattice point.</summary>
internal readonly record struct Disc(long X, long Y, long Radius)
{
    public Box Bounds => new(X - Radius, Y - Radius, X + Radius, Y + Radius);
}
