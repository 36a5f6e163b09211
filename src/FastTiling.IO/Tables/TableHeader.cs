using nietras.SeparatedValues;

namespace FastTiling.IO.Tables;

/// <summary>Where a table keeps its coordinates.</summary>
/// <param name="X">The index of the x column.</param>
/// <param name="Y">The index of the y column.</param>
/// <param name="Columns">The number of columns up to the last named one.</param>
internal readonly record struct TableHeader(int X, int Y, int Columns)
{
    /// <summary>Reads the row as a header; null if it does not name both coordinates.</summary>
    public static TableHeader? From(SepReader.Row row, int line)
    {
        int x = IndexOf(row, line, "x"), y = IndexOf(row, line, "y");
        return x < 0 || y < 0 ? null : new TableHeader(x, y, TableCells.CountUsed(row));
    }

    private static int IndexOf(SepReader.Row row, int line, string name)
    {
        int found = -1;
        for (int i = 0; i < row.ColCount; i++)
        {
            if (!TableCells.Value(row, i).Equals(name, StringComparison.OrdinalIgnoreCase))
                continue;
            if (found >= 0)
                throw new InvalidDataException($"Line {line}: columns {found + 1} and {i + 1} are both named {name}. Rename one.");
            found = i;
        }

        return found;
    }
}
