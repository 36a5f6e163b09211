using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>A mask whose pixels are parallel to the stage's axes, and square unless the tile fills its box.</summary>
/// <param name="Pixels">The specimen, or a little more.</param>
/// <param name="Count">How many pixels are set.</param>
/// <param name="ToStage">Where they lie.</param>
/// <param name="ToInput">Where they lie in the caller's mask.</param>
internal readonly record struct AlignedMask(BitRaster Pixels, long Count, Calibration ToStage, Calibration ToInput)
{
    // Too many for a raster, which then refuses them, but safe to count in a long.
    private const double MostCells = 1e9;

    /// <summary>
    /// Flips and quarter turns are left to the lattice. Any other map has the mask drawn outward on a raster of the
    /// stage.
    /// </summary>
    public static AlignedMask Of<TShape>(
        in BitRaster pixels, long count, in Calibration map, TileShape tile, Arena arena)
        where TShape : struct, IShape
    {
        if (IsAligned<TShape>(map))
            return new AlignedMask(pixels, count, map, default);
        if (count * Math.Abs(map.Determinant) / tile.Width / tile.Height > SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();

        var source = CellRange.In(MaskKernels.Bounds(pixels, CellRange.All(pixels), default(BoxStencil)), pixels);
        var turn = Calibration.FromAffine(map.XX, map.XY, map.YX, map.YY);
        (Position corner, double width, double height) =
            StageBox(turn, source.X0, source.Y0, source.X1 + 1, source.Y1 + 1);
        (double cellWidth, double cellHeight) = CellSize(map, tile, width * height);
        var cells = BitRaster.Blank(
            (long)Math.Min(width / cellWidth, MostCells) + 1,
            (long)Math.Min(height / cellHeight, MostCells) + 1,
            arena);
        var toCells = Calibration.FromAffine(
            map.XX / cellWidth,
            map.XY / cellWidth,
            map.YX / cellHeight,
            map.YY / cellHeight,
            new Position(-corner.X / cellWidth, -corner.Y / cellHeight));
        SlantedDrawing.Draw(pixels, toCells, cells, arena);

        double determinant = toCells.Determinant;
        return new AlignedMask(
            cells,
            MaskKernels.Count(cells, CellRange.All(cells), default(BoxStencil)),
            Calibration.FromAffine(
                cellWidth, 0, 0, cellHeight, new Position(corner.X + map.Origin.X, corner.Y + map.Origin.Y)),
            Calibration.FromAffine(
                toCells.YY / determinant,
                -toCells.XY / determinant,
                -toCells.YX / determinant,
                toCells.XX / determinant,
                toCells.ToInput(default)));
    }

    public static bool IsAligned<TShape>(in Calibration map)
        where TShape : struct, IShape =>
        ((map.XY == 0 && map.YX == 0) || (map.XX == 0 && map.YY == 0))
            && (TShape.FillsItsBox || Math.Abs(map.XX + map.XY) == Math.Abs(map.YX + map.YY));

    /// <summary>The box on the stage around a box of the input.</summary>
    public static (Position Corner, double Width, double Height) StageBox(
        in Calibration map, double x0, double y0, double x1, double y1)
    {
        double width = (Math.Abs(map.XX) * (x1 - x0)) + (Math.Abs(map.XY) * (y1 - y0));
        double height = (Math.Abs(map.YX) * (x1 - x0)) + (Math.Abs(map.YY) * (y1 - y0));
        Position middle = map.ToStage(new Position((x0 + x1) / 2, (y0 + y1) / 2));
        return (new Position(middle.X - (width / 2), middle.Y - (height / 2)), width, height);
    }

    /// <summary>
    /// Cells that divide the tile evenly: no larger than a pixel, and smaller where that is affordable.
    /// </summary>
    public static (double Width, double Height) CellSize(in Calibration map, TileShape tile, double stageArea)
    {
        double pixel = Math.Sqrt(Math.Abs(map.Determinant));
        double finest = Math.Sqrt(stageArea / MaskLattice.AffordableCells);
        double Along(double size) =>
            size / Math.Max(
                Math.Ceiling(size / pixel), Math.Min(RectangleShape.WantedCells, Math.Floor(size / finest)));
        return (Along(tile.Width), Along(tile.Height));
    }
}
