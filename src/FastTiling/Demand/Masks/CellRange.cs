using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>A closed range of a raster's cells.</summary>
internal readonly record struct CellRange(int X0, int Y0, int X1, int Y1)
{
    public bool IsEmpty => X0 > X1 || Y0 > Y1;

    public static CellRange All(in BitRaster raster) => new(raster.Left, 0, raster.Width - 1, raster.Height - 1);

    /// <summary>The cells of the raster that lie in a lattice window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellRange In(in Box window, in BitRaster raster) => new(
        Math.Max((int)((window.X0 + BitRaster.Cell - 1) >> BitRaster.CellShift), raster.Left),
        Math.Max((int)((window.Y0 + BitRaster.Cell - 1) >> BitRaster.CellShift), 0),
        Math.Min((int)(window.X1 >> BitRaster.CellShift), raster.Width - 1),
        Math.Min((int)(window.Y1 >> BitRaster.CellShift), raster.Height - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box ToLattice() =>
        new(
            (long)X0 << BitRaster.CellShift,
            (long)Y0 << BitRaster.CellShift,
            (long)X1 << BitRaster.CellShift,
            (long)Y1 << BitRaster.CellShift);
}
