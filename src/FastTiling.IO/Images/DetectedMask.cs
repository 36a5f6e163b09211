using CommunityToolkit.HighPerformance;

namespace FastTiling.IO.Images;

/// <summary>What detection finds in a photograph, or in any picture of a stack.</summary>
/// <param name="Pixels">A byte for each pixel, non-zero for specimen.</param>
/// <param name="Dropped">The same for what was seen and left out.</param>
/// <param name="Result">The figures.</param>
/// <param name="Preview">Makes a picture of the first page.</param>
internal sealed record DetectedMask(byte[] Pixels, byte[] Dropped, DetectionResult Result, Lazy<Preview> Preview)
{
    /// <param name="image">The pictures.</param>
    /// <param name="options">The sensitivity, the threads and whether to invert.</param>
    /// <param name="minArea">In the pictures' own pixels.</param>
    public static DetectedMask Of(ImageStack image, ReadOptions options, long minArea)
    {
        (int width, int height) = (image.Format.Width, image.Format.Height);
        Span2D<byte> Rows(byte[] pixels) => new(pixels, height, width);

        // Small pieces are those of the final mask.
        bool isFinal = !options.Invert && image.Area == image.Format.Area;
        var settings = new DetectionOptions
        {
            Sensitivity = options.Sensitivity ?? 1,
            Threads = options.Threads,
            MinArea = isFinal ? minArea : 0,
        };
        DetectedMask? union = null;
        foreach (ImagePage page in image.Pages())
        {
            var photograph = new PhotographPixels(page);
            byte[] pixels = new byte[page.Area], dropped = new byte[page.Area];
            DetectionResult result =
                SpecimenDetector.Detect(photograph.AsPhotograph(), Rows(pixels), settings, Rows(dropped));
            var found = new DetectedMask(pixels, dropped, result, new(() => Images.Preview.Of(photograph)));
            found = options.Invert ? found.Inverted() : found;
            union = union?.With(found) ?? found;
        }

        if (isFinal)
            return union!;

        byte[] before = [.. union!.Pixels];
        DetectionResult left = SpecimenDetector.DropSmallPieces(Rows(union.Pixels), minArea);
        for (int i = 0; i < before.Length; i++)
            union.Dropped[i] = (byte)((union.Dropped[i] | before[i]) & ~union.Pixels[i]);
        return union with
        {
            Result = union.Result with
            {
                Pixels = left.Pixels,
                DroppedPieces = left.DroppedPieces,
                DroppedPixels = left.DroppedPixels,
            },
        };
    }

    private DetectedMask Inverted()
    {
        foreach (ref byte pixel in Pixels.AsSpan())
            pixel = (byte)~pixel;
        return this with { Result = new DetectionResult { Illumination = Result.Illumination, Noise = Result.Noise } };
    }

    /// <summary>
    /// What one picture leaves out may be specimen in another, so the sums are upper bounds. Specks are not told.
    /// </summary>
    private DetectedMask With(DetectedMask other)
    {
        for (int i = 0; i < Pixels.Length; i++)
        {
            Pixels[i] |= other.Pixels[i];
            Dropped[i] |= other.Dropped[i];
        }

        DetectionResult theirs = other.Result;
        return this with
        {
            Result = new DetectionResult
            {
                DirtPieces = Result.DirtPieces + theirs.DirtPieces,
                DirtPixels = Result.DirtPixels + theirs.DirtPixels,
                EdgePieces = Result.EdgePieces + theirs.EdgePieces,
                EdgePixels = Result.EdgePixels + theirs.EdgePixels,
                Illumination = Result.Illumination == Illumination.Blank ? theirs.Illumination : Result.Illumination,
                Noise = Math.Max(Result.Noise, theirs.Noise),
            },
        };
    }
}
