namespace FastTiling.IO.Tables;

/// <summary>Recognises the rows that spreadsheets and ImageJ's Summarize put under the data.</summary>
internal static class SummaryRow
{
    private static readonly string[] Statistics = ["total", "totals", "grand total", "sum", "mean", "average", "sd", "min", "max"];

    public static bool NamesAStatistic(TableRows row)
    {
        for (int i = 0; i < row.Used; i++)
        {
            ReadOnlySpan<char> cell = row[i];
            if (cell.IsEmpty || !char.IsAsciiLetter(cell[0]))
                continue;

            foreach (string statistic in Statistics)
            {
                if (cell.Equals(statistic, StringComparison.OrdinalIgnoreCase))
                    return true;
            }
        }

        return false;
    }
}
