using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// Turns a chunk's stored row into samples of a whole type, in the machine's byte order and without a predictor.
/// </summary>
internal sealed class RowUnpacker
{
    private const int NoPredictor = 1, Differences = 2, FloatingPoint = 3;

    /// <summary>The eight samples of each byte of a 1-bit row.</summary>
    private static readonly ulong[] BitsAsBytes = [.. Enumerable.Range(0, 256).Select(
        bits =>
            Enumerable.Range(0, 8).Aggregate(0UL, (bytes, x) => bytes | ((ulong)((bits >> (7 - x)) & 1) << (8 * x))))];

    private readonly TiffSamples samples;
    private readonly bool isBigEndian;
    private readonly long predictor;
    private readonly int size, count;
    private readonly byte[] unpacked;

    public RowUnpacker(TiffDirectory page, TiffSamples samples, ChunkGrid grid)
    {
        this.samples = samples;
        isBigEndian = page.File.IsBigEndian;
        size = new PixelLayout(samples.Type, 1, HasAlpha: false).SampleSize;
        ImageLimits.RequireDecoderBytes((double)grid.Width * samples.PerChunk * size);
        count = grid.Width * samples.PerChunk;
        unpacked = new byte[count * size + sizeof(ulong)];

        // Other codecs take no predictor, and readers ignore the tag there.
        bool takesPredictor = samples.Compression is TiffCompression.Lzw or TiffCompression.Deflate
            or TiffCompression.OldDeflate or TiffCompression.Zstd or TiffCompression.OldZstd;
        predictor = takesPredictor ? page.Number(TiffTag.Predictor, NoPredictor) : NoPredictor;
        if (predictor != NoPredictor && (predictor is not (Differences or FloatingPoint) || samples.Bits != 8 * size))
            throw ImageFault.Damaged($"It uses the predictor {predictor} on samples of {samples.Bits} bits.");
    }

    /// <summary>The result may be the argument, and holds until the next call.</summary>
    public Span<byte> Unpack(byte[] stored)
    {
        if (samples.Bits != 8 * size)
            return Widen(stored);
        if (predictor == FloatingPoint)
            return JoinBytePlanes(stored);

        switch (size)
        {
            case 1:
                Restore<byte>(stored);
                break;
            case 2:
                Restore<ushort>(stored);
                break;
            case 4:
                Restore<uint>(stored);
                break;
            default:
                Restore<ulong>(stored);
                break;
        }

        return stored;
    }

    private static void Accumulate<T>(Span<T> values, int stride)
        where T : struct, IBinaryInteger<T>
    {
        for (int i = stride; i < values.Length; i++)
            values[i] += values[i - stride];
    }

    private void Restore<T>(Span<byte> stored)
        where T : struct, IBinaryInteger<T>
    {
        for (int i = 0; isBigEndian && size > 1 && i < stored.Length; i += size)
            stored.Slice(i, size).Reverse();
        if (predictor == Differences)
            Accumulate(MemoryMarshal.Cast<byte, T>(stored), samples.PerChunk);
    }

    /// <summary>The floating-point predictor stores all first bytes, then all second ones, as differences.</summary>
    private Span<byte> JoinBytePlanes(byte[] stored)
    {
        Accumulate<byte>(stored, samples.PerChunk);
        for (int plane = 0; plane < size; plane++)
            ChannelDecoder.Spread(stored.AsSpan(plane * count, count), 1, unpacked.AsSpan(size - 1 - plane), size);
        return unpacked.AsSpan(0, count * size);
    }

    private Span<byte> Widen(byte[] stored)
    {
        if (samples is { Bits: 1, IsUnsigned: true })
        {
            for (int i = 0; i < stored.Length; i++)
                BinaryPrimitives.WriteUInt64LittleEndian(unpacked.AsSpan(8 * i), BitsAsBytes[stored[i]]);
            return unpacked.AsSpan(0, count);
        }

        // Samples of whole bytes follow the file's byte order; all others are one stream of bits, the highest first.
        int bits = samples.Bits;
        for (int i = 0; bits % 8 == 0 && !isBigEndian && i < stored.Length; i += bits / 8)
            stored.AsSpan(i, bits / 8).Reverse();

        UInt128 window = 0;
        for (int i = 0, next = 0, held = 0; i < count; i++)
        {
            for (; held < bits; held += 8)
                window = (window << 8) | stored[next++];
            held -= bits;
            ulong atTop = (ulong)(window >> held) << (64 - bits);
            ulong value = samples.IsUnsigned ? atTop >> (64 - bits) : (ulong)((long)atTop >> (64 - bits));

            // The surplus high bytes are overwritten by the next sample.
            BinaryPrimitives.WriteUInt64LittleEndian(unpacked.AsSpan(i * size), value);
        }

        return unpacked.AsSpan(0, count * size);
    }
}
