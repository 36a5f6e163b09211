using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Native;

/// <summary><c>ft_specimen</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtSpecimen : ISized
{
    public const int Points = 0, IntPoints = 1, Mask = 2, BitsLsbFirst = 3, BitsMsbFirst = 4, Polygons = 5;
    public const int Boxes = 6, Discs = 7, Outlines = 8;

    private const int FirstSizeWithObjects = 144;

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
    public double* Right, Bottom, Radii;
    public int* ObjectEnds;
    public long ObjectCount;
    public double* Weights;

    public static int FirstSize => 96;

    public readonly bool IsObjects => Kind is Boxes or Discs or Outlines;

    /// <summary>Refuses a struct of a version that has no fields for objects.</summary>
    public static void RequireRoomForObjects(FtSpecimen* specimen, string name)
    {
        if (Boundary.SizeOf(specimen, name) < FirstSizeWithObjects)
            throw new ArgumentException($"{name}->size is {specimen->Size}, which is too small for objects.");
    }

    public readonly Specimen ToSpecimen()
    {
        Specimen plain = Unweighted();
        long items = Kind == Outlines ? ObjectCount : Count;
        return Weights == null
            ? plain
            : plain.Weighted(Boundary.SpanOf(Weights, items, "specimen->weights", "specimen->count"));
    }

    private readonly Specimen Unweighted() => Kind switch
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
        Boxes => Specimen.FromBoxes(
            Coordinates<double>(X, "specimen->x"),
            Coordinates<double>(Y, "specimen->y"),
            Coordinates<double>(Right, "specimen->right"),
            Coordinates<double>(Bottom, "specimen->bottom")),
        Discs => Specimen.FromDiscs(
            Coordinates<double>(X, "specimen->x"),
            Coordinates<double>(Y, "specimen->y"),
            Coordinates<double>(Radii, "specimen->radii")),
        Outlines => Specimen.FromOutlines(
            Coordinates<double>(X, "specimen->x"),
            Coordinates<double>(Y, "specimen->y"),
            Boundary.SpanOf(RingEnds, RingCount, "specimen->ring_ends", "specimen->ring_count"),
            Boundary.SpanOf(PolygonEnds, PolygonCount, "specimen->polygon_ends", "specimen->polygon_count"),
            Boundary.SpanOf(ObjectEnds, ObjectCount, "specimen->object_ends", "specimen->object_count")),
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
