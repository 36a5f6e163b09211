using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>Draws a mask outward under any affine map, in time that grows with its outline and not its area.</summary>
/// <remarks>
/// A cell that the specimen touches is either touched by its outline or lies wholly inside. So each edge of the
/// outline sets the cells that it touches, and flips a bit where it crosses the middle of a row. A cell is inside if
/// an odd number of bits lie to its left. Edges that meet compute their common corner alike, so no crossing is lost.
/// </remarks>
internal readonly unsafe struct SlantedDrawing
{
    private readonly BitRaster cells, crossings;
    private readonly double xx, xy, yx, yy;
    private readonly Position origin;

    private SlantedDrawing(in Calibration toCells, in BitRaster cells, Arena arena)
    {
        this.cells = cells;
        crossings = BitRaster.Blank(cells.Width, cells.Height, arena);
        (xx, xy) = (toCells.XX, toCells.XY);
        (yx, yy) = (toCells.YX, toCells.YY);
        origin = toCells.Origin;
    }

    /// <summary>Sets every cell that a set pixel touches.</summary>
    public static void Draw(in BitRaster pixels, in Calibration toCells, in BitRaster cells, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        var drawing = new SlantedDrawing(toCells, cells, arena);
        Block<uint> blank = arena.AllocateFilled<uint>(pixels.Stride);

        // One strip more holds the right edges of the last column.
        for (int strip = 0; strip <= pixels.Strips; strip++)
        {
            uint* before = strip > 0 ? pixels.Strip(strip - 1) : blank.Start;
            uint* words = strip < pixels.Strips ? pixels.Strip(strip) : blank.Start;
            drawing.Trace(before, words, strip << 5, pixels.Height);
        }

        drawing.FillInside(arena);
    }

    /// <summary>Draws the top and left edges of a strip's pixels where they part specimen from glass.</summary>
    private void Trace(uint* before, uint* words, int column, int height)
    {
        // The row in which each column's upright edge began.
        Span<int> tops = stackalloc int[32];
        uint above = 0, sidesAbove = 0;
        for (int row = 0; row <= height; row++)
        {
            uint word = row < height ? words[row] : 0;
            uint sides = row < height ? word ^ ((word << 1) | (before[row] >> 31)) : 0;
            for (ulong level = word ^ above; level != 0;)
            {
                // Adding the lowest bit carries it to just past its run.
                int start = BitOperations.TrailingZeroCount(level);
                ulong carried = level + (1UL << start);
                Edge(column + start, row, column + BitOperations.TrailingZeroCount(carried), row);
                level &= carried;
            }

            for (uint ended = sidesAbove & ~sides; ended != 0; ended &= ended - 1)
            {
                int bit = BitOperations.TrailingZeroCount(ended);
                Edge(column + bit, tops[bit], column + bit, row);
            }

            for (uint begun = sides & ~sidesAbove; begun != 0; begun &= begun - 1)
                tops[BitOperations.TrailingZeroCount(begun)] = row;
            above = word;
            sidesAbove = sides;
        }
    }

    private void Edge(int x0, int y0, int x1, int y1)
    {
        (Position top, Position bottom) = (Corner(x0, y0), Corner(x1, y1));
        if (top.Y > bottom.Y)
            (top, bottom) = (bottom, top);

        // A level edge lies in one row and crosses no middle, so its slope is never used.
        double slope = (bottom.X - top.X) / (bottom.Y - top.Y);
        int last = Within(bottom.Y, cells.Height);
        int from = Within(top.X, cells.Width);
        for (int row = Within(top.Y, cells.Height); row <= last; row++)
        {
            int to = Within(row == last ? bottom.X : top.X + ((row + 1 - top.Y) * slope), cells.Width);
            if ((from ^ to) >> 5 == 0)
                cells.WordAt(from, row) |= ((~0u << from) ^ (~0u << to)) | (1u << from) | (1u << to);
            else
                cells.Set(new CellRange(Math.Min(from, to), row, Math.Max(from, to), row));

            // Any of the cells just set may stand for the crossing.
            double middle = row + 0.5;
            crossings.WordAt(from, row) ^= (top.Y <= middle & middle < bottom.Y ? 1u : 0) << from;
            from = to;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Position Corner(int x, int y) => new((xx * x) + (xy * y) + origin.X, (yx * x) + (yy * y) + origin.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Within(double coordinate, int cells) =>
        Math.Min(BitRaster.NotNegative(double.ConvertToIntegerNative<int>(coordinate)), cells - 1);

    private void FillInside(Arena arena)
    {
        // All ones in each row that leaves the last strip inside the specimen.
        uint* carries = arena.AllocateFilled<uint>(cells.Stride).Start;
        for (int strip = 0; strip < cells.Strips; strip++)
        {
            uint* words = cells.Strip(strip), flips = crossings.Strip(strip);
            for (int row = 0; row < cells.Height; row += Lanes.Count)
            {
                Vector<uint> inside = Vector.Load(flips + row);
                inside ^= inside << 1;
                inside ^= inside << 2;
                inside ^= inside << 4;
                inside ^= inside << 8;
                inside ^= (inside << 16) ^ Vector.Load(carries + row);
                Vector.AsVectorUInt32(Vector.AsVectorInt32(inside) >> 31).Store(carries + row);
                (Vector.Load(words + row) | inside).Store(words + row);
            }
        }
    }
}
