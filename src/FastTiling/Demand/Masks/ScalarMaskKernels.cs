using System.Numerics;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>
/// The plain twins of <see cref="MaskKernels"/>, a word at a time, which run where there is no vector unit.
/// </summary>
internal static class ScalarMaskKernels
{
    public static Box Bounds<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil => Scan(raster, cells, stencil, clear: false).Bounds;

    public static long Count<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil => Scan(raster, cells, stencil, clear: false).Count;

    public static void Clear<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil => Scan(raster, cells, stencil, clear: true);

    public static int FirstRow(in BitRaster raster, CellRange cells)
    {
        for (int y = cells.Y0; y <= cells.Y1; y++)
        {
            if (Count(raster, cells with { Y0 = y, Y1 = y }, default(BoxStencil)) > 0)
                return y;
        }

        return -1;
    }

    private static (Box Bounds, long Count) Scan<TStencil>(
        in BitRaster raster, CellRange cells, TStencil stencil, bool clear)
        where TStencil : struct, IStencil
    {
        Box bounds = Box.Empty;
        long count = 0;
        for (int y = cells.Y0; y <= cells.Y1; y++)
        {
            (int x0, int x1) = stencil.Clip(y - cells.Y0, cells.X0, cells.X1);
            for (int left = x0 & ~31; x0 <= x1 && left <= x1; left += 32)
            {
                uint set = raster.WordAt(left, y) & BitRaster.ColumnBits(left >> 5, x0, x1);
                if (set == 0)
                    continue;
                bounds = bounds.Union(
                    new CellRange(
                        left + BitOperations.TrailingZeroCount(set), y, left + BitOperations.Log2(set), y).ToLattice());
                count += BitOperations.PopCount(set);
                if (clear)
                    raster.WordAt(left, y) ^= set;
            }
        }

        return (bounds, count);
    }
}
