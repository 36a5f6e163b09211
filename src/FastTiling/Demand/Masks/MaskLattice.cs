using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// Puts a mask on a raster on which the tile is a whole number of cells. A cell is then covered when its
/// centre lies under a tile made one cell smaller, so the algorithms treat cells as points.
/// </summary>
internal static class MaskLattice
{
    // Resampling grows the specimen by about a cell, which at this many cells a tile costs little.
    private const int WantedCellsPerTile = 64;
    private const int WantedCellsPerCircle = 32;

    /// <summary>The raster size past which no cells are added merely to save tiles.</summary>
    private const double AffordableCells = 1 << 26;

    private const double WholeTolerance = 2e-7;

    /// <summary>More than twice the tolerance of coverage.</summary>
    private const double SampleDrift = 3e-6;

    public static (MaskDemand Demand, Lattice Lattice) Build(BitRaster pixels, long count, TileShape tile, Arena arena)
    {
        // Any tile this large covers the mask at once, and a smaller one at the same centre keeps the numbers in range.
        double largest = (2.0 * Math.Max(pixels.Width, pixels.Height)) + WantedCellsPerTile;
        (double width, double height) = (Math.Min(tile.Width, largest), Math.Min(tile.Height, largest));
        if (count / width / height > Limits.Tiles)
            throw Limits.TooManyTiles();

        double affordable = Math.Sqrt(Math.Max(AffordableCells / pixels.Width / pixels.Height, 1));
        double scaleX = tile.IsCircle ? CircleScale(width, affordable) : RectangleScale(width, affordable);
        double scaleY = tile.IsCircle ? scaleX : RectangleScale(height, affordable);
        (BitRaster cells, double left, double top) = (pixels, 0, 0);
        if (scaleX != 1 || scaleY != 1)
        {
            Box extent = MaskKernels.Bounds(pixels, CellRange.All(pixels), default(BoxStencil));
            var source = CellRange.In(extent, pixels);
            cells = MaskResampler.Resample(pixels, source, new(scaleX, width), new(scaleY, height), arena);
            (left, top, count) = (source.X0, source.Y0, MaskKernels.Count(cells, CellRange.All(cells), default(BoxStencil)));
        }

        LatticeAxis x = new(left + (0.5 / scaleX), 1 / scaleX / BitRaster.Cell), y = new(top + (0.5 / scaleY), 1 / scaleY / BitRaster.Cell);
        Footprint footprint = tile.IsCircle ? CircleFootprint(width * scaleX) : CellFootprint((long)Math.Round(width * scaleX), (long)Math.Round(height * scaleY));

        // A closed tile of n cells holds n + 1 cell centres, but only n samples that drift through their cells.
        bool drifts = Math.Max(cells.Width, cells.Height) * SampleDrift < 0.75;
        double spacing = drifts ? 1 + SampleDrift : 1;
        var samples = new Samples(new(left + (0.125 / scaleX), x.Unit * spacing), new(top + (0.125 / scaleY), y.Unit * spacing))
        {
            Pixels = double.IsInteger(scaleX) && double.IsInteger(scaleY) ? null : pixels,
        };
        return (
            new MaskDemand(cells, count, cellsAreAreas: true, arena),
            Lattice.Of(footprint with { Slack = drifts ? 0 : BitRaster.Cell + 64 }, x, y, width, height, samples));
    }

    /// <summary>Upper limits on the raster of any mask up to this size.</summary>
    public static (double Columns, double Rows, double Cells) LargestRaster(int width, int height, TileShape tile)
    {
        (double Least, double Most) Scales(double size) =>
            tile.IsCircle ? (CircleScale(size, 1), CircleScale(size, double.MaxValue))
            : size == Math.Round(size) ? (1, 1) : (Math.Ceiling(size) / size, 2 * Math.Max(Math.Ceiling(size), WantedCellsPerTile) / size);

        ((double leastX, double mostX), (double leastY, double mostY)) = (Scales(tile.Width), Scales(tile.Height));
        (double columns, double rows) = ((width * mostX) + 1, (height * mostY) + 1);
        return (columns, rows, Math.Min(columns * rows, (Math.Max(AffordableCells, (double)width * height) * leastX * leastY) + columns + rows));
    }

    /// <summary>A circle's radius in lattice units, with half of coverage's tolerance added against a float's rounding.</summary>
    public static long RadiusOf(double diameterInCells) => (long)(diameterInCells * (0.5 + 5e-7) * BitRaster.Cell);

    /// <summary>Cells for each pixel along one axis.</summary>
    private static double RectangleScale(double size, double affordable)
    {
        double cells = Math.Max(Math.Ceiling(size), Math.Min(WantedCellsPerTile, Math.Floor(size * affordable)));

        // Whole cells for each pixel lose nothing at all.
        for (int scale = 1; scale <= affordable && size * scale <= 2 * cells; scale++)
        {
            if (Math.Abs((size * scale) - Math.Round(size * scale)) <= WholeTolerance * size * scale)
                return scale;
        }

        return cells / size;
    }

    private static double CircleScale(double diameter, double affordable) =>
        Math.Max(Math.Ceiling(3 / diameter), Math.Min(Math.Ceiling(WantedCellsPerCircle / diameter), Math.Floor(affordable)));

    private static Footprint CellFootprint(long columns, long rows) =>
        new((columns - 1) * BitRaster.Cell, (rows - 1) * BitRaster.Cell, columns * BitRaster.Cell, rows * BitRaster.Cell, 0);

    private static Footprint CircleFootprint(double diameter)
    {
        long inscribed = (long)(diameter / Math.Sqrt(2));
        return CellFootprint(inscribed, inscribed) with { Radius = RadiusOf(diameter), CellReach = BitRaster.Cell / 2 };
    }
}
