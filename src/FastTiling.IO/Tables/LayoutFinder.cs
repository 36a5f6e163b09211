namespace FastTiling.IO.Tables;

/// <summary>Finds a table's separator, header and coordinates from its first rows.</summary>
internal static class LayoutFinder
{
    // Commas and spaces come last, because they also occur inside numbers and names.
    private const string Separators = "\t;|, ";
    private const int MostRowsSearched = 200;

    /// <summary>The layout; null if the text is blank.</summary>
    public static TableLayout? Find(TableText text, ReadOptions options)
    {
        TableLayout? layout = (options.XColumn, options.YColumn) switch
        {
            (null, null) when options.BoxColumns is { } box => ByName(text, header => Corner(header, options))
                ?? throw new InvalidDataException($"--box: the table has no header with {Excerpt.Of(box)}."),
            _ when options.BoxColumns is not null => throw new InvalidDataException("--box excludes --x and --y."),
            (null, null) =>
                ByName(text, header => Corner(header, options) ?? CoordinateColumns.Find(header)) ?? BarePairs(text),
            (null, _) or (_, null) => throw new InvalidDataException("Give both --x and --y, or neither."),
            var (x, y) when (ColumnName.AsIndex(x), ColumnName.AsIndex(y)) is (int xIndex, int yIndex) =>
                ByIndex(text, xIndex, yIndex),
            var (x, y) => ByName(text, header => Given(header, x, y)),
        };
        if (layout is not null)
            return layout.X != layout.Y ? layout : throw new InvalidDataException("--x and --y name the same column.");

        if (Separators.Any(separator => !FirstRows(text, separator).Any()))
            return null;

        string[] widest = Separators.Select(
            separator => FirstRows(text, separator).Select(row => row.Cells()).MaxBy(cells => cells.Length)!)
            .Where((cells, i) => Separators[i] != ' ').MaxBy(cells => cells.Length)!;
        string fault = options is { XColumn: { } wantedX, YColumn: { } wantedY }
            ? $"The table has no columns {Excerpt.Of(wantedX)} and {Excerpt.Of(wantedY)} with coordinates."
            : "It is not clear which columns hold the coordinates.";
        if (options.XColumn is null && ExtentColumns.DescribeBoxes(widest) is { } boxes)
            fault = $"{boxes} To cover them whole, give --whole, with --box if it does not know them.";
        throw new InvalidDataException(
            $"{fault} Give --x and --y a name or a number, counted from 1. The columns are {Excerpt.OfList(widest)}.");
    }

    private static (int X, int Y)? Corner(string[] header, ReadOptions options) =>
        BoxColumns.Find(header, options) is { } box ? (box.Left, box.Top) : null;

    private static (int X, int Y)? Given(string[] header, string xName, string yName)
    {
        int x = ColumnName.Find(header, xName), y = ColumnName.Find(header, yName);
        return Math.Min(x, y) >= 0 && Math.Max(x, y) < header.Length ? (x, y) : null;
    }

    private static TableLayout? ByName(TableText text, Func<string[], (int X, int Y)?> findColumns)
    {
        foreach (char separator in Separators)
        {
            foreach (TableRows row in FirstRows(text, separator))
            {
                string[] header = row.Cells();
                if (findColumns(header) is var (x, y))
                    return new TableLayout(separator, row.Line, header, header.Length, x, y) { Width = row.Count };
            }
        }

        return null;
    }

    // With a third column, "id, x, y" cannot be told from "x, y, z"; under unknown names, the pair could be anything.
    private static TableLayout? BarePairs(TableText text) =>
        ByIndex(text, 0, 1) is { HasHeader: false, Columns: 2 } layout ? layout : null;

    private static TableLayout? ByIndex(TableText text, int x, int y)
    {
        foreach (char separator in Separators)
        {
            if (!FirstRows(text, separator).Any(row => NumberReader.IsNumber(row[x]) && NumberReader.IsNumber(row[y])))
                continue;

            foreach (TableRows row in FirstRows(text, separator))
            {
                // One number is enough, so that a damaged first point is an error and not a title.
                if (NumberReader.IsNumber(row[x]) || NumberReader.IsNumber(row[y]))
                {
                    return new TableLayout(separator, row.Line, [], Math.Max(row.Used, Math.Max(x, y) + 1), x, y)
                    {
                        Width = row.Count,
                    };
                }

                if (!row[x].IsEmpty && !row[y].IsEmpty)
                    return new TableLayout(separator, row.Line, row.Cells(), row.Used, x, y) { Width = row.Count };
            }
        }

        return null;
    }

    private static IEnumerable<TableRows> FirstRows(TableText text, char separator)
    {
        using TableRows rows = text.Split(separator);
        for (int count = 0, characters = 0;
            count < MostRowsSearched && characters < TableText.LongestLine && rows.MoveNext();
            count++)
        {
            characters += rows.Text.Length;
            yield return rows;
        }
    }
}
