using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images;

/// <summary>The sizes past which an image is refused, chosen so that reading fits in 2 GB.</summary>
internal static class ImageLimits
{
    public const long Pixels = 1L << 32;

    /// <summary>Masks with more pixels are packed.</summary>
    public const long UnpackedPixels = 1 << 26;

    /// <summary>Detection and the search for small pieces need the whole image in bytes.</summary>
    public const long WholePixels = 1 << 27;

    private const int Side = 1 << 20;

    private const int Channels = 4096;

    private const int Pages = 100_000;

    /// <summary>What a decoder may hold at once.</summary>
    private const long DecoderBytes = 1 << 29;

    public static void Require(int width, int height, long limit, string purpose = "")
    {
        if ((long)width * height > limit)
        {
            throw new InvalidDataException(
                $"The image has {width} x {height} pixels; the limit{purpose} is {limit} in all. Scale it down.");
        }

        if (Math.Max(width, height) > Side)
        {
            throw new InvalidDataException(
                $"The image has {width} x {height} pixels; the limit is {Side} along a side.");
        }
    }

    public static void Require(PageFormat format)
    {
        Require(format.Width, format.Height, Pixels);
        RequireChannels(format.Layout.Bands);
        RequireDecoderBytes((double)format.Width * format.Layout.Size);
    }

    public static void RequireChannels(int count)
    {
        if (count > Channels)
            throw new InvalidDataException($"The image has {count} channels; the limit is {Channels}.");
    }

    public static void RequirePages(double count)
    {
        if (count > Pages)
            throw new InvalidDataException($"The image is damaged, or has more than the limit of {Pages} pages.");
    }

    public static void RequireDecoderBytes(double bytes)
    {
        if (bytes > DecoderBytes)
        {
            throw new InvalidDataException(
                $"Decoding the image would take more than the limit of {DecoderBytes} bytes. "
                + "Save it without interlacing, in smaller tiles or scaled down.");
        }
    }
}
