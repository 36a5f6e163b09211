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

    /// <summary>The number of tiles whose centre lies outside <see cref="TilingOptions.Limits"/>.</summary>
    public int CentresOutsideLimits { get; init; }

    /// <summary>
    /// For a mask, the places where a patch as large as the overlap lies whole in the specimen but in no one tile.
    /// Patches are tried with their middles at every pixel's top-left corner and centre, not in between.
    /// </summary>
    public long OverlapMisses { get; init; }

    /// <summary>Whether the tiles cover the specimen, keep to the limits and overlap enough.</summary>
    public bool IsValid => IsCovered && CentresOutsideLimits == 0 && OverlapMisses == 0;
}
