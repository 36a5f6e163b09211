using System.IO.Compression;

namespace FastTiling.IO.Containers;

/// <summary>Expands gzip, of one member or several, and makes sure that it is whole.</summary>
internal static class GzipInput
{
    // GZipStream takes a file that is cut short for a whole one. A member appended to the file comes out
    // only if all before it ended properly, with the right checksums.
    private static ReadOnlySpan<byte> EndMark => "The members before this one are whole."u8;

    public static bool Matches(ReadOnlySpan<byte> content) => content is [0x1F, 0x8B, ..];

    public static byte[] Unpack(byte[] content, int mostBytes)
    {
        byte[] marked = [.. content, .. EndMember()];

        // Measuring first spends no memory on a file that is then refused.
        long length = Measure(marked, (long)mostBytes + EndMark.Length) - EndMark.Length;
        if (length > mostBytes)
            throw Container.TooLong(mostBytes);
        if (length < 0)
            throw Damaged(null);

        byte[] plain = new byte[length];
        Span<byte> end = stackalloc byte[EndMark.Length];
        using GZipStream stream = Open(marked);
        stream.ReadExactly(plain);
        stream.ReadExactly(end);
        return end.SequenceEqual(EndMark) ? plain : throw Damaged(null);
    }

    /// <summary>The expanded length, counted no further than just past the limit.</summary>
    private static long Measure(byte[] content, long limit)
    {
        using GZipStream stream = Open(content);
        byte[] block = new byte[1 << 16];
        long length = 0;
        try
        {
            int count;
            do
            {
                count = stream.Read(block);
                length += count;
            }
            while (count > 0 && length <= limit);
        }
        catch (InvalidDataException error)
        {
            throw Damaged(error);
        }

        return length;
    }

    private static byte[] EndMember()
    {
        using var member = new MemoryStream();
        using (var stream = new GZipStream(member, CompressionLevel.NoCompression))
            stream.Write(EndMark);
        return member.ToArray();
    }

    private static GZipStream Open(byte[] content) => new(new MemoryStream(content), CompressionMode.Decompress);

    private static InvalidDataException Damaged(Exception? cause) =>
        new("The gzip file is cut short or damaged, or other data follows it.", cause);
}
