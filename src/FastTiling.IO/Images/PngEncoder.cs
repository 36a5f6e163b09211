using NetVips;

namespace FastTiling.IO.Images;

/// <summary>
/// Makes PNG files, and the JPEG inside a plot, without metadata so that equal pictures are equal files.
/// </summary>
internal static class PngEncoder
{
    public static byte[] FromMask(MaskImage mask) => Encode(() =>
    {
        using Image stored = Image.NewFromMemoryCopy(
            mask.Storage, mask.Storage.Length / mask.Height, mask.Height, 1, Enums.BandFormat.Uchar);
        using Image pixels = mask.IsPacked ? Unpack(stored, mask.Width) : stored.Copy();
        using Image nonZero = pixels.NotEqual(0);
        return nonZero.PngsaveBuffer(bitdepth: 1, palette: false, keep: Enums.ForeignKeep.None);
    });

    public static byte[] FromSvg(byte[] svg) => Encode(() =>
    {
        using Image drawing = Image.SvgloadBuffer(svg, unlimited: true);
        using Image opaque = drawing.Flatten();
        return opaque.PngsaveBuffer(keep: Enums.ForeignKeep.None);
    });

    /// <summary>As a PNG, a noisy photograph could pass the 10 MB that XML parsers allow an attribute.</summary>
    public static byte[] JpegOf(Preview preview) => Encode(() =>
    {
        using Image pixels =
            Image.NewFromMemoryCopy<byte>(preview.Rgb, preview.Width, preview.Height, 3, Enums.BandFormat.Uchar);
        using Image colour = pixels.Copy(interpretation: Enums.Interpretation.Srgb);
        return colour.JpegsaveBuffer(q: 90, keep: Enums.ForeignKeep.None);
    });

    private static Image Unpack(Image packed, int width)
    {
        using Image bits = packed & Enumerable.Range(0, 8).Select(bit => 1 << bit).ToArray();
        using Image padded = bits.Bandunfold();
        return padded.Crop(0, 0, width, packed.Height);
    }

    private static byte[] Encode(Func<byte[]> encode)
    {
        Libvips.Require();
        try
        {
            return encode();
        }
        catch (VipsException error)
        {
            throw new IOException($"The picture could not be encoded. {Libvips.Cause(error)}", error);
        }
    }
}
