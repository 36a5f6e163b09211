using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>
/// For a sparse raster, a bit for each vector of words, clear if they are all 0, so that kernels skip empty glass.
/// </summary>
internal readonly unsafe struct Occupancy
{
    /// <summary>What a 64-bit read is sure to hold when it starts within a byte.</summary>
    public const int VectorsAtOnce = 56;

    /// <summary>
    /// With more cells set than one in this many, skipping saves less than its mispredicted branches cost.
    /// </summary>
    private const int SparseShare = 100;

    private readonly Block<byte> bits;

    /// <summary>The bytes for a strip, with room to read eight at once.</summary>
    private readonly int stride;

    public Occupancy(in BitRaster raster, Arena arena)
    {
        stride = (raster.Stride / (8 * Lanes.Count)) + 9;
        bits = arena.Allocate<byte>((long)raster.Strips * stride);
        for (int strip = 0; strip < raster.Strips; strip++)
            Mark(raster.Strip(strip), raster.Height, bits.Range(strip * stride, stride));
    }

    public bool IsKnown => stride > 0;

    public static bool Pays(in BitRaster raster, long setCells) =>
        Vector.IsHardwareAccelerated && setCells * SparseShare < (long)raster.Width * raster.Height;

    /// <summary>The bits of up to three strips together, from one vector on but none past the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Of(int firstStrip, int lastStrip, uint first, uint last)
    {
        byte* start = bits.Start + (first / 8);
        ulong any = Unsafe.ReadUnaligned<ulong>(start + (firstStrip * stride))
            | Unsafe.ReadUnaligned<ulong>(start + (((firstStrip + lastStrip) >> 1) * stride))
            | Unsafe.ReadUnaligned<ulong>(start + (lastStrip * stride));
        ulong wanted = (1UL << (VectorsAtOnce - BitRaster.NotNegative((int)(first + VectorsAtOnce - 1 - last)))) - 1;
        return wanted & (any >> (int)(first % 8));
    }

    private static void Mark(uint* words, nint height, byte* marks)
    {
        for (nint row = 0; row < height; marks++)
        {
            int eight = 0;
            for (int bit = 0; bit < 8 && row < height; bit++, row += Lanes.Count)
                eight |= (Vector.Load(words + row) != Vector<uint>.Zero ? 1 : 0) << bit;
            *marks = (byte)eight;
        }
    }
}
