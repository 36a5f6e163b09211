namespace FastTiling;

/// <summary>What is known of a problem without solving it.</summary>
public readonly record struct TilingEstimate
{
    /// <summary>
    /// No full cover has fewer new tiles than this, by area alone. Points have no area, and that of polygons is
    /// measured from within, so a plan may need far more.
    /// </summary>
    public long LeastTiles { get; init; }

    /// <summary>Whether the tile is narrower or lower than a mask's pixel, which suggests a mistake of units.</summary>
    public bool IsTileSmallerThanPixel { get; init; }
}
