using System.Text;

namespace FastTiling.IO.Tables;

/// <summary>Turns a text file's bytes into characters.</summary>
internal static class TextDecoder
{
    // The longest string that .NET can hold is just under 2^30 characters.
    private const int MostBytes = 1_000_000_000;

    public static string Decode(byte[] content)
    {
        if (content.Length > MostBytes)
            throw new InvalidDataException($"The file has {content.Length} bytes; the limit for text is {MostBytes}.");

        // A legacy code page passes as UTF-8: its digits and separators are the same, and only labels suffer.
        Encoding withoutMark = content switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(content), withoutMark, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }
}
