using CommunityToolkit.HighPerformance;
using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Turns a mask image or a photograph into a mask.</summary>
internal static class ImageReader
{
    public static MaskImage Read(ImageSource source, ReadOptions options, Action<string> warn)
    {
        if (source.Format is not (ImageFormat.Png or ImageFormat.Tiff or ImageFormat.Jpeg))
            throw new InvalidDataException($"This is a {source.Format.ToString().ToUpperInvariant()} image. Save it as PNG or TIFF.");

        RequireSense(options);
        Libvips.Require();
        try
        {
            var page = new ImagePage(source, PageChoice.Choose(source, options.Page, warn));
            if (page.IsTurned)
                warn("The image's orientation tag is ignored. Positions follow the stored pixels, which viewers show turned or mirrored.");
            if (options.MinArea > 0)
                ImageLimits.Require(page.Width, page.Height, ImageLimits.WholePixels, " with --min-area");

            MaskImage mask = Read(page, options, warn);
            WarnOfDoubts(mask, options, warn);
            return mask;
        }
        catch (VipsException error)
        {
            throw new InvalidDataException($"The image is truncated, damaged or unsupported. {Libvips.Cause(error)}".TrimEnd(), error);
        }
    }

    private static void RequireSense(ReadOptions options)
    {
        string? fault = options switch
        {
            { Threshold: not null, Label: not null } => "--threshold and --label exclude each other.",
            { Content: ImageContent.Photograph, Threshold: not null } => "--threshold replaces detection, so it excludes --image photo.",
            { Content: ImageContent.Photograph, Label: not null } => "--label applies to masks, so it excludes --image photo.",
            { Threshold: { } threshold } when !double.IsFinite(threshold) => "--threshold must be a finite number.",
            { MinArea: < 0 } => "--min-area must not be negative.",
            _ => null,
        };
        if (fault is not null)
            throw new InvalidDataException(fault);
    }

    private static MaskImage Read(ImagePage page, ReadOptions options, Action<string> warn)
    {
        if (options.Threshold is { } threshold)
            return Apply(MaskRule.Threshold(threshold, options.Invert), page, options, warn);
        if (options.Label is { } label)
            return Apply(MaskRule.Label(label, page), page, options, warn);
        if (options.Content == ImageContent.Photograph)
            RequirePhotographSize(page);

        var survey = new PixelSurvey(page);
        if (options.Content != ImageContent.Photograph && MaskRule.Infer(page, survey, options.Content == ImageContent.Mask, warn) is { } rule)
            return Apply(rule, page, options, warn);

        RequirePhotographSize(page);
        byte[] pixels = Photograph.Detect(page, survey);
        if (options.Invert)
        {
            foreach (ref byte pixel in pixels.AsSpan())
                pixel = (byte)~pixel;
        }

        DropSmallPieces(pixels, page, options.MinArea, warn);
        return new MaskImage(pixels, page.Width, page.Height) { Rule = options.Invert ? "detected in a photograph, inverted" : "detected in a photograph" };
    }

    private static void RequirePhotographSize(ImagePage page) => ImageLimits.Require(page.Width, page.Height, ImageLimits.WholePixels, " for a photograph");

    private static MaskImage Apply(MaskRule rule, ImagePage page, ReadOptions options, Action<string> warn)
    {
        bool isPacked = page.Area > ImageLimits.UnpackedPixels && options.MinArea == 0;
        int stride = isPacked ? PackedRow.Length(page.Width) : page.Width;
        var rows = new byte[stride * page.Height];
        page.ForEachRun((int y, int start, int end, in Pixel pixel) =>
        {
            if (!rule.IsSpecimen(pixel, options.Invert))
                return;

            Span<byte> row = rows.AsSpan(y * stride, stride);
            if (isPacked)
                PackedRow.Fill(row, start, end);
            else
                row[start..end].Fill(byte.MaxValue);
        });

        DropSmallPieces(rows, page, options.MinArea, warn);
        return new MaskImage(rows, page.Width, page.Height, isPacked) { Rule = rule.Describe(options.Invert) };
    }

    private static void DropSmallPieces(byte[] pixels, ImagePage page, long minArea, Action<string> warn)
    {
        if (minArea > 0 && SpecimenDetector.DropSmallPieces(new Span2D<byte>(pixels, page.Height, page.Width), minArea) is { DroppedPieces: > 0 } result)
            warn($"--min-area dropped {Counted(result.DroppedPieces, "piece")} with {Counted(result.DroppedPixels, "pixel")} in all.");
    }

    private static string Counted(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    private static void WarnOfDoubts(MaskImage mask, ReadOptions options, Action<string> warn)
    {
        if (options.Label is { } label && !mask.Storage.ContainsAnyExcept((byte)0))
            warn($"No specimen is left with --label {label}.");

        long background = System.MemoryExtensions.Count(mask.Row(0), (byte)0) + System.MemoryExtensions.Count(mask.Row(mask.Height - 1), (byte)0);
        for (int y = 0; y < mask.Height; y++)
            background += (mask.IsSpecimen(0, y) ? 0 : 1) + (mask.IsSpecimen(mask.Width - 1, y) ? 0 : 1);
        if (background < 0.1 * 2 * (mask.Width + mask.Height))
            warn($"Nearly the whole border is specimen ({mask.Rule}). If that is the background, {(options.Invert ? "leave out" : "use")} --invert, or set --threshold.");
    }
}
