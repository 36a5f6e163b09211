using FastTiling.Demand.Masks;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Polygons;

/// <summary>Draws polygons outward on a raster of the stage, which is then covered as a mask.</summary>
internal static class PolygonLattice
{
    // Finer cells would save hardly a tile, and coarser ones would grow the polygons by too much of one.
    private const double MostCellsPerTile = 128, FewestCellsPerTile = 4;

    public static (MaskDemand Demand, Lattice Lattice)? Build<TShape>(
        scoped in Specimen polygons, TileShape whole, in TilingOptions options, Arena arena)
        where TShape : struct, IShape
    {
        TileShape tile = options.InsideOverlap(whole);
        Block<Position> vertices = arena.Allocate<Position>(polygons.X.Length);
        double left = double.MaxValue;
        double top = double.MaxValue;
        double right = double.MinValue;
        double bottom = double.MinValue;
        for (int i = 0; i < vertices.Length; i++)
        {
            vertices[i] = options.Calibration.ToStage(new Position(polygons.X[i], polygons.Y[i]));
            (double x, double y) = vertices[i];
            left = Math.Min(left, x);
            top = Math.Min(top, y);
            right = Math.Max(right, x);
            bottom = Math.Max(bottom, y);
        }

        double across = (right - left) / tile.Width;
        double down = (bottom - top) / tile.Height;
        double most = SizeLimits.RasterCells / (FewestCellsPerTile * FewestCellsPerTile);
        if (!((across + 1) * (down + 1) <= most))
        {
            throw SizeLimits.Exceeded(
                "The area of the box around the polygons, in tiles,", Math.Ceiling((across + 1) * (down + 1)), most);
        }

        double perTile = Math.Clamp(
            Math.Floor(Math.Sqrt(MaskLattice.AffordableCells / (across + 1) / (down + 1))),
            FewestCellsPerTile,
            MostCellsPerTile);

        // An overlap erodes the raster, so then the far edges must be exact, and the tile is fitted afterwards.
        bool overlaps = options.OverlapX + options.OverlapY > 0;
        double CellSize(double size, double tiles) =>
            size / (overlaps && TShape.FillsItsBox && tiles >= 1 ? Math.Ceiling(tiles * perTile) / tiles : perTile);
        (double cellWidth, double cellHeight) = (CellSize(tile.Width, across), CellSize(tile.Height, down));
        foreach (ref Position vertex in vertices)
            vertex = new Position((vertex.X - left) / cellWidth, (vertex.Y - top) / cellHeight);

        var painter = new PolygonRasteriser(
            new(0, (right - left) / cellWidth, 1, perTile), new(0, (bottom - top) / cellHeight, 1, perTile), arena);
        (BitRaster cells, BitRaster interior) = painter.Paint(vertices, polygons.RingEnds, polygons.PolygonEnds, arena);
        var toStage = Calibration.FromAffine(cellWidth, 0, 0, cellHeight, new Position(left, top));
        long count = MaskKernels.Count(cells, CellRange.All(cells), default(BoxStencil));
        if (MaskLattice.Build<TShape>(
            cells, count, whole, options with { Calibration = toStage }, arena) is not var (demand, lattice))
        {
            return null;
        }

        Samples samples = lattice.Samples with { Pixels = interior, Drawing = (toStage, options.Calibration) };
        return (demand, lattice with { Samples = samples });
    }
}
