using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Native;

/// <summary><c>ft_specimen</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtSpecimen : ISized
{
    public uint Size;
    public int Kind;
    public void* X, Y;
    public long Count;
    public byte* Pixels;
    public long Width, Height, Stride;

    public static int FirstSize => 64;

    public readonly Specimen ToSpecimen() => Kind switch
    {
        0 => Specimen.FromPoints(Coordinates<double>(X, "specimen->x"), Coordinates<double>(Y, "specimen->y")),
        1 => Specimen.FromPoints(Coordinates<int>(X, "specimen->x"), Coordinates<int>(Y, "specimen->y")),
        2 => Specimen.FromMask(Rows(pixelsPerByte: 1)),
        3 => Specimen.FromPackedMask(Rows(pixelsPerByte: 8), (int)Width, BitOrder.LeastSignificantFirst),
        4 => Specimen.FromPackedMask(Rows(pixelsPerByte: 8), (int)Width, BitOrder.MostSignificantFirst),
        _ => throw new ArgumentException($"specimen->kind is {Kind}, which is not an FT_SPECIMEN constant."),
    };

    private readonly ReadOnlySpan<T> Coordinates<T>(void* start, string name)
        where T : unmanaged => Boundary.SpanOf((T*)start, Count, name, "specimen->count");

    private readonly ReadOnlySpan2D<byte> Rows(int pixelsPerByte)
    {
        int rowBytes = (int)(((long)Boundary.Length(Width, "specimen->width") + pixelsPerByte - 1) / pixelsPerByte);
        int height = Boundary.Length(Height, "specimen->height");
        if (Boundary.Length(Stride, "specimen->stride") < rowBytes)
            throw new ArgumentException($"specimen->stride is {Stride}, but a row takes {rowBytes} bytes.");
        if (rowBytes == 0 || height == 0)
            return default;
        Boundary.RequireArray(Pixels, ((height - 1) * Stride) + rowBytes, "specimen->pixels", "The mask's size in bytes");
        return new ReadOnlySpan2D<byte>(Pixels, height, rowBytes, (int)Stride - rowBytes);
    }
}
