using System.Numerics;
using System.Runtime.CompilerServices;

namespace FastTiling.Demand.Masks;

/// <summary>The 32 columns of a raster from any column on, read as a strip. Columns outside it are blank.</summary>
internal readonly unsafe struct ShiftedStrip
{
    private readonly uint* low, high;
    private readonly Vector<uint> lowMask, highMask;
    private readonly int shift;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShiftedStrip(in BitRaster raster, int firstColumn)
    {
        int strip = firstColumn >> 5;
        shift = firstColumn & 31;
        bool hasLow = (uint)strip < (uint)raster.Strips;
        bool hasHigh = (uint)(strip + 1) < (uint)raster.Strips && shift > 0;
        low = raster.Strip(hasLow ? strip : 0);
        high = raster.Strip(hasHigh ? strip + 1 : 0);
        lowMask = new Vector<uint>(hasLow ? uint.MaxValue : 0);
        highMask = new Vector<uint>(hasHigh ? uint.MaxValue : 0);
    }

    /// <summary>A vector of rows, which must end within the raster's stride.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Load(int row) =>
        ((Vector.Load(low + row) & lowMask) >>> shift) | ((Vector.Load(high + row) & highMask) << (-shift & 31));
}
