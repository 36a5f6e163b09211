using System.IO.Compression;
using ZstdSharp;

namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// Reads chunks that are plain or a general-purpose stream, so that a strip of any size takes little memory.
/// </summary>
internal sealed class StreamChunkReader(TiffDirectory page, ChunkGrid grid, TiffCompression compression) : IChunkReader
{
    private const int BufferBytes = 1 << 15;

    private readonly bool isLowBitFirst = page.Number(TiffTag.FillOrder, 1) == 2;
    private Decompressor? zstd;
    private Stream rows = Stream.Null;

    public void Start(int chunk)
    {
        rows.Dispose();
        (long offset, long length) = grid.RangeOf(chunk);
        Stream stored = isLowBitFirst ? Mirrored(offset, length) : page.File.Source.OpenRange(offset, length);
        rows = compression switch
        {
            TiffCompression.None => new BufferedStream(stored, BufferBytes),
            TiffCompression.Deflate or TiffCompression.OldDeflate =>
                new BufferedStream(new ZLibStream(stored, CompressionMode.Decompress), BufferBytes),
            _ => OpenZstd(stored),
        };
    }

    public void ReadRow(byte[] row)
    {
        try
        {
            rows.ReadExactly(row);
        }
        catch (Exception error) when (error is IOException or ZstdException or InvalidDataException)
        {
            throw ImageFault.Damaged("A strip or tile ends early, or cannot be decompressed.", error);
        }
    }

    public void Dispose()
    {
        rows.Dispose();
        zstd?.Dispose();
    }

    private DecompressionStream OpenZstd(Stream stored)
    {
        // A chunk may be left before its end, so its state must not reach the next.
        zstd?.Dispose();
        zstd = new Decompressor();
        return new DecompressionStream(stored, zstd, BufferBytes);
    }

    private MemoryStream Mirrored(long offset, long length)
    {
        byte[] bytes = page.File.Source.Read(offset, length);
        BitMiracle.LibTiff.Classic.Tiff.ReverseBits(bytes, bytes.Length);
        return new MemoryStream(bytes);
    }
}
