using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Native;

/// <summary><c>ft_photograph</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtPhotograph : ISized
{
    public uint Size;
    public int Format;
    public byte* Pixels;
    public long Width, Height, Stride;

    public static int FirstSize => 40;

    private readonly int Columns => Boundary.Length(Width, "photograph->width");

    private readonly int Rows => Boundary.Length(Height, "photograph->height");

    private readonly long PixelBytes => (PixelFormat)Format switch
    {
        PixelFormat.Gray => 1,
        PixelFormat.Rgb or PixelFormat.Bgr => 3,
        PixelFormat.Rgbx or PixelFormat.Bgrx => 4,
        _ => throw new ArgumentException($"photograph->format is {Format}, which is not an FT_PIXEL constant."),
    };

    public readonly ReadOnlySpan2D<byte> ToRows() =>
        Boundary.RowsOf(Pixels, Boundary.Length(Columns * PixelBytes, "photograph->width in bytes"), Rows, Stride, "photograph->pixels", "photograph->stride");

    /// <summary>The caller's buffer as a mask of this photograph's size.</summary>
    public readonly Span2D<byte> ToMask(byte* mask, long stride)
    {
        Span2D<byte> rows = Boundary.RowsOf(mask, Columns, Rows, stride, "mask", "mask_stride");

        // Detecting in place would erase pixels before reading them, and so miss specimen.
        if (!rows.IsEmpty && mask < Pixels + ((Height - 1) * Stride) + (Width * PixelBytes) && Pixels < mask + ((Height - 1) * stride) + Width)
            throw new ArgumentException("mask overlaps photograph->pixels.");
        return rows;
    }
}
