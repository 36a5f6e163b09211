using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Native;

/// <summary><c>ft_specimen</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtSpecimen : ISized
{
    public const int Points = 0, IntPoints = 1, Mask = 2, BitsLsbFirst = 3, BitsMsbFirst = 4, Polygons = 5;

    public uint Size;
    public int Kind;
    public void* X, Y;
    public long Count;
    public byte* Pixels;
    public long Width, Height, Stride;
    public int* RingEnds;
    public long RingCount;
    public int* PolygonEnds;
    public long PolygonCount;

    public static int FirstSize => 96;

    public readonly Specimen ToSpecimen() => Kind switch
    {
        Points => Specimen.FromPoints(Coordinates<double>(X, "specimen->x"), Coordinates<double>(Y, "specimen->y")),
        IntPoints => Specimen.FromPoints(Coordinates<int>(X, "specimen->x"), Coordinates<int>(Y, "specimen->y")),
        Mask => Specimen.FromMask(Rows(pixelsPerByte: 1)),
        BitsLsbFirst => Specimen.FromPackedMask(Rows(pixelsPerByte: 8), (int)Width, BitOrder.LeastSignificantFirst),
        BitsMsbFirst => Specimen.FromPackedMask(Rows(pixelsPerByte: 8), (int)Width, BitOrder.MostSignificantFirst),
        Polygons => Specimen.FromPolygons(
            Coordinates<double>(X, "specimen->x"),
            Coordinates<double>(Y, "specimen->y"),
            Boundary.SpanOf(RingEnds, RingCount, "specimen->ring_ends", "specimen->ring_count"),
            Boundary.SpanOf(PolygonEnds, PolygonCount, "specimen->polygon_ends", "specimen->polygon_count")),
        _ => throw new ArgumentException($"specimen->kind is {Kind}, which is not an FT_SPECIMEN constant."),
    };

    private readonly ReadOnlySpan<T> Coordinates<T>(void* start, string name)
        where T : unmanaged => Boundary.SpanOf((T*)start, Count, name, "specimen->count");

    private readonly ReadOnlySpan2D<byte> Rows(int pixelsPerByte)
    {
        int rowBytes = (int)(((long)Boundary.Length(Width, "specimen->width") + pixelsPerByte - 1) / pixelsPerByte);
        int height = Boundary.Length(Height, "specimen->height");
        return Boundary.RowsOf(Pixels, rowBytes, height, Stride, "specimen->pixels", "specimen->stride");
    }
}
