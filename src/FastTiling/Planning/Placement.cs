using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>Tiles on the lattice, and what is known of them.</summary>
internal readonly record struct Placement(Block<Spot> Tiles)
{
    public int LowerBound { get; init; }

    public Block<WeightedPoint> Certificate { get; init; }

    /// <summary>Whether the limit on tiles cut the cover short.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>What one solve gives, in the workspace.</summary>
/// <param name="Centres">The tiles' centres on the stage.</param>
/// <param name="Points">The number of points, pixels or vertices that were read.</param>
/// <param name="Placement">The same tiles on the lattice.</param>
internal readonly record struct Outcome(Block<Position> Centres, long Points, Placement Placement);
