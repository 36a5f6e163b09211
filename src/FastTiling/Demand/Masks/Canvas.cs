using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>A raster onto which boxes are drawn outward: a cell is set if any part of a box lies in it.</summary>
internal readonly struct Canvas(Canvas.Axis x, Canvas.Axis y, Arena arena)
{
    // A sliver this thin is left to the neighbouring cell's tile, so that rounding cannot spoil an exact fit. It is a
    // tenth of the tolerance of coverage, and at most a quarter of a cell.
    private const double SliverOfTile = 1e-7;
    private const double WidestSliver = 0.25;

    public BitRaster Raster { get; } = BitRaster.Blank(x.Cells, y.Cells, arena);

    /// <summary>Draws a box given in pixels. It may be as thin as a line.</summary>
    public void Fill(double x0, double y0, double x1, double y1)
    {
        (int left, int right) = x.CellsOf(x0, x1);
        (int top, int bottom) = y.CellsOf(y0, y1);
        Raster.Set(new CellRange(left, top, right, bottom));
    }

    public void Fill(in BitRaster pixels)
    {
        for (int row = 0; row < pixels.Height; row++)
        {
            foreach ((int start, int end) in new RowRuns(pixels, row, row))
                Fill(start, row, end, row + 1);
        }
    }

    /// <summary>Maps pixel coordinates to cells along one axis.</summary>
    internal readonly struct Axis
    {
        private readonly double min, scale, sliver;

        /// <summary>Sets the axis up.</summary>
        /// <param name="min">Where the first cell starts.</param>
        /// <param name="max">Where the last may end.</param>
        /// <param name="scale">Cells for each pixel, at least 1.</param>
        /// <param name="tileSize">The tile's size in pixels.</param>
        public Axis(double min, double max, double scale, double tileSize)
        {
            this.min = min;
            this.scale = scale;
            sliver = Math.Min(SliverOfTile * tileSize * scale, WidestSliver);
            Cells = Math.Max((long)Math.Ceiling(((max - min) * scale) - sliver), 1);
        }

        public long Cells { get; }

        /// <summary>Whether two coordinates both lie on one line between cells.</summary>
        public bool IsOnLine(double first, double second)
        {
            double one = (first - min) * scale, other = (second - min) * scale;
            double line = Math.Round(one);
            return Math.Abs(one - line) < sliver && Math.Abs(other - line) < sliver;
        }

        public (int First, int Last) CellsOf(double from, double to)
        {
            int first = (int)Math.Min((long)(((from - min) * scale) + sliver), Cells - 1);
            return (first, (int)Math.Clamp((long)Math.Ceiling(((to - min) * scale) - sliver) - 1, first, Cells - 1));
        }
    }
}
