namespace FastTiling.IO.Tables;

/// <summary>Keeps the rows that <see cref="ReadOptions.Where"/> asks for.</summary>
internal sealed class RowFilter(TableLayout layout, ReadOptions options)
{
    private readonly Condition[] conditions =
        [.. options.Where.Select(given => Resolve(layout, given.Column, given.Value))];

    /// <summary>Whether the user has said that any value in this column will do.</summary>
    public bool TakesAll(int column) =>
        conditions.Any(condition => condition is { Value: "*", Excludes: false } && condition.Column == column);

    public bool Keeps(TableRows row)
    {
        foreach ((int column, string value, bool excludes) in conditions)
        {
            bool matches = value == "*" || NumberReader.AreSame(row[column], value)
                || (value.Length > 0
                    && ImageColumns.FileInLabel(row[column]).Equals(value, StringComparison.OrdinalIgnoreCase));
            if (matches == excludes)
                return false;
        }

        return true;
    }

    private static Condition Resolve(TableLayout layout, string name, string value)
    {
        // COLUMN!=VALUE arrives split at its equals sign.
        bool excludes = name.EndsWith('!');
        string bare = excludes ? name[..^1] : name;
        return new Condition(layout.Column("--where", bare), value.Trim(), excludes);
    }

    private readonly record struct Condition(int Column, string Value, bool Excludes);
}
