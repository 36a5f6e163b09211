using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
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

    /// <summary>Bits are packed in squares of this many rows and words.</summary>
    private const int Square = 4;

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

    /// <summary>Packs the whole squares of <see cref="Square"/> rows: they only need transposing.</summary>
    private static long PackSquares(byte* rows, nint rowStride, int squares, BitOrder order, uint* words, nint stride)
    {
        long count = 0;
        for (int square = 0; square < squares; square++, rows += Square * sizeof(uint), words += Square * stride)
        {
            (Vector128<uint> upperEvens, Vector128<uint> upperOdds) =
                Lanes.Unzip(ReadWords(rows, order, ref count), ReadWords(rows + rowStride, order, ref count));
            (Vector128<uint> lowerEvens, Vector128<uint> lowerOdds) = Lanes.Unzip(
                ReadWords(rows + (2 * rowStride), order, ref count),
                ReadWords(rows + (3 * rowStride), order, ref count));
            (Vector128<uint> first, Vector128<uint> third) = Lanes.Unzip(upperEvens, lowerEvens);
            (Vector128<uint> second, Vector128<uint> fourth) = Lanes.Unzip(upperOdds, lowerOdds);
            first.Store(words);
            second.Store(words + stride);
            third.Store(words + (2 * stride));
            fourth.Store(words + (3 * stride));
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> ReadWords(byte* bytes, BitOrder order, ref long count)
    {
        count += BitOperations.PopCount(Unsafe.ReadUnaligned<ulong>(bytes))
            + BitOperations.PopCount(Unsafe.ReadUnaligned<ulong>(bytes + sizeof(ulong)));
        Vector128<uint> words = Vector128.Load(bytes).AsUInt32();
        if (order == BitOrder.LeastSignificantFirst)
            return words;
        words = Swapped(words, 0x55555555, 1);
        words = Swapped(words, 0x33333333, 2);
        return Swapped(words, 0x0F0F0F0F, 4);
    }

    /// <summary>Swaps the bits under a mask with those so many places above.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Swapped(Vector128<uint> words, uint mask, int places) =>
        ((words & Vector128.Create(mask)) << places) | ((words >> places) & Vector128.Create(mask));

    /// <summary>Packs a row from the column <paramref name="left"/> on, which begins a strip.</summary>
    private static int PackBits(ReadOnlySpan<byte> row, int left, int width, BitOrder order, uint* words, nint stride)
    {
        int count = 0;
        words += left / 32 * stride;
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
            long y = (long)raster.Height * task / counts.Length;
            int squares = bitOrder is null || !Vector.IsHardwareAccelerated ? 0 : raster.Width / (32 * Square);
            for (; y + Square <= end && squares > 0; y += Square)
            {
                count += PackSquares(
                    rows + (y * stride), stride, squares, bitOrder!.Value, raster.Words.Start + y, raster.Stride);
                for (int row = 0; row < Square; row++)
                    count += PackRow(y + row, 32 * Square * squares);
            }

            for (; y < end; y++)
                count += PackRow(y, 0);
            counts[task] = count;
        }

        private int PackRow(long y, int firstBit)
        {
            var row = new ReadOnlySpan<byte>(rows + (y * stride), rowBytes);
            uint* words = raster.Words.Start + y;
            return bitOrder is { } order
                ? PackBits(row, firstBit, raster.Width, order, words, raster.Stride)
                : PackBytes(row, words, raster.Stride);
        }
    }
}
