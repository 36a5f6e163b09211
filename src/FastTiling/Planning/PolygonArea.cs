using FastTiling.Demand.Masks;
using FastTiling.Demand.Polygons;
using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>Bounds the area of polygons, which may overlap, cross themselves and have holes.</summary>
internal readonly ref struct PolygonArea
{
    /// <summary>Along each side of the box. An outline then costs little area, and a raster takes 512 KiB.</summary>
    private const int Cells = 2048;

    private readonly Specimen polygons;
    private readonly double left, top, width, height;

    /// <exception cref="ArgumentException">A vertex is not finite.</exception>
    public PolygonArea(Specimen polygons)
    {
        this.polygons = polygons;
        (left, width) = Extent(polygons.X);
        (top, height) = Extent(polygons.Y);
    }

    public double OfBox => width * height;

    /// <summary>The area of the cells that lie wholly inside. A sum over rings would count overlaps twice.</summary>
    public double AtLeast(Arena arena)
    {
        if (!double.IsNormal(OfBox))
            return 0;

        using Arena.Scope scope = arena.BeginScope();
        Block<Position> vertices = arena.Allocate<Position>(polygons.X.Length);
        for (int i = 0; i < vertices.Length; i++)
            vertices[i] = new Position((polygons.X[i] - left) / width * Cells, (polygons.Y[i] - top) / height * Cells);
        var axis = new Canvas.Axis(0, Cells, 1, 1);
        BitRaster interior = new PolygonRasteriser(axis, axis, arena)
            .Paint(vertices, polygons.RingEnds, polygons.PolygonEnds, arena).Interior;
        return OfBox / Cells / Cells * MaskKernels.Count(interior, CellRange.All(interior), default(BoxStencil));
    }

    private static (double Least, double Length) Extent(ReadOnlySpan<double> values)
    {
        double least = values.IsEmpty ? 0 : values[0];
        double most = least;
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
                throw new ArgumentException($"Vertex {i} has a coordinate that is not finite.");
            least = Math.Min(least, values[i]);
            most = Math.Max(most, values[i]);
        }

        return (least, most - least);
    }
}
