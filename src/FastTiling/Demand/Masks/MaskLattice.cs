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
    public const int WantedCellsPerTile = 64;
    private const int WantedCellsPerCircle = 32;

    /// <summary>The raster size past which no cells are added merely to save tiles.</summary>
    public const double AffordableCells = 1 << 26;

    private const double WholeTolerance = 2e-7;

    /// <summary>More than twice the tolerance of coverage.</summary>
    private const double SampleDrift = 3e-6;

    /// <summary>Builds the demand of a mask for a tile that margin and overlap have already shrunk.</summary>
    public static (MaskDemand Demand, Lattice Lattice) Build(BitRaster input, long count, TileShape tile, in TilingOptions options, Arena arena)
    {
        (BitRaster pixels, count, Calibration map, Calibration toInput) = AlignedMask.Of(input, count, options.Calibration, tile, arena);
        bool isTransposed = map.XX == 0;
        (double perX, double perY, double startX, double startY) = isTransposed ? (map.YX, map.XY, map.Origin.Y, map.Origin.X) : (map.XX, map.YY, map.Origin.X, map.Origin.Y);
        (double X, double Y) InPixels(double x, double y) => ((isTransposed ? y : x) / Math.Abs(perX), (isTransposed ? x : y) / Math.Abs(perY));

        // Any tile this large covers the mask at once, and a smaller one at the same centre keeps the numbers in range.
        double largest = (2.0 * Math.Max(pixels.Width, pixels.Height)) + WantedCellsPerTile;
        (double width, double height) = InPixels(tile.Width, tile.Height);
        (width, height) = (Math.Min(width, largest), Math.Min(height, largest));
        if (count / width / height > SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();
        if (Math.Max(Math.Abs(startX / perX) / width, Math.Abs(startY / perY) / height) is var distance && distance > SizeLimits.ExactTiles)
            throw SizeLimits.Exceeded("The mask's distance from the stage's zero, in tiles,", Math.Ceiling(distance), SizeLimits.ExactTiles);

        double affordable = Math.Sqrt(Math.Max(AffordableCells / pixels.Width / pixels.Height, 1));
        double scaleX = tile.IsCircle ? CircleScale(width, affordable) : RectangleScale(width, affordable);
        double scaleY = tile.IsCircle ? scaleX : RectangleScale(height, affordable);
        (double patchWidth, double patchHeight) = InPixels(options.OverlapX, options.OverlapY);
        var eroded = new ErodedMask(pixels, patchWidth, patchHeight, arena);
        (BitRaster cells, double left, double top) = (pixels, 0, 0);
        if (scaleX != 1 || scaleY != 1 || !eroded.IsPlain)
        {
            (left, top, double right, double bottom) = eroded.Extent;
            var canvas = new Canvas(new(left, right, scaleX, width), new(top, bottom, scaleY, height), arena);
            eroded.DrawOn(canvas);
            (cells, count) = (canvas.Raster, MaskKernels.Count(canvas.Raster, CellRange.All(canvas.Raster), default(BoxStencil)));
        }

        // A closed tile of n cells holds n + 1 cell centres, but only n samples that drift through their cells.
        bool drifts = Math.Max(cells.Width, cells.Height) * SampleDrift < 0.75;
        double spacing = (drifts ? 1 + SampleDrift : 1) / BitRaster.Cell;
        var samples = new Samples(new(left + (0.125 / scaleX), spacing / scaleX), new(top + (0.125 / scaleY), spacing / scaleY));
        if (!double.IsInteger(scaleX) || !double.IsInteger(scaleY) || toInput != default || patchWidth + patchHeight > 0)
            samples = samples with { Pixels = input, ToInput = toInput, Clearance = ClearanceOf(options) };

        Footprint footprint = tile.IsCircle ? CircleFootprint(width * scaleX) : CellFootprint((long)Math.Round(width * scaleX), (long)Math.Round(height * scaleY));
        var lattice = Lattice.Of(
            footprint with { Slack = drifts ? 0 : BitRaster.Cell + 64 },
            new LatticeAxis(startX + (perX * (left + (0.5 / scaleX))), perX / scaleX / BitRaster.Cell),
            new LatticeAxis(startY + (perY * (top + (0.5 / scaleY))), perY / scaleY / BitRaster.Cell),
            width * Math.Abs(perX),
            height * Math.Abs(perY),
            samples);
        return (new MaskDemand(cells, count, cellsAreAreas: true, arena), lattice with { IsTransposed = isTransposed });
    }

    /// <summary>Upper limits on the raster of any mask up to this size.</summary>
    public static (double Columns, double Rows, double Cells) LargestRaster(double width, double height, (double Width, double Height, bool IsCircle) tile)
    {
        (double Least, double Most) Scales(double size) =>
            tile.IsCircle ? (CircleScale(size, 1), CircleScale(size, double.MaxValue))
            : Math.Abs(size - Math.Round(size)) <= WholeTolerance / 2 * size ? (1, 1) : (Math.Ceiling(size) / size, 2 * Math.Max(Math.Ceiling(size), WantedCellsPerTile) / size);

        ((double leastX, double mostX), (double leastY, double mostY)) = (Scales(tile.Width), Scales(tile.Height));
        (double columns, double rows) = ((width * mostX) + 1, (height * mostY) + 1);
        return (columns, rows, Math.Min(columns * rows, (Math.Max(AffordableCells, width * height) * leastX * leastY) + columns + rows));
    }

    /// <summary>A circle's radius in lattice units, with half of coverage's tolerance added against a float's rounding.</summary>
    public static long RadiusOf(double diameterInCells) => (long)(diameterInCells * (0.5 + 5e-7) * BitRaster.Cell);

    /// <summary>Half the size, in the caller's pixels, of the box around an overlap's patch.</summary>
    private static (double X, double Y) ClearanceOf(in TilingOptions options)
    {
        Calibration map = options.Calibration;
        (double x, double y) = (options.OverlapX / 2 / Math.Abs(map.Determinant), options.OverlapY / 2 / Math.Abs(map.Determinant));
        return ((Math.Abs(map.YY) * x) + (Math.Abs(map.XY) * y), (Math.Abs(map.YX) * x) + (Math.Abs(map.XX) * y));
    }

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
