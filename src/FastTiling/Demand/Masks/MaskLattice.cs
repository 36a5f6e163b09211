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

    /// <summary>Builds the demand of a mask for the caller's tile. Null if done tiles leave none.</summary>
    public static (MaskDemand Demand, Lattice Lattice)? Build<TShape>(
        BitRaster input, long count, TileShape tile, in TilingOptions options, Arena arena)
        where TShape : struct, IShape
    {
        TileShape core = options.InsideOverlap(tile);
        (BitRaster pixels, count, Calibration map, Calibration toInput) =
            AlignedMask.Of<TShape>(input, count, options.Calibration, core, arena);
        var frame = new PixelFrame(map);
        double largest = LargestTile<TShape>(pixels, map, options.Limits);
        (double width, double height) = frame.Size(core.Width, core.Height);
        (width, height) = (Math.Min(width, largest), Math.Min(height, largest));
        RequireInRange(count, frame, width, height);

        double affordable = Math.Sqrt(Math.Max(AffordableCells / pixels.Width / pixels.Height, 1));
        (double X, double Y) scale =
            (TShape.CellsPerPixel(width, affordable), TShape.CellsPerPixel(height, affordable));
        (double patchWidth, double patchHeight) = frame.Size(options.OverlapX, options.OverlapY);
        var eroded = new ErodedMask(pixels, patchWidth, patchHeight, arena);
        var cells = new DrawnCells(pixels, count, default);
        if (!options.Done.IsEmpty)
        {
            cells = new Leftover<TShape>(eroded, frame, scale, (width, height), arena).Draw(
                options.InsideMargin(tile), options);
        }
        else if (scale != (1, 1) || !eroded.IsPlain)
        {
            cells = Draw(eroded, scale, (width, height), arena);
        }

        if (cells.Count == 0)
            return null;

        // A closed tile of n cells holds n + 1 cell centres, but only n samples that drift through their cells.
        (double left, double top) = cells.Corner;
        bool drifts = Math.Max(cells.Raster.Width, cells.Raster.Height) * SampleDrift < MostDrift;
        double spacing = (drifts ? 1 + SampleDrift : 1) / BitRaster.Cell;
        var samples = new Samples(
            new(left + (FirstSample / scale.X), spacing / scale.X),
            new(top + (FirstSample / scale.Y), spacing / scale.Y));
        if (!double.IsInteger(scale.X) || !double.IsInteger(scale.Y) || toInput != default
            || patchWidth + patchHeight > 0 || cells.Served is not null)
        {
            samples = samples with
            {
                Pixels = input,
                ToInput = toInput,
                Clearance = ClearanceOf(options),
                Served = cells.Served,
            };
        }

        Footprint OfSize(double factor) =>
            TShape.OnCells(Math.Min(width * factor, largest) * scale.X, Math.Min(height * factor, largest) * scale.Y);

        (double perX, double perY) = frame.Step;
        var lattice = Lattice.Of<TShape>(
            OfSize(1) with { Slack = drifts ? 0 : BitRaster.Cell + 64 },
            new LatticeAxis(frame.Start.X + (perX * (left + (0.5 / scale.X))), perX / scale.X / BitRaster.Cell),
            new LatticeAxis(frame.Start.Y + (perY * (top + (0.5 / scale.Y))), perY / scale.Y / BitRaster.Cell),
            width * Math.Abs(perX),
            height * Math.Abs(perY),
            samples);
        Footprint utmost = OfSize(Bulge<TShape>(options.InsideMargin(tile), core, options));
        return (new MaskDemand(cells.Raster, cells.Count, cellsAreAreas: true, arena), lattice with
        {
            IsTransposed = frame.IsTransposed,
            Utmost = lattice.Footprint with { FullWidth = utmost.FullWidth, FullHeight = utmost.FullHeight },
        });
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

    private static DrawnCells Draw(
        in ErodedMask mask, (double X, double Y) scale, (double X, double Y) tile, Arena arena)
    {
        (double left, double top, double right, double bottom) = mask.Extent;
        var canvas = new Canvas(new(left, right, scale.X, tile.X), new(top, bottom, scale.Y, tile.Y), arena);
        mask.DrawThinParts(canvas);
        mask.DrawMiddles(canvas);
        long count = MaskKernels.Count(canvas.Raster, CellRange.All(canvas.Raster), default(BoxStencil));
        return new DrawnCells(canvas.Raster, count, new Position(left, top));
    }

    /// <summary>
    /// A tile this large, in pixels, covers the mask at once, even from a limit that keeps it away. Planning with no
    /// larger one keeps the numbers in range.
    /// </summary>
    private static double LargestTile<TShape>(in BitRaster pixels, in Calibration map, TravelLimits? limits)
        where TShape : struct, IShape
    {
        Position middle = map.ToStage(new Position(pixels.Width / 2.0, pixels.Height / 2.0));
        Position nearest = TShape.FillsItsBox ? middle : limits?.Clamp(middle) ?? middle;
        (double x, double y) = new PixelFrame(map).Size(Math.Abs(nearest.X - middle.X), Math.Abs(nearest.Y - middle.Y));
        double away = Math.Min(x + y, SizeLimits.RasterSide);
        return (2 * (Math.Max(pixels.Width, pixels.Height) + away)) + RectangleShape.WantedCells;
    }

    private static void RequireInRange(long count, in PixelFrame frame, double width, double height)
    {
        if (count / width / height > SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();
        double distance =
            Math.Max(Math.Abs(frame.Start.X / frame.Step.X) / width, Math.Abs(frame.Start.Y / frame.Step.Y) / height);
        if (distance > SizeLimits.ExactTiles)
        {
            throw SizeLimits.Exceeded(
                "The mask's distance from the stage's zero, in tiles,", Math.Ceiling(distance), SizeLimits.ExactTiles);
        }
    }

    /// <summary>
    /// By what factor the middles of the patches that a tile holds reach past its core. They reach furthest on the
    /// axes.
    /// </summary>
    private static double Bulge<TShape>(TileShape tile, TileShape core, in TilingOptions options)
        where TShape : struct, IShape
    {
        double across = (tile.Width * TShape.ChordAt(options.OverlapY / tile.Height)) - options.OverlapX;
        double down = (tile.Height * TShape.ChordAt(options.OverlapX / tile.Width)) - options.OverlapY;
        return TShape.FillsItsBox ? 1 : Math.Max(across / core.Width, down / core.Height);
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
