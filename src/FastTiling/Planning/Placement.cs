using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>Tiles on the lattice, and what is known of them.</summary>
internal readonly record struct Placement(Block<Spot> Tiles)
{
    public int LowerBound { get; init; }

    public Block<WeightedPoint> Certificate { get; init; }

    /// <summary>Empty if there was no search.</summary>
    public Claims<Spot> Claims { get; init; }

    /// <summary>Whether the limit on tiles cut the cover short.</summary>
    public bool IsPartial { get; init; }
}
