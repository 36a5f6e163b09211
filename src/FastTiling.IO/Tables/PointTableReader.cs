using System.Globalization;
using nietras.SeparatedValues;

namespace FastTiling.IO.Tables;

/// <summary>Reads the x and y columns of a table. Whatever is in doubt is an error.</summary>
internal static class PointTableReader
{
    private const string Separators = ",;\t|";

    public static PointSet Read(byte[] content)
    {
        string text = TextDecoder.Decode(content);
        if (text.Contains('\0'))
            throw new InvalidDataException("This is neither a PNG or TIFF image nor a text table.");

        try
        {
            foreach (char separator in Separators)
            {
                if (ReadWith(separator, text) is { } points)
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
    private static PointSet? ReadWith(char separator, string text)
    {
        using SepReader reader = Sep.New(separator).Reader(o => o with { HasHeader = false, DisableColCountCheck = true }).FromText(text);
        TableHeader? header = null;
        List<double> x = [], y = [];
        foreach (SepReader.Row row in reader)
        {
            int used = TableCells.CountUsed(row);
            if (used == 0)
                continue;

            if (header is { } columns)
            {
                TableCells.RefuseStrayQuote(row);
                RequireColumns(row, used, columns);
                x.Add(Coordinate(row, columns.X, 'x'));
                y.Add(Coordinate(row, columns.Y, 'y'));
            }
            else
            {
                header = TableHeader.From(row);
                if (header is null)
                    return null;
                TableCells.RefuseStrayQuote(row);
            }
        }

        return new PointSet(x.ToArray(), y.ToArray());
    }

    // Decimal commas or a lost separator shift the cells, and their neighbours would pass as coordinates.
    private static void RequireColumns(SepReader.Row row, int used, TableHeader header)
    {
        if (used > header.Columns || row.ColCount < header.Columns)
        {
            throw new InvalidDataException(
                $"Line {row.LineNumberFrom}: the header has {header.Columns} columns but this row has {row.ColCount}: {TableCells.Excerpt(row.Span)}.");
        }
    }

    private static double Coordinate(SepReader.Row row, int column, char axis)
    {
        ReadOnlySpan<char> cell = TableCells.Value(row, column);
        if (double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
            return value;

        string fault = cell.IsEmpty ? "is empty" : $"is {TableCells.Excerpt(cell)}, which is not a finite number";
        string advice = cell.Contains(',') ? " Write numbers with a decimal point and no thousands separator." : "";
        throw new InvalidDataException($"Line {row.LineNumberFrom}, column {column + 1}: {axis} {fault}.{advice}");
    }
}
