using System.Globalization;
using nietras.SeparatedValues;

namespace FastTiling.IO.Tables;

/// <summary>Reads the x and y columns of a table. Whatever is in doubt is reported.</summary>
internal static class PointTableReader
{
    private const string Separators = ",;\t|";

    public static PointSet Read(byte[] content, ReadOptions options, Action<string> warn)
    {
        string text = TextDecoder.Decode(content);
        if (text.Contains('\0'))
            throw new InvalidDataException("This is neither a PNG or TIFF image nor a text table.");

        try
        {
            foreach (char separator in Separators)
            {
                if (ReadWith(separator, text, warn) is { } points)
                    return points;
            }
        }
        catch (NotSupportedException error)
        {
            // Sep's limit on the length of a row.
            throw new InvalidDataException("A row is longer than 16 million characters. Is a quotation mark not closed?", error);
        }

        ReadOnlySpan<char> start = text.AsSpan().TrimStart();
        int end = start.IndexOfAny('\n', '\r');
        throw new InvalidDataException(
            "A table must start with a header that names columns x and y, separated by commas, semicolons or tabs. " +
            $"This file starts with {TableCells.Excerpt(end < 0 ? start : start[..end])}.");
    }

    /// <summary>The points; null if this separator does not split the first row into a header.</summary>
    private static PointSet? ReadWith(char separator, string text, Action<string>? warn)
    {
        using SepReader reader = Sep.New(separator).Reader(o => o with { HasHeader = false, DisableColCountCheck = true }).FromText(text);
        TableHeader? header = null;
        List<double> x = [], y = [];
        int nextLine = 1, summaryLine = 0;
        foreach (SepReader.Row row in reader)
        {
            // Sep's own line numbers go wrong at an unclosed quote, just where they are needed.
            int line = nextLine;
            nextLine += 1 + row.Span.Count('\n');

            int used = TableCells.CountUsed(row);
            if (used == 0)
                continue;

            if (header is { } columns)
            {
                TableCells.RefuseStrayQuote(row, line);
                RequireColumns(row, line, used, columns);
                x.Add(Coordinate(row, line, columns.X, 'x'));
                y.Add(Coordinate(row, line, columns.Y, 'y'));
                summaryLine = TableCells.NamesAStatistic(row) ? line : 0;
            }
            else
            {
                header = TableHeader.From(row, line);
                if (header is null)
                    return null;
                TableCells.RefuseStrayQuote(row, line);
            }
        }

        if (summaryLine > 0)
            warn?.Invoke($"Line {summaryLine}, the last row, looks like a total or another statistic. It was read as a point.");
        return new PointSet(x.ToArray(), y.ToArray());
    }

    // Decimal commas or a lost separator shift the cells, and their neighbours would pass as coordinates.
    private static void RequireColumns(SepReader.Row row, int line, int used, TableHeader header)
    {
        if (used > header.Columns || row.ColCount < header.Columns)
        {
            throw new InvalidDataException(
                $"Line {line}: the header has {header.Columns} columns but this row has {row.ColCount}: {TableCells.Excerpt(row.Span)}.");
        }
    }

    private static double Coordinate(SepReader.Row row, int line, int column, char axis)
    {
        ReadOnlySpan<char> cell = TableCells.Value(row, column);
        if (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
            return value;

        string fault = cell.IsEmpty ? "is empty" : $"is {TableCells.Excerpt(cell)}, which is not a finite number";
        string advice = cell.Contains(',') ? " Write numbers with a decimal point and no thousands separator." : "";
        throw new InvalidDataException($"Line {line}, column {column + 1}: {axis} {fault}.{advice}");
    }
}
