using CommunityToolkit.HighPerformance;
using FastTiling.IO.Images.Decoding;
using FastTiling.IO.Images.Pages;
using NetVips;
using static System.FormattableString;

namespace FastTiling.IO.Images;

/// <summary>Turns a mask image or a photograph into a mask.</summary>
internal static class ImageReader
{
    public static MaskImage Read(ImageSource source, ReadOptions options, Action<string> warn)
    {
        if (source.Format is not (ImageFormat.Png or ImageFormat.Tiff or ImageFormat.Jpeg))
            throw new InvalidDataException($"This is a {source.Format.ToString().ToUpperInvariant()} image. Save it as PNG or TIFF.");

        RequireSense(options);
        HashSet<string> said = [];
        void WarnOnce(string warning)
        {
            if (said.Add(warning))
                warn(warning);
        }

        try
        {
            PageChoice full = PageChoice.Of(PageList.Of(source, WarnOnce), options, WarnOnce);
            return ReadLevel(full, options, WarnOnce) ?? Read(full, full, options, WarnOnce);
        }
        catch (VipsException error)
        {
            throw ImageFault.Damaged(Libvips.Cause(error), error);
        }
    }

    private static void RequireSense(ReadOptions options)
    {
        int pageChoices = (options.Page is null ? 0 : 1) + (options.Slice is null ? 0 : 1) + (options.AllPages ? 1 : 0);
        string? fault = options switch
        {
            { Threshold: not null, Label: not null } => "--threshold and --label exclude each other.",
            { Content: ImageContent.Photograph, Threshold: not null } => "--threshold replaces detection, so it excludes --image photo.",
            { Content: ImageContent.Photograph, Label: not null } => "--label applies to masks, so it excludes --image photo.",
            { Threshold: { } threshold } when !double.IsFinite(threshold) => "--threshold must be a finite number.",
            { MinArea: < 0 } => "--min-area must not be negative.",
            _ when pageChoices > 1 => "--page, --slice and --all-pages exclude each other.",
            _ => null,
        };
        if (fault is not null)
            throw new InvalidDataException(fault);
    }

    /// <summary>Null unless this is a photograph that is too large. A mask's levels may have lost its specks, so they are never read.</summary>
    private static MaskImage? ReadLevel(PageChoice full, ReadOptions options, Action<string> warn)
    {
        bool mayBePhotograph = options is { Content: not ImageContent.Mask, Threshold: null, Label: null };
        if (!mayBePhotograph || full.First.Area <= ImageLimits.WholePixels || full.Reduced(ImageLimits.WholePixels) is not { } level)
            return null;

        if (options.Content == ImageContent.Automatic)
        {
            var image = new ImageStack(level, warn);
            if (MaskRule.Infer(image, new PixelSurvey(image), isKnownMask: false, _ => { }) is not null)
                return null;
        }

        return Read(full, level, options with { Content = ImageContent.Photograph }, warn);
    }

    private static MaskImage Read(PageChoice full, PageChoice choice, ReadOptions options, Action<string> warn)
    {
        if (options.Content == ImageContent.Photograph)
            RequirePhotographSize(choice.First);
        if (options.MinArea > 0)
            ImageLimits.Require(choice.First.Width, choice.First.Height, ImageLimits.WholePixels, " with --min-area");

        var image = new ImageStack(choice, warn);
        PageFormat format = image.Format;
        if (format.IsTurned)
            warn("The image's orientation tag is ignored. Positions follow the stored pixels, which viewers show turned or mirrored.");

        var survey = new Lazy<PixelSurvey>(() => new PixelSurvey(image));
        MaskRule? rule = ChooseRule(image, survey, options, warn);
        if (rule is null)
            RequirePhotographSize(choice.First);

        bool isPacked = rule is not null && format.Area > ImageLimits.UnpackedPixels && options.MinArea == 0;
        byte[] rows = rule is null ? Detect(image, survey.Value, options.Invert) : Apply(rule, image, options.Invert, isPacked);
        (double X, double Y) reduction = ReferenceEquals(choice, full) ? (1, 1) : choice.First.Reduction;
        DropSmallPieces(rows, format, (long)Math.Ceiling(options.MinArea / (reduction.X * reduction.Y)), warn);

        string specimen = rule?.Describe(options.Invert) ?? (options.Invert ? "detected in a photograph, inverted" : "detected in a photograph");
        var mask = new MaskImage(rows, format.Width, format.Height, isPacked)
        {
            Rule = PageChoice.Join(specimen, choice.Words, Describe(full.First.PixelSize)),
            Reduction = reduction,
            StatedPixelSize = full.First.PixelSize,
        };
        ImageAdvice.Give(mask, specimen, format, survey, options, warn);
        return mask;
    }

    /// <summary>Null for a photograph.</summary>
    private static MaskRule? ChooseRule(ImageStack image, Lazy<PixelSurvey> survey, ReadOptions options, Action<string> warn) => options switch
    {
        { Threshold: { } threshold } => MaskRule.Threshold(threshold, options.Invert),
        { Label: { } label } => MaskRule.Label(label, image.Format),
        { Content: ImageContent.Photograph } => null,
        _ => MaskRule.Infer(image, survey.Value, options.Content == ImageContent.Mask, warn),
    };

    private static string Describe((double X, double Y)? pixelSize) => pixelSize switch
    {
        var (x, y) when Invariant($"{x:G5}") == Invariant($"{y:G5}") => Invariant($"the file states {x:G5} µm a pixel"),
        var (x, y) => Invariant($"the file states {x:G5} x {y:G5} µm a pixel"),
        null => "",
    };

    private static void RequirePhotographSize(StoredPage page) =>
        ImageLimits.Require(page.Width, page.Height, ImageLimits.WholePixels, " for a photograph without smaller levels");

    private static byte[] Detect(ImageStack image, PixelSurvey survey, bool invert)
    {
        var union = new byte[image.Format.Area];
        foreach (ImagePage page in image.Pages())
        {
            byte[] found = Photograph.Detect(page, survey);
            for (int i = 0; i < union.Length; i++)
                union[i] |= invert ? (byte)~found[i] : found[i];
        }

        return union;
    }

    private static byte[] Apply(MaskRule rule, ImageStack image, bool invert, bool isPacked)
    {
        int stride = isPacked ? PackedRow.Length(image.Format.Width) : image.Format.Width;
        var rows = new byte[stride * image.Format.Height];
        image.ForEachRun((int y, int start, int end, in Pixel pixel) =>
        {
            if (!rule.IsSpecimen(pixel, invert))
                return;

            Span<byte> row = rows.AsSpan(y * stride, stride);
            if (isPacked)
                PackedRow.Fill(row, start, end);
            else
                row[start..end].Fill(byte.MaxValue);
        });
        return rows;
    }

    private static void DropSmallPieces(byte[] pixels, PageFormat format, long minArea, Action<string> warn)
    {
        if (minArea > 0 && SpecimenDetector.DropSmallPieces(new Span2D<byte>(pixels, format.Height, format.Width), minArea) is { DroppedPieces: > 0 } result)
            warn($"--min-area dropped {Counted(result.DroppedPieces, "piece")} with {Counted(result.DroppedPixels, "pixel")} in all.");
    }

    private static string Counted(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
