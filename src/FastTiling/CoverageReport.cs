namespace FastTiling;

/// <summary>What <see cref="CoverageVerifier"/> found.</summary>
public readonly record struct CoverageReport
{
    /// <summary>The number of points, objects or specimen pixels that were checked.</summary>
    public long Points { get; init; }

    /// <summary>The number of points or objects left out, or of pixels that are not wholly covered.</summary>
    public long Uncovered { get; init; }

    /// <summary>
    /// The first such point, middle of an object or top-left corner of a pixel, in input coordinates.
    /// </summary>
    public Position? FirstUncovered { get; init; }

    /// <summary>The objects that are too large for one tile, and so need only be covered as areas.</summary>
    public long Oversized { get; init; }

    /// <summary>The sum of the weights of what is left out, or without weights <see cref="Uncovered"/>.</summary>
    public double UncoveredWorth { get; init; }

    /// <summary>Whether the tiles cover the whole specimen.</summary>
    public bool IsCovered => Uncovered == 0;

    /// <summary>The number of tiles whose centre lies outside <see cref="TilingOptions.Limits"/>.</summary>
    public int CentresOutsideLimits { get; init; }

    /// <summary>
    /// Above 0 exactly if the overlap of <see cref="TilingOptions.OverlapX"/> is not kept. It counts the points that
    /// lie in a tile but not far enough inside one, or the pixels that hold the middle of a solid patch that is in no
    /// one tile. For polygons it counts areas, of no fixed size, that hold such a middle.
    /// </summary>
    public long OverlapMisses { get; init; }

    /// <summary>Whether the tiles cover the specimen, keep to the limits and overlap enough.</summary>
    public bool IsValid => IsCovered && CentresOutsideLimits == 0 && OverlapMisses == 0;
}
