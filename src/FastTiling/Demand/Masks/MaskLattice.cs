using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// Puts a mask on a raster on which the tile is a whole number of cells. A cell is then covered when its
/// centre lies under a tile made one cell smaller, so the algorithms treat cells as points.
/// </summary>
internal static class MaskLattice
{
    /// <summary>The raster size past which no cells are added merely to save tiles.</summary>
    public const double AffordableCells = 1 << 26;

    /// <summary>More than twice the tolerance of coverage.</summary>
    private const double SampleDrift = 3e-6;

    // A sample starts this far into its cell and may drift this much further, so it never leaves the cell.
    private const double FirstSample = 0.125;
    private const double MostDrift = 0.75;

    /// <summary>Builds the demand of a mask for a tile that margin and overlap have already shrunk.</summary>
    public static (MaskDemand Demand, Lattice Lattice) Build<TShape>(
        BitRaster input, long count, TileShape tile, in TilingOptions options, Arena arena)
        where TShape : struct, IShape
    {
        (BitRaster pixels, count, Calibration map, Calibration toInput) =
            AlignedMask.Of<TShape>(input, count, options.Calibration, tile, arena);
        bool isTransposed = map.XX == 0;
        (double perX, double perY, double startX, double startY) = isTransposed
            ? (map.YX, map.XY, map.Origin.Y, map.Origin.X)
            : (map.XX, map.YY, map.Origin.X, map.Origin.Y);
        (double X, double Y) InPixels(double x, double y) =>
            ((isTransposed ? y : x) / Math.Abs(perX), (isTransposed ? x : y) / Math.Abs(perY));

        // Any tile this large covers the mask at once, and a smaller one at the same centre keeps the numbers in range.
        double largest = (2.0 * Math.Max(pixels.Width, pixels.Height)) + RectangleShape.WantedCells;
        (double width, double height) = InPixels(tile.Width, tile.Height);
        (width, height) = (Math.Min(width, largest), Math.Min(height, largest));
        if (count / width / height > SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();
        double distance = Math.Max(Math.Abs(startX / perX) / width, Math.Abs(startY / perY) / height);
        if (distance > SizeLimits.ExactTiles)
        {
            throw SizeLimits.Exceeded(
                "The mask's distance from the stage's zero, in tiles,", Math.Ceiling(distance), SizeLimits.ExactTiles);
        }

        double affordable = Math.Sqrt(Math.Max(AffordableCells / pixels.Width / pixels.Height, 1));
        double scaleX = TShape.CellsPerPixel(width, affordable);
        double scaleY = TShape.CellsPerPixel(height, affordable);
        (double patchWidth, double patchHeight) = InPixels(options.OverlapX, options.OverlapY);
        var eroded = new ErodedMask(pixels, patchWidth, patchHeight, arena);
        BitRaster cells = pixels;
        double left = 0;
        double top = 0;
        if (scaleX != 1 || scaleY != 1 || !eroded.IsPlain)
        {
            (left, top, double right, double bottom) = eroded.Extent;
            var canvas = new Canvas(new(left, right, scaleX, width), new(top, bottom, scaleY, height), arena);
            eroded.DrawThinParts(canvas);
            eroded.DrawMiddles(canvas);
            cells = canvas.Raster;
            count = MaskKernels.Count(canvas.Raster, CellRange.All(canvas.Raster), default(BoxStencil));
        }

        // A closed tile of n cells holds n + 1 cell centres, but only n samples that drift through their cells.
        bool drifts = Math.Max(cells.Width, cells.Height) * SampleDrift < MostDrift;
        double spacing = (drifts ? 1 + SampleDrift : 1) / BitRaster.Cell;
        var samples = new Samples(
            new(left + (FirstSample / scaleX), spacing / scaleX), new(top + (FirstSample / scaleY), spacing / scaleY));
        if (!double.IsInteger(scaleX) || !double.IsInteger(scaleY) || toInput != default
            || patchWidth + patchHeight > 0)
        {
            samples = samples with { Pixels = input, ToInput = toInput, Clearance = ClearanceOf(options) };
        }

        Footprint footprint = TShape.OnCells(width * scaleX, height * scaleY);
        var lattice = Lattice.Of<TShape>(
            footprint with { Slack = drifts ? 0 : BitRaster.Cell + 64 },
            new LatticeAxis(startX + (perX * (left + (0.5 / scaleX))), perX / scaleX / BitRaster.Cell),
            new LatticeAxis(startY + (perY * (top + (0.5 / scaleY))), perY / scaleY / BitRaster.Cell),
            width * Math.Abs(perX),
            height * Math.Abs(perY),
            samples);
        return (new MaskDemand(cells, count, cellsAreAreas: true, arena), lattice with { IsTransposed = isTransposed });
    }

    /// <summary>Upper limits on the raster of any mask up to this size, under a tile of this size in pixels.</summary>
    public static (double Columns, double Rows, double Cells) LargestRaster<TShape>(
        double width, double height, (double X, double Y) tile)
        where TShape : struct, IShape
    {
        (double leastX, double mostX, _) = TShape.CellLimits(tile.X);
        (double leastY, double mostY, _) = TShape.CellLimits(tile.Y);
        (double columns, double rows) = ((width * mostX) + 1, (height * mostY) + 1);
        return (columns, rows,
            Math.Min(columns * rows, (Math.Max(AffordableCells, width * height) * leastX * leastY) + columns + rows));
    }

    /// <summary>Half the size, in the caller's pixels, of the box around an overlap's patch.</summary>
    private static (double X, double Y) ClearanceOf(in TilingOptions options)
    {
        Calibration map = options.Calibration;
        double x = options.OverlapX / 2 / Math.Abs(map.Determinant);
        double y = options.OverlapY / 2 / Math.Abs(map.Determinant);
        return ((Math.Abs(map.YY) * x) + (Math.Abs(map.XY) * y), (Math.Abs(map.YX) * x) + (Math.Abs(map.XX) * y));
    }
}
