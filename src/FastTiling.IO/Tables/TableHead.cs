namespace FastTiling.IO.Tables;

/// <summary>Reads what stands above a table's first point: titles, the header, and more rows of headers.</summary>
internal sealed class TableHead(TableLayout layout, TableUnit unit, Action<string> warn)
{
    // TrackMate has three rows under its header.
    private const int MostExtraRows = 4;

    private static readonly string[] Types =
    [
        "numeric", "number", "num", "real", "float", "float32", "float64", "f32", "f64", "double", "dbl", "decimal",
        "int", "int32", "int64", "i32", "i64", "integer", "long", "continuous",
    ];

    private static readonly string[] MissingValues = ["", "na", "null", "none", "nil", "missing", "unknown", "nd"];

    private readonly List<string> titles = [];
    private int doubtfulLine;

    public IReadOnlyList<string> Titles => titles;

    /// <summary>The number of rows between the header and the first point.</summary>
    public int ExtraRows { get; private set; }

    /// <summary>Moves to the first point; false if there is none.</summary>
    public bool Pass(TableRows row)
    {
        PassTitles(row);
        if (!layout.HasHeader)
        {
            if (titles.Count > 0)
                warn($"The text above line {layout.FirstLine} was taken for a title.");
            return true;
        }

        row.RefuseOpenQuote();
        while (row.MoveNext())
        {
            row.RefuseOpenQuote();
            if (ExtraRows == MostExtraRows || !TakeAsHeader(row))
                return true;
            ExtraRows++;
        }

        if (doubtfulLine > 0)
            throw new InvalidDataException($"Line {doubtfulLine} has no coordinates, and no point follows it.");
        return false;
    }

    /// <summary>Speaks up if the only word on the unit is in a title, whose free text is not read.</summary>
    public void ReportUnitInTitle()
    {
        static bool NamesUnit(string title) => title
            .Split([' ', '\t', ',', ';', ':', '=', '#', '(', ')', '[', ']', '"'])
            .Any(word => word.Length > 1 && word is not "in" && new ColumnUnit(word).Length is not null);

        if (!unit.IsStated && titles.Find(NamesUnit) is { } title)
            warn($"The title {Excerpt.Of(title)} names a unit. Only one in the header is read, as in x (mm).");
    }

    private void PassTitles(TableRows row)
    {
        while (row.MoveNext() && row.Line < layout.FirstLine)
        {
            row.RefuseOpenQuote();
            if (NumberReader.IsNumber(row[layout.X]) && NumberReader.IsNumber(row[layout.Y]))
            {
                throw new InvalidDataException(
                    $"Line {row.Line} looks like a point, but the header is on line {layout.FirstLine}. " +
                    "Move or remove that line.");
            }

            (ColumnUnit x, ColumnUnit y) = Units(row);
            if (x.IsKnown && y.IsKnown)
                unit.Add(x, y);
            titles.Add(string.Join(' ', row.Cells()));
        }
    }

    private bool TakeAsHeader(TableRows row)
    {
        string x = row[layout.X].ToString(), y = row[layout.Y].ToString();
        (ColumnUnit xUnit, ColumnUnit yUnit) = Units(row);
        bool hasNumber = row.Cells().Any(cell => NumberReader.IsNumber(cell));
        if ((xUnit.IsKnown && yUnit.IsKnown) || (!hasNumber && (xUnit.IsKnown || yUnit.IsKnown)))
        {
            unit.Add(xUnit, yUnit);
            return true;
        }

        if (hasNumber)
            return false;

        string xStem = ColumnName.Stem(x), yStem = ColumnName.Stem(y);
        if (Types.Contains(xStem) && Types.Contains(yStem))
            return true;
        if (CoordinateColumns.Find([x, y]) is (0, 1))
        {
            unit.Add(ColumnUnit.InName(x), ColumnUnit.InName(y));
            return true;
        }

        // A point whose position is missing or mistyped is an error, not a header.
        bool isDashes = x.Length > 0 && y.Length > 0 && (x + y).All(c => c == '-');
        bool isWords = (x + y).Any(char.IsLetter) && !(x + y).Any(char.IsAsciiDigit)
            && IsWord(x, xStem) && IsWord(y, yStem);
        if (!isDashes && !isWords)
            return false;

        doubtfulLine = row.Line;
        warn($"Line {row.Line} has no numbers, and was taken for a row of headers. " +
            $"If {Excerpt.Of(x)} is a unit, it is not a known one.");
        return true;
    }

    private static bool IsWord(string cell, string stem) =>
        !MissingValues.Contains(stem) || (stem.Length == 0 && cell.Any(char.IsLetter));

    private (ColumnUnit X, ColumnUnit Y) Units(TableRows row) =>
        (ColumnUnit.InCell(row[layout.X]), ColumnUnit.InCell(row[layout.Y]));
}
