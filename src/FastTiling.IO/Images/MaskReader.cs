using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Decodes an image into a mask: what is non-zero at full depth, and not transparent, is specimen.</summary>
internal static class MaskReader
{
    private const long MostPixels = 1L << 30;

    public static MaskImage Read(byte[] content, ImageFormat format, Action<string> warn)
    {
        if (format is not (ImageFormat.Png or ImageFormat.Tiff))
        {
            throw new InvalidDataException(
                $"This is a {format.ToString().ToUpperInvariant()} image. Save the mask as PNG or TIFF, with 0 for the background.");
        }

        Libvips.Require();
        try
        {
            using Image image = Load(content, format);
            RequireMask(image);
            if (format == ImageFormat.Tiff)
                RefuseStack(image, content);

            var mask = new MaskImage(Decode(image, warn), image.Width, image.Height);
            if (BorderIsSpecimen(mask))
                warn("Nearly the whole border is specimen. Every non-zero pixel counts, so the background must be black.");
            return mask;
        }
        catch (VipsException error)
        {
            throw new InvalidDataException($"The image is truncated, damaged or unsupported. {Libvips.Cause(error)}".TrimEnd(), error);
        }
    }

    // By default libvips fills what it cannot decode with black, which would drop specimen.
    private static Image Load(byte[] content, ImageFormat format)
    {
        if (format == ImageFormat.Png)
            return Image.PngloadBuffer(content, access: Enums.Access.Sequential, failOn: Enums.FailOn.Error);

        // To libvips, an unreadable tile of a tiled TIFF is a mere warning.
        using Image header = Image.TiffloadBuffer(content);
        Enums.FailOn failOn = header.Contains("tile-width") ? Enums.FailOn.Warning : Enums.FailOn.Error;
        return Image.TiffloadBuffer(content, access: Enums.Access.Sequential, failOn: failOn);
    }

    private static void RequireMask(Image image)
    {
        if ((long)image.Width * image.Height > MostPixels)
            throw new InvalidDataException($"The image has {image.Width} x {image.Height} pixels; the limit is {MostPixels} in all.");

        if (image.Interpretation is Enums.Interpretation.Cmyk or Enums.Interpretation.Lab or Enums.Interpretation.Labq or Enums.Interpretation.Labs)
            throw new InvalidDataException("The image is in CMYK or Lab colours, where 0 is not black. Save the mask as greyscale or RGB.");
    }

    /// <summary>The later pages of a pyramid are smaller copies. Any other page would be dropped specimen.</summary>
    private static void RefuseStack(Image first, byte[] content)
    {
        int pages = first.Contains("n-pages") ? (int)first.Get("n-pages") : 1;
        for (int page = 1; page < pages; page++)
        {
            using Image other = Image.TiffloadBuffer(content, page: page);
            if (other.Width >= first.Width && other.Height >= first.Height)
                throw new InvalidDataException($"The image is a stack of {pages} pages. Save one page, or a projection of them all.");
        }
    }

    private static byte[] Decode(Image image, Action<string> warn)
    {
        if (image.Bands == 1 && image.Format == Enums.BandFormat.Uchar)
            return image.WriteToMemory<byte>();

        // Compare before narrowing: scaling to 8 bits would erase 16-bit labels below 256.
        using Image nonZero = image.NotEqual(0);
        if (!image.HasAlpha())
        {
            using Image anyBand = nonZero.BandOr();
            return anyBand.WriteToMemory<byte>();
        }

        using Image colours = nonZero.ExtractBand(0, image.Bands - 1);
        using Image anyColour = colours.BandOr();
        using Image alpha = nonZero.ExtractBand(image.Bands - 1);
        using Image both = anyColour.Bandjoin(alpha);
        return DropTransparent(both.WriteToMemory<byte>(), warn);
    }

    private static byte[] DropTransparent(byte[] colourAndAlpha, Action<string> warn)
    {
        var pixels = new byte[colourAndAlpha.Length / 2];
        bool transparent = false, visibleBlack = false;
        for (int i = 0; i < pixels.Length; i++)
        {
            byte colour = colourAndAlpha[2 * i], alpha = colourAndAlpha[2 * i + 1];
            pixels[i] = (byte)(colour & alpha);
            transparent |= alpha == 0;
            visibleBlack |= alpha != 0 && colour == 0;
        }

        if (transparent && visibleBlack)
            warn("The image has both black and transparent pixels. Both count as background.");
        return pixels;
    }

    private static bool BorderIsSpecimen(MaskImage mask)
    {
        long background = mask.Row(0).Count((byte)0) + mask.Row(mask.Height - 1).Count((byte)0);
        for (int y = 0; y < mask.Height; y++)
            background += (mask.Row(y)[0] == 0 ? 1 : 0) + (mask.Row(y)[^1] == 0 ? 1 : 0);
        return background < 0.1 * 2 * ((long)mask.Width + mask.Height);
    }
}
