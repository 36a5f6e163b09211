namespace FastTiling.IO.Tables;

/// <summary>
/// Watches for the rows that spreadsheets and ImageJ's Summarize put under the data.
/// Only the table's end tells whether a row is one, so its faults wait until then.
/// </summary>
internal sealed class SummaryRows
{
    // Fewer points add up to the next one by chance, as the corners of a square do.
    private const int FewestSummed = 4;

    private static readonly string[] Totals = ["total", "totals", "grand total", "subtotal", "sum", "mean", "average"];

    // Alone, one of these may as well be a name or a state.
    private static readonly string[] Statistics = [.. Totals, "sd", "min", "max", "median"];

    private readonly HashSet<string> seen = [];
    private int rows, firstLine, pointsBefore, innerTotalLine;
    private bool hasTotal, isDoubtful;
    private InvalidDataException? fault;

    /// <summary>What was left out, for the summary; null if nothing was.</summary>
    public string? Note { get; private set; }

    /// <summary>Whether a row that may be a summary has failed as a point, so that no more need be tried.</summary>
    public bool HasFault => fault is not null;

    /// <summary>Whether the row may be a summary. If not, those just before it were points.</summary>
    public bool Watch(TableRows row, int points)
    {
        (string? word, bool isLabel) = Statistic(row);
        if (word is null)
        {
            if (rows > 0)
                TakeAsPoints();
            return false;
        }

        if (rows == 0)
        {
            firstLine = row.Line;
            pointsBefore = points;
        }

        // A word that recurs is a class of points.
        bool isNew = seen.Add(word);
        isDoubtful |= !isNew || !isLabel;
        hasTotal |= Totals.Contains(word);
        rows++;
        return true;
    }

    public void Defer(InvalidDataException error) => fault = error;

    /// <summary>The number of points without the summary.</summary>
    public int Finish(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Action<string> warn)
    {
        const string Advice = "It was read as a point; --where COLUMN!=VALUE leaves it out.";
        bool isSummary = rows > 0 && pointsBefore > 0 && !isDoubtful && (hasTotal || rows > 1);
        if (!isSummary && fault is not null)
            throw fault;
        if (innerTotalLine > 0)
            warn($"Line {innerTotalLine} looks like a total. {Advice}");

        if (isSummary)
        {
            Note = rows == 1
                ? $"left out the row of totals on line {firstLine}"
                : $"left out {rows} rows of totals from line {firstLine} on";
            return pointsBefore;
        }

        if (rows > 0)
            warn($"Line {firstLine}, at the table's end, looks like a total or another statistic. {Advice}");
        else if (x.Length > FewestSummed && EndsInSum(x) && EndsInSum(y))
            warn($"The last row is the sum of those above it. {Advice}");
        return x.Length;
    }

    private static bool EndsInSum(ReadOnlySpan<double> values)
    {
        const double Rounding = 1e-6;
        double sum = 0;
        foreach (double value in values[..^1])
            sum += value;
        return Math.Abs(sum - values[^1]) < Rounding * Math.Abs(sum);
    }

    /// <summary>The statistic that a cell names, and whether that cell is the row's first text.</summary>
    private static (string? Word, bool IsLabel) Statistic(TableRows row)
    {
        bool isFirstText = true;
        for (int i = 0; i < row.Used; i++)
        {
            ReadOnlySpan<char> cell = row[i];
            if (cell.IsEmpty || !char.IsLetter(cell[0]))
                continue;

            cell = cell.TrimEnd(':');
            foreach (string statistic in Statistics)
            {
                if (cell.Equals(statistic, StringComparison.OrdinalIgnoreCase))
                    return (statistic, isFirstText);
            }

            isFirstText = false;
        }

        return (null, false);
    }

    private void TakeAsPoints()
    {
        if (fault is not null)
            throw fault;
        if (hasTotal && !isDoubtful && innerTotalLine == 0)
            innerTotalLine = firstLine;

        rows = 0;
        hasTotal = false;
        isDoubtful = false;
    }
}
