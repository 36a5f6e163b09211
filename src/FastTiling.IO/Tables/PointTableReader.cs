namespace FastTiling.IO.Tables;

/// <summary>Reads the coordinates of a table. Whatever is in doubt is reported.</summary>
internal static class PointTableReader
{
    public static PointSet Read(byte[] content, ReadOptions options, Action<string> warn)
    {
        var text = new TableText(content);
        if (LayoutFinder.Find(text, options) is not { } layout)
            return new PointSet(default, default);

        var filter = new RowFilter(layout, options);
        var images = new ImageColumns(layout, filter);
        var numbers = new NumberReader();
        bool isGeographic = layout.IsGeographic;
        double[] x = new double[text.Lines], y = new double[text.Lines];
        int count = 0, leftOut = 0, summaryLine = 0;

        using TableRows row = text.Split(layout.Separator);
        for (bool more = MoveToFirstPoint(row, layout, warn); more; more = row.MoveNext())
        {
            row.RefuseStrayQuote();
            RequireColumns(row, layout);
            if (!filter.Keeps(row))
            {
                leftOut++;
                continue;
            }

            images.RequireOneImage(row);
            x[count] = numbers.TryRead(row, layout.X, out double value) ? value : throw BadCoordinate(row, layout, layout.X, 'x');
            y[count] = numbers.TryRead(row, layout.Y, out value) ? value : throw BadCoordinate(row, layout, layout.Y, 'y');
            if (isGeographic)
                RequireDegrees(row, layout, x[count], y[count]);
            summaryLine = SummaryRow.NamesAStatistic(row) ? row.Line : 0;
            count++;
        }

        if (count == 0 && leftOut > 0)
            throw new InvalidDataException($"None of the {leftOut} rows matches --where.");
        numbers.ReportDoubt(layout.Separator, warn);
        if (summaryLine > 0)
            warn($"Line {summaryLine}, the last row, looks like a total or another statistic. It was read as a point; --where COLUMN!=VALUE leaves it out.");
        if (layout.Header.Contains("vertex-index", StringComparer.OrdinalIgnoreCase))
            warn("The table lists the corners of shapes. Only the corners were read, not what lies between them.");

        string rule = leftOut == 0 ? layout.Rule : $"{layout.Rule}; --where left out {leftOut} of {count + leftOut} rows";
        return new PointSet(x.AsMemory(0, count), y.AsMemory(0, count)) { Rule = rule, IsGeographic = isGeographic };
    }

    /// <summary>Passes titles, the header and a row of units; false if nothing follows them.</summary>
    private static bool MoveToFirstPoint(TableRows row, TableLayout layout, Action<string> warn)
    {
        bool hasTitle = false;
        while (row.MoveNext() && row.Line < layout.FirstLine)
        {
            row.RefuseStrayQuote();
            if (NumberReader.IsNumber(row[layout.X]) && NumberReader.IsNumber(row[layout.Y]))
                throw new InvalidDataException($"Line {row.Line} looks like a point, but the header is on line {layout.FirstLine}. Move or remove that line.");
            hasTitle = true;
        }

        if (!layout.HasHeader)
        {
            if (hasTitle)
                warn($"The text above line {layout.FirstLine} was taken for a title.");
            return true;
        }

        row.RefuseStrayQuote();
        if (!row.MoveNext())
            return false;

        row.RefuseStrayQuote();
        if (ColumnName.IsUnit(row[layout.X]) && ColumnName.IsUnit(row[layout.Y]))
            return row.MoveNext();
        if (row[layout.X] is not "-" || row[layout.Y] is not "-" || row.Cells().Any(cell => NumberReader.IsNumber(cell)))
            return true;

        warn($"Line {row.Line} has dashes and no numbers. It was taken for a row of units.");
        return row.MoveNext();
    }

    // Decimal commas or a lost separator shift the cells, and their neighbours would pass as coordinates.
    private static void RequireColumns(TableRows row, TableLayout layout)
    {
        // A last column without a name is no shift if the row is as wide as the header.
        if (row.Count != layout.Width && (row.Used > layout.Columns || row.Count < layout.Columns))
        {
            throw new InvalidDataException(
                $"Line {row.Line}: the {(layout.HasHeader ? "header" : "table")} has {layout.Columns} columns but this row has {row.Count}: {Excerpt.Of(row.Text)}.");
        }
    }

    private static void RequireDegrees(TableRows row, TableLayout layout, double longitude, double latitude)
    {
        if (longitude is < -180 or > 360)
            throw new InvalidDataException($"Line {row.Line}, column {layout.X + 1}: the longitude {Excerpt.Of(row[layout.X])} is not between -180 and 360 degrees.");
        if (latitude is < -90 or > 90)
            throw new InvalidDataException($"Line {row.Line}, column {layout.Y + 1}: the latitude {Excerpt.Of(row[layout.Y])} is not between -90 and 90 degrees.");
    }

    private static InvalidDataException BadCoordinate(TableRows row, TableLayout layout, int column, char axis) => new(
        $"Line {row.Line}, column {column + 1}: {axis} " + (row[column].IsEmpty
            ? $"is empty. To leave out the rows without a position, give --where {layout.Argument(layout.X)}!= --where {layout.Argument(layout.Y)}!="
            : $"is {Excerpt.Of(row[column])}, which is not a finite number."));
}
