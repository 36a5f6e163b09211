namespace FastTiling;

/// <summary>What <see cref="SpecimenDetector"/> found.</summary>
public readonly record struct DetectionResult
{
    /// <summary>The number of specimen pixels in the mask.</summary>
    public long Pixels { get; init; }

    /// <summary>The number of pieces that were dropped as too small.</summary>
    public long DroppedPieces { get; init; }

    /// <summary>The number of pixels in them.</summary>
    public long DroppedPixels { get; init; }
}
