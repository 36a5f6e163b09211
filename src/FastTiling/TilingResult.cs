namespace FastTiling;

/// <summary>The figures of one solve.</summary>
public readonly record struct TilingResult
{
    /// <summary>The number of tiles.</summary>
    public int Count { get; init; }

    /// <summary>The number of points, or of specimen pixels, that were read.</summary>
    public long Points { get; init; }

    /// <summary>The time from the caller's data to the placed tiles, indexing included.</summary>
    public double SolveSeconds { get; init; }
}
