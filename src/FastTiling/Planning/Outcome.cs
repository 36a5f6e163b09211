using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>
/// What one solve gives, on the stage and in the workspace. Its members are those of a <see cref="Placement"/>.
/// </summary>
/// <param name="Points">The number of points, pixels or vertices that were read.</param>
internal readonly record struct Outcome(long Points)
{
    public Block<Position> Centres { get; init; }

    public int LowerBound { get; init; }

    public Block<WeightedPoint> Certificate { get; init; }

    public Claims<Position> Claims { get; init; }

    public bool IsPartial { get; init; }

    public long Oversized { get; init; }

    /// <summary>If the plan is partial, the least worth that any plan of as many tiles leaves out.</summary>
    public double LeastLoss { get; init; }

    /// <summary>The time that it took to put the specimen on its lattice, which cannot be stopped.</summary>
    public double SetupSeconds { get; init; }
}
