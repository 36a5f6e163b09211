using System.Numerics;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>Resamples a mask outward onto a finer raster: a cell is set if any specimen lies in it.</summary>
internal static class MaskResampler
{
    public static BitRaster Resample(in BitRaster pixels, CellRange source, Axis x, Axis y, Arena arena)
    {
        var cells = BitRaster.Blank(x.EndCell(source.X1 + 1 - source.X0), y.EndCell(source.Y1 + 1 - source.Y0), arena);
        for (int row = source.Y0; row <= source.Y1; row++)
        {
            (int top, int bottom) = ((int)y.FirstCell(row - source.Y0), (int)y.EndCell(row + 1 - source.Y0) - 1);
            int runStart = 0;
            uint carry = 0;
            for (int left = source.X0 & ~31; left <= source.X1 + 1; left += 32)
            {
                uint word = left <= source.X1 ? pixels.WordAt(left, row) : 0;
                for (uint edges = word ^ ((word << 1) | carry); edges != 0; edges &= edges - 1)
                {
                    int bit = BitOperations.TrailingZeroCount(edges), edge = left + bit - source.X0;
                    if (((word >> bit) & 1) != 0)
                        runStart = edge;
                    else
                        cells.Set(new CellRange((int)x.FirstCell(runStart), top, (int)x.EndCell(edge) - 1, bottom));
                }

                carry = word >> 31;
            }
        }

        return cells;
    }

    /// <summary>Maps pixel edges to cells along one axis.</summary>
    /// <param name="scale">Cells for each pixel, at least 1.</param>
    /// <param name="tileSize">The tile's size in pixels.</param>
    internal readonly struct Axis(double scale, double tileSize)
    {
        // A sliver this thin is left to the neighbouring cell's tile, so that rounding cannot spoil an exact fit.
        private readonly double sliver = Math.Min(1e-7 * tileSize * scale, 0.25);

        public long FirstCell(int edge) => (long)((edge * scale) + sliver);

        public long EndCell(int edge) => (long)Math.Ceiling((edge * scale) - sliver);
    }
}
