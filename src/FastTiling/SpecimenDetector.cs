using CommunityToolkit.HighPerformance;

namespace FastTiling;

/// <summary>The bytes of one pixel of a photograph.</summary>
public enum PixelFormat
{
    /// <summary>One byte of brightness.</summary>
    Gray = 0,

    /// <summary>Red, green, blue.</summary>
    Rgb = 1,

    /// <summary>Blue, green, red.</summary>
    Bgr = 2,

    /// <summary>Red, green, blue, and a byte that is ignored.</summary>
    Rgbx = 3,

    /// <summary>Blue, green, red, and a byte that is ignored.</summary>
    Bgrx = 4,
}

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

/// <summary>Finds the specimen in an overview photograph, leaning toward including too much.</summary>
public static class SpecimenDetector
{
    /// <summary>Writes 255 where there is specimen and 0 elsewhere.</summary>
    /// <param name="photograph">The rows' bytes.</param>
    /// <param name="format">The bytes of one pixel.</param>
    /// <param name="mask">A byte for each pixel.</param>
    /// <param name="minArea">Connected pieces with fewer pixels are dropped; 0 keeps all.</param>
    public static DetectionResult Detect(ReadOnlySpan2D<byte> photograph, PixelFormat format, Span2D<byte> mask, long minArea = 0) =>
        throw new NotImplementedException();

    /// <summary>Clears the connected pieces of a mask that have fewer than <paramref name="minArea"/> pixels.</summary>
    public static DetectionResult DropSmallPieces(Span2D<byte> mask, long minArea) => throw new NotImplementedException();
}
