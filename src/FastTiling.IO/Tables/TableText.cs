using System.Text;

namespace FastTiling.IO.Tables;

/// <summary>A table's text, checked against the limits before any memory is spent on it.</summary>
internal sealed class TableText
{
    public const int MostLines = 25_000_000;
    public const int LongestLine = 1_000_000;

    private const string NotText =
        "This is neither a known kind of image nor text, which has no NUL characters. " +
        "Give a PNG, TIFF or JPEG image, a CSV table or GeoJSON.";

    private readonly byte[] content;
    private readonly Encoding encoding;

    public TableText(byte[] content)
    {
        this.content = content;
        encoding = TextDecoder.Detect(content);
        Lines = CountLines();
    }

    /// <summary>The number of lines that are not empty, which bounds the number of points.</summary>
    public int Lines { get; }

    public TableRows Split(char separator) =>
        new(new StrayQuotes(TextDecoder.Open(content, encoding), separator), separator);

    private int CountLines()
    {
        using TextReader reader = TextDecoder.Open(content, encoding);
        char[] buffer = new char[1 << 14];
        int ended = 0, filled = 0, length = 0;
        char lastBreak = default;
        for (int read; (read = reader.Read(buffer)) > 0;)
        {
            ReadOnlySpan<char> rest = buffer.AsSpan(0, read);
            if (rest.Contains('\0'))
                throw new InvalidDataException(NotText);

            while (!rest.IsEmpty)
            {
                int end = rest.IndexOfAny('\n', '\r');
                length += end < 0 ? rest.Length : end;
                if (length > LongestLine)
                {
                    throw new InvalidDataException(
                        $"Line {ended + 1} is longer than the limit of {LongestLine} characters.");
                }

                if (ended >= MostLines && length > 0 || ended > MostLines)
                {
                    throw new InvalidDataException(
                        $"The table has more than the limit of {MostLines} lines. Split it, or use a mask.");
                }

                if (end < 0)
                    break;

                bool completesCrLf = length == 0 && lastBreak == '\r' && rest[end] == '\n';
                ended += completesCrLf ? 0 : 1;
                filled += length > 0 ? 1 : 0;
                lastBreak = rest[end];
                length = 0;
                rest = rest[(end + 1)..];
            }
        }

        return filled + (length > 0 ? 1 : 0);
    }
}
