using System.Numerics;
using FastTiling.Geometry;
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

    /// <summary>Whether a cell has the size of a pixel, though it may be offset from one.</summary>
    public bool HasCellsOfPixels => x.HasCellsOfPixels && y.HasCellsOfPixels;

    /// <summary>Draws a box given in pixels. It may be as thin as a line.</summary>
    public void Fill(double x0, double y0, double x1, double y1)
    {
        (int left, int right) = x.CellsOf(x0, x1);
        (int top, int bottom) = y.CellsOf(y0, y1);
        Raster.Set(new CellRange(left, top, right, bottom));
    }

    public void Fill(in BitRaster pixels)
    {
        if (HasCellsOfPixels)
        {
            Stamp(pixels, 0, 0, 1, 1);
            return;
        }

        for (int row = 0; row < pixels.Height; row++)
        {
            foreach ((int start, int end) in new RowRuns(pixels, row, row))
                Fill(start, row, end, row + 1);
        }
    }

    /// <summary>
    /// Draws a box, given from a pixel's corner, at each set pixel, and all that it sweeps on its way to a set
    /// neighbour. It needs <see cref="HasCellsOfPixels"/>, which makes that a shift of whole words.
    /// </summary>
    public unsafe void Stamp(in BitRaster pixels, double x0, double y0, double x1, double y1)
    {
        (int left, int right) = x.OffsetsOf(x0, x1);
        (int top, int bottom) = y.OffsetsOf(y0, y1);
        bool isLine = right < left;
        using Arena.Scope scope = arena.BeginScope();
        uint* words = arena.Allocate<uint>(pixels.Stride).Start;
        for (int strip = 0; strip < Raster.Strips; strip++)
        {
            int column = strip << 5;
            uint inside = BitRaster.ColumnBits(strip, 0, Raster.Width - 1);
            if (isLine)
                ReadWithoutRunEnds(pixels, column - left, inside, words);
            else
                ReadWidened(pixels, column - right, column - left, inside, words);

            // A line on the canvas's far edge belongs to the last cell, here and below.
            if (isLine && strip == Raster.Strips - 1)
                AddColumn(pixels, Raster.Width - left, 1u << (Raster.Width - 1), words);
            uint* target = Raster.Strip(strip);
            for (int down = top; down <= Math.Max(top, bottom); down++)
            {
                int first = Math.Max(-down, 0);
                int end = Math.Min(Raster.Height - down, pixels.Height);
                Morphology.Or(target + first + down, words + first, end - first);
                if (end >= 0 && end < pixels.Height)
                    target[Raster.Height - 1] |= words[end];
            }
        }
    }

    private static unsafe void ReadWidened(in BitRaster pixels, int first, int last, uint inside, uint* words)
    {
        new Span<uint>(words, pixels.Stride).Clear();
        var mask = new Vector<uint>(inside);
        for (int column = first; column <= last; column++)
        {
            var strip = new ShiftedStrip(pixels, column);
            for (int row = 0, height = pixels.Height; row < height; row += Lanes.Count)
                (Vector.Load(words + row) | (strip.Load(row) & mask)).Store(words + row);
        }
    }

    /// <summary>
    /// A run of lines between cells spans one cell fewer than it has lines, but a lone line needs one.
    /// </summary>
    private static unsafe void ReadWithoutRunEnds(in BitRaster pixels, int column, uint inside, uint* words)
    {
        ShiftedStrip before = new(pixels, column - 1), own = new(pixels, column), after = new(pixels, column + 1);
        var mask = new Vector<uint>(inside);
        for (int row = 0, height = pixels.Height; row < height; row += Lanes.Count)
            (own.Load(row) & (after.Load(row) | ~before.Load(row)) & mask).Store(words + row);
    }

    private static unsafe void AddColumn(in BitRaster pixels, int column, uint bit, uint* words)
    {
        for (int row = 0; row < pixels.Height && (uint)column < (uint)pixels.Width; row++)
            words[row] |= pixels.IsSet(column, row) ? bit : 0;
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

        public bool HasCellsOfPixels => scale == 1;

        /// <summary>
        /// The cells of a range, though they lie off the canvas. For a line between cells the last is before the first.
        /// </summary>
        public (int First, int Last) OffsetsOf(double from, double to) => (
            (int)Math.Floor(((from - min) * scale) + sliver), (int)Math.Ceiling(((to - min) * scale) - sliver) - 1);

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
