namespace FastTiling;

/// <summary>The figures of one solve.</summary>
public readonly record struct TilingResult
{
    /// <summary>The number of tiles.</summary>
    public int Count { get; init; }

    /// <summary>The number of points, or of specimen pixels, that were read.</summary>
    public long Points { get; init; }

    /// <summary>
    /// No full cover has fewer tiles than this, wherever they are placed. It is 0 if no bound was computed.
    /// </summary>
    public int LowerBound { get; init; }

    /// <summary>Whether the plan is a full cover that meets its lower bound.</summary>
    public bool IsOptimal => Count == LowerBound && Uncovered == 0 && OverlapMisses == 0;

    /// <summary>
    /// The points or pixels left out because of <see cref="TilingOptions.MaxTiles"/>. Otherwise it is 0.
    /// </summary>
    public long Uncovered { get; init; }

    /// <summary>
    /// The places where the overlap was given up because of <see cref="TilingOptions.MaxTiles"/>, counted as in
    /// <see cref="CoverageReport.OverlapMisses"/>. There may be some even if nothing is left out. Otherwise it is 0.
    /// </summary>
    public long OverlapMisses { get; init; }

    /// <summary>The objects that are too large for one tile, and are covered as areas.</summary>
    public long Oversized { get; init; }

    /// <summary>
    /// Under a budget, the sum of the weights, or without them the number of points, pixels or objects. Otherwise 0.
    /// </summary>
    public double TotalWorth { get; init; }

    /// <summary>The part of <see cref="TotalWorth"/> that is covered, done tiles included.</summary>
    public double CoveredWorth { get; init; }

    /// <summary>No plan with as many tiles has a greater <see cref="CoveredWorth"/> than this.</summary>
    public double WorthBound { get; init; }

    /// <summary>Whether a cancellation ended the solve early. The plan is valid all the same.</summary>
    public bool WasCancelled { get; init; }

    /// <summary>The route's cost under its metric: a length, or a time if speeds were given.</summary>
    public double Travel { get; init; }

    /// <summary>The time from the caller's data to the placed tiles: indexing is included, routing is not.</summary>
    public double SolveSeconds { get; init; }
}
