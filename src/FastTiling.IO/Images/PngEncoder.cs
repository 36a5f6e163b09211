using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Makes PNG files, without metadata so that equal pictures are equal files.</summary>
internal static class PngEncoder
{
    public static byte[] FromMask(MaskImage mask) => Encode(() =>
    {
        using Image pixels = Image.NewFromMemoryCopy(mask.Pixels.Span, mask.Width, mask.Height, 1, Enums.BandFormat.Uchar);
        using Image nonZero = pixels.NotEqual(0);
        return nonZero.PngsaveBuffer(bitdepth: 1, palette: false, keep: Enums.ForeignKeep.None);
    });

    public static byte[] FromSvg(byte[] svg) => Encode(() =>
    {
        using Image drawing = Image.SvgloadBuffer(svg, unlimited: true);
        using Image opaque = drawing.Flatten();
        return opaque.PngsaveBuffer(keep: Enums.ForeignKeep.None);
    });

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
