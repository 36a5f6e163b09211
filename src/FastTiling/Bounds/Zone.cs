using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Bounds;

/// <summary>A lattice point of a certificate.</summary>
internal readonly record struct WeightedSpot(Spot Spot, int Weight);

/// <summary>Demand out of any tile's reach from all other zones, so that their bounds add up: a group, or part of a large one.</summary>
internal struct Zone
{
    public int Group;

    /// <summary>Boxes that hold this zone's demand and no other.</summary>
    public Block<Box> Patches;

    public int Bound;

    /// <summary>The most rounds that the strong bound has been given.</summary>
    public int RoundsTried;

    /// <summary>Set once more work cannot raise the bound.</summary>
    public bool IsSettled;

    /// <summary>The points that prove the bound. It has no room if no certificate is wanted.</summary>
    public BlockList<WeightedSpot> Proof;
}
