using CommunityToolkit.HighPerformance;
using FastTiling.Detection;

namespace FastTiling;

/// <summary>Finds the specimen in an overview photograph, leaning toward including too much.</summary>
public static class SpecimenDetector
{
    /// <summary>Writes 255 where there is specimen and 0 elsewhere.</summary>
    /// <param name="photograph">The rows' bytes.</param>
    /// <param name="format">The bytes of one pixel.</param>
    /// <param name="mask">A byte for each pixel. It must not share memory with the photograph.</param>
    /// <param name="minArea">Connected pieces with fewer pixels, their margin included, are dropped; 0 keeps all.</param>
    /// <exception cref="ArgumentException">The format is unknown, the sizes differ, or the area is negative.</exception>
    public static DetectionResult Detect(ReadOnlySpan2D<byte> photograph, PixelFormat format, Span2D<byte> mask, long minArea = 0)
    {
        RequireArea(minArea);
        int pixelBytes = Photograph.BytesPerPixel(format);
        if (photograph.IsEmpty && mask.IsEmpty)
            return default;
        if (photograph.Height != mask.Height || photograph.Width != (long)mask.Width * pixelBytes)
        {
            throw new ArgumentException(
                $"The photograph has {photograph.Height} rows of {photograph.Width} bytes, but the mask needs {mask.Height} rows of {(long)mask.Width * pixelBytes}.",
                nameof(mask));
        }

        var image = new Photograph(photograph, format);
        List<Patch> patches = Patch.SampleFlat(image);
        Contrast.Mark(image, Background.Fit(patches, GlassColour.Choose(patches)), mask);

        // An even specimen on pure white or black looks like empty glass inside padding.
        if (CountPixels(mask) == 0 && GlassColour.OfPadding(patches) is { } padding)
            Contrast.Mark(image, Background.Fit(patches, padding), mask);

        SlideEdges.Remove(mask);
        Margin.Add(mask);
        return DropSmallPieces(mask, minArea);
    }

    /// <summary>Clears the 8-connected pieces of a mask that have fewer than <paramref name="minArea"/> pixels. Every byte but 0 is specimen.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The area is negative.</exception>
    public static DetectionResult DropSmallPieces(Span2D<byte> mask, long minArea)
    {
        RequireArea(minArea);
        if (mask.IsEmpty)
            return default;

        long droppedPieces = 0, droppedPixels = 0;
        if (minArea > 1)
        {
            for (var piece = new PieceWalker(mask); piece.MoveNext();)
            {
                if (piece.Area >= minArea)
                    continue;
                piece.Fill(0);
                droppedPieces++;
                droppedPixels += piece.Area;
            }
        }

        return new DetectionResult { Pixels = CountPixels(mask), DroppedPieces = droppedPieces, DroppedPixels = droppedPixels };
    }

    private static long CountPixels(Span2D<byte> mask)
    {
        long pixels = 0;
        for (int y = 0; y < mask.Height; y++)
            pixels += mask.Width - System.MemoryExtensions.Count(mask.GetRowSpan(y), (byte)0);
        return pixels;
    }

    private static void RequireArea(long minArea)
    {
        if (minArea < 0)
            throw new ArgumentOutOfRangeException(nameof(minArea), $"The least area is {minArea}; it must be 0 or more.");
    }
}
