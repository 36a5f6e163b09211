using System.Buffers.Binary;
using System.Numerics;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>Reads the caller's mask into a <see cref="BitRaster"/>.</summary>
internal static unsafe class MaskPacker
{
    /// <summary>Packs a mask that has at least one pixel, and counts its specimen.</summary>
    public static (BitRaster Raster, long Count) Pack(in Specimen mask, Arena arena)
    {
        var raster = new BitRaster(mask.Width, mask.Rows.Height, arena);
        for (int strip = 0; strip < raster.Strips; strip++)
            new Span<uint>(raster.Strip(strip) + raster.Height, raster.Stride - raster.Height).Clear();
        long count = 0;
        for (int y = 0; y < raster.Height; y++)
        {
            ReadOnlySpan<byte> row = mask.Rows.GetRowSpan(y);
            uint* words = raster.Words.Start + y;
            count += mask.Kind == SpecimenKind.ByteMask
                ? PackBytes(row, words, raster.Stride)
                : PackBits(row, mask.Width, mask.BitOrder, words, raster.Stride);
        }

        return (raster, count);
    }

    /// <summary>The plain twin of <see cref="PackBytes"/>.</summary>
    internal static int PackBytesScalar(ReadOnlySpan<byte> row, uint* words, nint stride)
    {
        int count = 0;
        for (int left = 0; left < row.Length; left += 32, words += stride)
        {
            uint word = 0;
            for (int x = left; x < Math.Min(left + 32, row.Length); x++)
                word |= (row[x] != 0 ? 1u : 0) << x;
            count += BitOperations.PopCount(*words = word);
        }

        return count;
    }

    internal static int PackBytes(ReadOnlySpan<byte> row, uint* words, nint stride)
    {
        if (!Vector.IsHardwareAccelerated || row.Length < 32)
            return PackBytesScalar(row, words, stride);
        int count = 0;
        fixed (byte* start = row)
        {
            byte* last = start + row.Length - 32, next = start;
            for (; next < last; next += 32, words += stride)
                count += BitOperations.PopCount(*words = Lanes.NonZeroBytes(next));

            // The last load overlaps the one before, so that it never reads past the caller's row.
            return count + BitOperations.PopCount(*words = Lanes.NonZeroBytes(last) >> (int)(next - last));
        }
    }

    private static int PackBits(ReadOnlySpan<byte> row, int width, BitOrder order, uint* words, nint stride)
    {
        int count = 0, left = 0;
        for (; left + 32 <= width; left += 32, words += stride)
            count += BitOperations.PopCount(*words = LowBitFirst(BinaryPrimitives.ReadUInt32LittleEndian(row[(left / 8)..]), order));
        if (left == width)
            return count;
        uint tail = 0;
        for (int x = left; x < width; x += 8)
            tail |= (uint)row[x / 8] << x;
        return count + BitOperations.PopCount(*words = LowBitFirst(tail, order) & ~(uint.MaxValue << width));
    }

    private static uint LowBitFirst(uint bytes, BitOrder order)
    {
        if (order == BitOrder.LeastSignificantFirst)
            return bytes;
        bytes = ((bytes & 0x55555555) << 1) | ((bytes >> 1) & 0x55555555);
        bytes = ((bytes & 0x33333333) << 2) | ((bytes >> 2) & 0x33333333);
        return ((bytes & 0x0F0F0F0F) << 4) | ((bytes >> 4) & 0x0F0F0F0F);
    }
}
