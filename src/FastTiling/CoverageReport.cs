namespace FastTiling;

/// <summary>What <see cref="CoverageVerifier"/> found.</summary>
public readonly record struct CoverageReport
{
    /// <summary>The number of points, or of specimen pixels, that were checked.</summary>
    public long Points { get; init; }

    /// <summary>The number of points left out, or of pixels that are not wholly covered.</summary>
    public long Uncovered { get; init; }

    /// <summary>The first such point, or the top-left corner of the first such pixel, in input coordinates.</summary>
    public Position? FirstUncovered { get; init; }

    /// <summary>Whether the tiles cover the whole specimen.</summary>
    public bool IsCovered => Uncovered == 0;
}
