namespace FastTiling.IO;

/// <summary>A plan as it is saved: the tiles, and all that is needed to check them against the input.</summary>
/// <param name="Tile">The shape of every tile.</param>
/// <param name="Tiles">The tiles' centres.</param>
public sealed record PlanDocument(TileShape Tile, ReadOnlyMemory<Position> Tiles)
{
    /// <summary>The name of the method that placed the tiles, if known.</summary>
    public string? Method { get; init; }

    /// <summary>The number of points or specimen pixels in the input, if known.</summary>
    public long? Points { get; init; }

    /// <summary>No full cover has fewer tiles than this, if a bound was computed.</summary>
    public int? LowerBound { get; init; }

    /// <summary>The weighted points that prove <see cref="LowerBound"/>; empty if none were saved.</summary>
    public ReadOnlyMemory<WeightedPoint> Certificate { get; init; }

    /// <summary>The most tiles that were allowed, if there was a limit.</summary>
    public int? MaxTiles { get; init; }

    /// <summary>The number of points or pixels that the plan declares to be left out, if there was a limit.</summary>
    public long? Uncovered { get; init; }

    /// <summary>The time that solving took, if known.</summary>
    public double? SolveSeconds { get; init; }
}
