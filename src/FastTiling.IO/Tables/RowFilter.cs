namespace FastTiling.IO.Tables;

/// <summary>Keeps the rows that <see cref="ReadOptions.Where"/> asks for.</summary>
internal sealed class RowFilter
{
    private readonly Conditions conditions;
    private readonly int[] columns;

    public RowFilter(TableLayout layout, ReadOptions options)
    {
        int ColumnOf(string key) => layout.Column("--where", key);

        conditions = new Conditions(options.Where, key => $"{ColumnOf(key)}");
        columns = [.. Enumerable.Range(0, conditions.Count).Select(i => ColumnOf(conditions[i].Key))];
    }

    /// <summary>Whether the user has said that any value in this column will do.</summary>
    public bool TakesAll(int column) => Enumerable.Range(0, columns.Length)
        .Any(i => columns[i] == column && conditions[i] is { Value: Conditions.Anything, Excludes: false });

    /// <summary>Whether the user has named several values of this column.</summary>
    public bool TakesSeveral(int column) =>
        Enumerable.Range(0, columns.Length).Count(i => columns[i] == column && conditions[i].IsAlternative) > 1;

    public bool Keeps(TableRows row) => columns.Length == 0 || Test(row);

    public void RequireMatches(int kept, int count) => conditions.RequireMatches(kept, count, "rows");

    private static bool Matches(Conditions.Condition condition, ReadOnlySpan<char> cell) =>
        NumberReader.AreSame(cell, condition.Value)
        || (condition.Value.Length > 0
            && ImageColumns.FileInLabel(cell).Equals(condition.Value, StringComparison.OrdinalIgnoreCase));

    // Apart from Keeps, so that a table without conditions allocates no closure for each row.
    private bool Test(TableRows row) => conditions.Hold(i => row[columns[i]], Matches);
}
