using BitMiracle.LibTiff.Classic;

namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// Shows LibTiff.NET one plane's chunks as the strips of a plain little-endian file: a directory made here, followed
/// by the real file. The library misreads big-endian BigTIFF, volumes and the predictors of wide samples, and this way
/// it only decompresses.
/// </summary>
internal sealed class PlainTiffView : TiffStream
{
    /// <summary>The directory follows the header.</summary>
    public const int HeaderBytes = 16;

    private const ushort Short = 3, Long = 4, Undefined = 7, Long8 = 16;
    private const int EntryBytes = 20;

    private readonly ImageSource source;
    private readonly byte[] head;
    private long position;

    public PlainTiffView(TiffDirectory page, TiffSamples samples, ChunkGrid grid, int firstChunk)
    {
        source = page.File.Source;
        long rows = grid.IsTiled ? (long)grid.PerLayer * grid.RowsPerChunk : page.Height;
        if (rows > int.MaxValue)
            throw ImageFault.Damaged("Its tiles are too many.");

        bool isBytes = samples.Compression is TiffCompression.Lzw or TiffCompression.PackBits;
        bool isColour = !isBytes && samples.PerChunk == 3;
        List<Entry> entries =
        [
            new(TiffTag.Width, Long, [isBytes ? grid.RowBytes : grid.Width]),
            new(TiffTag.Height, Long, [rows]),
            new(TiffTag.BitsPerSample, Short, [isBytes ? 8 : samples.Bits]),
            new(TiffTag.Compression, Short, [(long)samples.Compression]),
            new(TiffTag.Photometric, Short, [isColour ? page.Number(TiffTag.Photometric, 2) : 1]),
            new(TiffTag.FillOrder, Short, [page.Number(TiffTag.FillOrder, 1)]),
            new(TiffTag.SamplesPerPixel, Short, [isBytes ? 1 : samples.PerChunk]),
            new(TiffTag.RowsPerStrip, Long, [grid.RowsPerChunk]),
            new(TiffTag.FaxOptions, Long, page.Numbers(TiffTag.FaxOptions)),
            new(TiffTag.JpegTables, Undefined, page.Numbers(TiffTag.JpegTables)),
            new(TiffTag.YCbCrSubsampling, Short, isColour ? page.Numbers(TiffTag.YCbCrSubsampling) : []),
        ];
        entries.RemoveAll(entry => entry.Values.Length == 0);

        (long Offset, long Length)[] chunks = [.. Enumerable.Range(firstChunk, grid.PerLayer).Select(grid.RangeOf)];
        var offsets = new long[chunks.Length];
        entries.Add(new(TiffTag.StripOffsets, Long8, offsets));
        entries.Add(new(TiffTag.StripByteCounts, Long8, Array.ConvertAll(chunks, chunk => chunk.Length)));

        int headLength = Encode(entries).Length;
        for (int i = 0; i < chunks.Length; i++)
            offsets[i] = headLength + chunks[i].Offset;
        head = Encode(entries);
    }

    public override long Size(object clientData) => head.Length + source.Length;

    public override long Seek(object clientData, long offset, SeekOrigin origin) => position = origin switch
    {
        SeekOrigin.Begin => offset,
        SeekOrigin.Current => position + offset,
        _ => Size(clientData) + offset,
    };

    public override int Read(object clientData, byte[] buffer, int offset, int count)
    {
        // No read of a directory or a strip spans both parts.
        count = (int)Math.Clamp((position < head.Length ? head.Length : Size(clientData)) - position, 0, count);
        if (position < head.Length)
            head.AsSpan((int)position, count).CopyTo(buffer.AsSpan(offset));
        else if (count > 0)
            source.Read(position - head.Length, buffer.AsSpan(offset, count));
        position += count;
        return count;
    }

    public override void Close(object clientData)
    {
    }

    private static byte[] Encode(List<Entry> entries)
    {
        using var file = new MemoryStream();
        using var overflow = new MemoryStream();
        using var writer = new BinaryWriter(file);
        writer.Write("II+\0\b\0\0\0"u8);
        writer.Write((long)HeaderBytes);
        writer.Write((long)entries.Count);
        long overflowStart = HeaderBytes + sizeof(long) + entries.Count * EntryBytes + sizeof(long);
        foreach ((TiffTag tag, ushort type, long[] values) in entries.OrderBy(entry => entry.Tag))
        {
            int size = type switch { Undefined => 1, Short => 2, Long => 4, _ => 8 };
            byte[] bytes = [.. values.SelectMany(value => BitConverter.GetBytes(value).Take(size))];
            writer.Write((ushort)tag);
            writer.Write(type);
            writer.Write((long)values.Length);
            if (bytes.Length <= sizeof(long))
            {
                writer.Write([.. bytes, .. new byte[sizeof(long) - bytes.Length]]);
                continue;
            }

            writer.Write(overflowStart + overflow.Length);
            overflow.Write(bytes);
        }

        writer.Write(0L);
        overflow.WriteTo(file);
        return file.ToArray();
    }

    private readonly record struct Entry(TiffTag Tag, ushort Type, long[] Values);
}
