using System.Text;
using System.Text.Unicode;

namespace FastTiling.IO.Tables;

/// <summary>Turns a text file's bytes into characters.</summary>
internal static class TextDecoder
{
    // The longest string that .NET can hold is just under 2^30 characters.
    private const int MostBytes = 1_000_000_000;

    public static string Decode(byte[] content)
    {
        using TextReader reader = Open(content, Detect(content));
        return reader.ReadToEnd();
    }

    /// <summary>
    /// Decodes piece by piece, so that a large file is not held twice. A byte-order mark overrides the encoding.
    /// </summary>
    public static TextReader Open(byte[] content, Encoding encoding)
    {
        if (content.Length > MostBytes)
            throw new InvalidDataException($"The file has {content.Length} bytes; the limit for text is {MostBytes}.");
        return new StreamReader(
            new MemoryStream(content), encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 14);
    }

    /// <summary>The encoding to assume if there is no byte-order mark.</summary>
    public static Encoding Detect(byte[] content) => content switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,

        // Legacy code pages share their digits and separators, and Latin-1 keeps different labels different.
        _ => Utf8.IsValid(content) ? Encoding.UTF8 : Encoding.Latin1,
    };
}
