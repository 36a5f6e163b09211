namespace FastTiling.Geometry;

/// <summary>
/// A point of the solver's integer lattice. A tile is the spot at the low corner of its (inscribed) rectangle.
/// </summary>
internal readonly record struct Spot(long X, long Y)
{
    public bool Precedes(Spot other) => X < other.X || (X == other.X && Y < other.Y);
}
