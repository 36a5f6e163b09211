using nietras.SeparatedValues;

namespace FastTiling.IO.Tables;

/// <summary>Looks into the raw cells of a row.</summary>
internal static class TableCells
{
    private const int LongestExcerpt = 60;
    private static readonly string[] Statistics = ["total", "totals", "grand total", "sum", "mean", "average", "sd", "min", "max"];

    /// <summary>A cell without its padding and quotes.</summary>
    public static ReadOnlySpan<char> Value(SepReader.Row row, int column)
    {
        ReadOnlySpan<char> cell = row[column].Span.Trim();
        return cell is ['"', .. var quoted, '"'] ? quoted.Trim() : cell;
    }

    /// <summary>The number of cells up to the last one that is not blank.</summary>
    public static int CountUsed(SepReader.Row row)
    {
        int count = row.ColCount;
        while (count > 0 && Value(row, count - 1).IsEmpty)
            count--;
        return count;
    }

    /// <summary>Whether the row is labelled like those that spreadsheets and ImageJ's Summarize put under the data.</summary>
    public static bool NamesAStatistic(SepReader.Row row)
    {
        for (int i = 0; i < row.ColCount; i++)
        {
            ReadOnlySpan<char> cell = Value(row, i);
            if (!cell.IsEmpty && char.IsAsciiLetter(cell[0]) && Statistics.Contains(cell.ToString(), StringComparer.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }

    /// <summary>A stray quote, as in <c>5" dish</c>, joins the following rows into one cell and would lose their points.</summary>
    public static void RefuseStrayQuote(SepReader.Row row, int line)
    {
        if (!row.Span.ContainsAny('\n', '\r'))
            return;

        for (int i = 0; i < row.ColCount; i++)
        {
            ReadOnlySpan<char> cell = row[i].Span.Trim();
            bool wellQuoted = cell is ['"', .. var inner, '"'] && inner.Count('"') == 2 * inner.Count("\"\"");
            if (!wellQuoted && cell.ContainsAny('\n', '\r'))
                throw new InvalidDataException($"Line {line}, column {i + 1}: a quotation mark is not closed.");
        }
    }

    /// <summary>Text from the file, short and safe to print.</summary>
    public static string Excerpt(ReadOnlySpan<char> text)
    {
        string shown = string.Concat(text[..Math.Min(text.Length, LongestExcerpt)].ToString().Select(c => char.IsControl(c) ? ' ' : c));
        return text.Length > LongestExcerpt ? $"'{shown}...'" : $"'{shown}'";
    }
}
