using System.Buffers.Binary;
using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand.Masks;

/// <summary>Reads the caller's mask into a <see cref="BitRaster"/>.</summary>
internal static unsafe class MaskPacker
{
    // A smaller raster is packed before threads would pay. A larger one is shared out in bands of rows.
    private const int WordsWorthThreads = 1 << 20;
    private const int BandCount = 16;

    /// <summary>Packs a mask that has at least one pixel, and counts its specimen.</summary>
    public static (BitRaster Raster, long Count) Pack(in Specimen mask, Crew crew)
    {
        var raster = new BitRaster(mask.Width, mask.Rows.Height, crew.Arena);
        for (int strip = 0; strip < raster.Strips; strip++)
            new Span<uint>(raster.Strip(strip) + raster.Height, raster.Stride - raster.Height).Clear();
        Block<long> counts = crew.Arena.Allocate<long>(raster.Words.Length > WordsWorthThreads ? BandCount : 1);
        fixed (byte* first = mask.Rows.GetRowSpan(0), second = mask.Rows.GetRowSpan(Math.Min(1, raster.Height - 1)))
        {
            BitOrder? order = mask.Kind == Specimen.Form.ByteMask ? null : mask.BitOrder;
            var bands = new Bands(first, (nint)(second - first), mask.Rows.Width, order, raster, counts);
            crew.Run(bands, counts.Length, StopSignal.Never);
        }

        long count = 0;
        foreach (long part in counts)
            count += part;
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
            *words = word;
            count += BitOperations.PopCount(word);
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
            {
                uint word = Lanes.NonZeroBytes(next);
                *words = word;
                count += BitOperations.PopCount(word);
            }

            // The last load overlaps the one before, so that it never reads past the caller's row.
            uint lastWord = Lanes.NonZeroBytes(last) >> (int)(next - last);
            *words = lastWord;
            return count + BitOperations.PopCount(lastWord);
        }
    }

    private static int PackBits(ReadOnlySpan<byte> row, int width, BitOrder order, uint* words, nint stride)
    {
        int count = 0, left = 0;
        for (; left + 32 <= width; left += 32, words += stride)
        {
            uint word = LowBitFirst(BinaryPrimitives.ReadUInt32LittleEndian(row[(left / 8)..]), order);
            *words = word;
            count += BitOperations.PopCount(word);
        }

        if (left == width)
            return count;
        uint tail = 0;
        for (int x = left; x < width; x += 8)
            tail |= (uint)row[x / 8] << x;
        uint lastWord = LowBitFirst(tail, order) & ~(uint.MaxValue << width);
        *words = lastWord;
        return count + BitOperations.PopCount(lastWord);
    }

    private static uint LowBitFirst(uint bytes, BitOrder order)
    {
        if (order == BitOrder.LeastSignificantFirst)
            return bytes;
        bytes = ((bytes & 0x55555555) << 1) | ((bytes >> 1) & 0x55555555);
        bytes = ((bytes & 0x33333333) << 2) | ((bytes >> 2) & 0x33333333);
        return ((bytes & 0x0F0F0F0F) << 4) | ((bytes >> 4) & 0x0F0F0F0F);
    }

    /// <summary>Packs one band of rows for each count. A mask with no bit order has a byte for each pixel.</summary>
    private readonly struct Bands(
        byte* rows, nint stride, int rowBytes, BitOrder? bitOrder, BitRaster raster, Block<long> counts) : ITasks
    {
        public void Run(int task, int worker, Arena arena)
        {
            long count = 0;
            long end = (long)raster.Height * (task + 1) / counts.Length;
            for (long y = (long)raster.Height * task / counts.Length; y < end; y++)
            {
                var row = new ReadOnlySpan<byte>(rows + (y * stride), rowBytes);
                uint* words = raster.Words.Start + y;
                count += bitOrder is { } order
                    ? PackBits(row, raster.Width, order, words, raster.Stride)
                    : PackBytes(row, words, raster.Stride);
            }

            counts[task] = count;
        }
    }
}
