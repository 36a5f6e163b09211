using System.IO.Compression;

namespace FastTiling.IO.Tests;

/// <summary>Compresses a test's input.</summary>
internal static class Packed
{
    public static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal))
            stream.Write(content);
        return packed.ToArray();
    }

    /// <summary>An archive in which each of these files has the same content.</summary>
    public static byte[] Zip(byte[] content, params string[] names) => Zip(content, CompressionLevel.Optimal, names);

    public static byte[] Zip(byte[] content, CompressionLevel level, params string[] names)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (string name in names)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name, level);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(name.EndsWith('/') ? [] : content);
            }
        }

        return packed.ToArray();
    }
}
