using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Bounds;

/// <summary>A lattice point of a certificate.</summary>
internal readonly record struct WeightedSpot(Spot Spot, int Weight);

/// <summary>Work on the bound of one zone.</summary>
/// <param name="Zone">The zone's index.</param>
/// <param name="Size">The number of its shares.</param>
/// <param name="IsStrong">Whether it is the linear program, and not the cheap bound.</param>
/// <param name="Rounds">The program's rounds, or the sides from which the cheap bound is picked.</param>
/// <param name="Goal">The bound at which the program may stop.</param>
internal readonly record struct ZoneTask(int Zone, int Size, bool IsStrong, int Rounds, int Goal)
{
    /// <summary>What a round costs for each share, in steps of the search.</summary>
    public const int StepsPerShare = 16;

    /// <summary>Whether the program may go on from the coarse mesh to the fine one.</summary>
    public bool MayRefine { get; init; }

    public long Steps => (long)Rounds * StepsPerShare * Size;
}

/// <summary>
/// Demand out of any tile's reach from all other zones, so that their bounds add up: a group, or part of a large one.
/// </summary>
internal struct Zone
{
    /// <summary>The most points that the strong bound weighs, for each share.</summary>
    public const int PointsPerShare = 48;

    public int Group;

    /// <summary>Boxes that hold this zone's demand and no other.</summary>
    public Block<Box> Shares;

    public int Bound;

    /// <summary>The most rounds that the strong bound has been given.</summary>
    public int RoundsTried;

    /// <summary>Set once more work cannot raise the bound.</summary>
    public bool IsSettled;

    /// <summary>The points that prove the bound. It has no room if no certificate is wanted.</summary>
    public BlockList<WeightedSpot> Proof;
}
