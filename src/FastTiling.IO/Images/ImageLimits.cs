namespace FastTiling.IO.Images;

/// <summary>The sizes past which an image is refused, chosen so that reading fits in 2 GB.</summary>
internal static class ImageLimits
{
    public const long Pixels = 1L << 32;

    public const int Side = 1 << 20;

    public const int Channels = 64;

    /// <summary>Masks with more pixels are packed.</summary>
    public const long UnpackedPixels = 1 << 26;

    /// <summary>Detection and the search for small pieces need the whole image in bytes.</summary>
    public const long WholePixels = 1 << 27;

    /// <summary>What a decoder may hold at once.</summary>
    public const long DecoderBytes = 1 << 29;

    public static void Require(int width, int height, long limit, string purpose = "")
    {
        if ((long)width * height > limit)
            throw new InvalidDataException($"The image has {width} x {height} pixels; the limit{purpose} is {limit} in all. Scale it down.");
        if (Math.Max(width, height) > Side)
            throw new InvalidDataException($"The image has {width} x {height} pixels; the limit is {Side} along a side.");
    }
}
