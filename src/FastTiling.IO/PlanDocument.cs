namespace FastTiling.IO;

/// <summary>A plan as it is saved: the tiles, and all that is needed to check them against the input.</summary>
/// <param name="Tile">The shape of every tile; <c>default</c> for a bare list of positions.</param>
/// <param name="Tiles">The tiles' centres in stage units, in visiting order.</param>
public sealed record PlanDocument(TileShape Tile, ReadOnlyMemory<Position> Tiles)
{
    /// <summary>The name of the method that placed the tiles, if known.</summary>
    public string? Method { get; init; }

    /// <summary>The number of points, specimen pixels or polygon vertices in the input, if known.</summary>
    public long? Points { get; init; }

    /// <summary>No full cover has fewer tiles than this, if a bound was computed.</summary>
    public int? LowerBound { get; init; }

    /// <summary>The weighted points that prove <see cref="LowerBound"/>; empty if none were saved.</summary>
    public ReadOnlyMemory<WeightedPoint> Certificate { get; init; }

    /// <summary>The most tiles that were allowed, if there was a limit.</summary>
    public int? MaxTiles { get; init; }

    /// <summary>The number of points, pixels or pieces of polygons that the plan declares to be left out, if there was a limit.</summary>
    public long? Uncovered { get; init; }

    /// <summary>The time that solving took, if known.</summary>
    public double? SolveSeconds { get; init; }

    /// <summary>The user's name for the plan. Position lists number its tiles after it.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// The unit of the centres, the tile and the other lengths, after any calibration; null if it is not known.
    /// Position lists that have a unit convert from it, and take null for micrometres.
    /// </summary>
    public LengthUnit? Unit { get; init; }

    /// <summary>The map from the input onto the stage.</summary>
    public Calibration Calibration { get; init; }

    /// <summary>How far inside a field the specimen lies.</summary>
    public double Margin { get; init; }

    /// <summary>The overlap along x.</summary>
    public double OverlapX { get; init; }

    /// <summary>The overlap along y.</summary>
    public double OverlapY { get; init; }

    /// <summary>Where centres may lie, if that is limited.</summary>
    public TravelLimits? Limits { get; init; }

    /// <summary>How the tiles were ordered, if known.</summary>
    public RouteOptions? Route { get; init; }

    /// <summary>The route's cost under its metric, if known.</summary>
    public double? Travel { get; init; }

    /// <summary>How the input was read, if known.</summary>
    public ReadOptions? ReadOptions { get; init; }

    /// <summary>Where the <see cref="Geography.LocalMap"/> touches the ground. If it is set, centres are longitude (x) and latitude (y), and lengths are metres.</summary>
    public Position? ProjectionCentre { get; init; }

    /// <summary>Whether the tile's shape is known.</summary>
    public bool HasTile => Tile != default;

    /// <summary>The calibration, margin, overlap and limits, as the verifiers take them.</summary>
    public TilingOptions Requirements => new() { Calibration = Calibration, Margin = Margin, OverlapX = OverlapX, OverlapY = OverlapY, Limits = Limits };
}
