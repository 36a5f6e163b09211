namespace FastTiling.IO.Tables;

/// <summary>
/// Hides quotation marks in the middle of a cell, as in <c>5" disc</c>, from the parser,
/// which would join all rows up to the next one.
/// </summary>
internal sealed class StrayQuotes(TextReader text, char separator) : TextReader
{
    /// <summary>Stands for a hidden mark. Unicode keeps it out of texts.</summary>
    public const char Hidden = '\uFFFF';

    // Other separators count too, so that trying a wrong one does not look into quoted cells.
    // After a closing mark, a second one is the first's escape.
    private const string BeforeOpeningMark = "\r\n\t;|,\"";

    private bool isInQuotes;
    private char last = '\n';

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = text.Read(buffer);
        Span<char> rest = buffer[..count];
        for (int at = rest.IndexOf('"'); at >= 0; at = rest.IndexOf('"'))
        {
            Remember(rest[..at]);
            if (isInQuotes || last == separator || BeforeOpeningMark.Contains(last))
                isInQuotes = !isInQuotes;
            else
                rest[at] = Hidden;

            last = rest[at];
            rest = rest[(at + 1)..];
        }

        Remember(rest);
        return count;
    }

    public override int Read()
    {
        Span<char> one = stackalloc char[1];
        return Read(one) == 0 ? -1 : one[0];
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            text.Dispose();
        base.Dispose(disposing);
    }

    private void Remember(ReadOnlySpan<char> passed)
    {
        ReadOnlySpan<char> unpadded = separator == ' ' ? passed : passed.TrimEnd(" \u00A0");
        if (!unpadded.IsEmpty)
            last = unpadded[^1];
    }
}
