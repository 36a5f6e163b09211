using System.Globalization;

namespace FastTiling.IO.Lists;

/// <summary>
/// Squid's scan coordinates, in millimetres. Squid groups rows by region, so one region keeps the route.
/// </summary>
internal static class SquidTable
{
    /// <summary>
    /// Squid reads with pandas, which takes these for missing values, truth values or numbers, even in quotes.
    /// </summary>
    private static readonly string[] NotText =
        ["#N/A", "#N/A N/A", "#NA", "1.#IND", "1.#QNAN", "<NA>", "N/A", "NA", "NULL", "None", "true", "false", "inf"];

    public static void Check(PlanDocument plan)
    {
        string region = TileNames.Prefix(plan).Trim();
        if (region[0] is '=' or '+' or '-' or '@')
        {
            throw Refusal.Of(
                nameof(plan.Name),
                $"A spreadsheet would run the name '{region}' as a formula, and CSV has no escape for that. "
                + "Start it with a letter.");
        }

        if (NotText.Contains(region, StringComparer.OrdinalIgnoreCase)
            || double.TryParse(region, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            throw Refusal.Of(
                nameof(plan.Name),
                $"Squid would not read the name '{region}' as text, and CSV has no escape for that.");
        }
    }

    /// <summary>The centres must be in millimetres already.</summary>
    public static void Write(Stream output, PlanDocument plan)
    {
        string region = $"\"{TileNames.Prefix(plan).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        using StreamWriter table = ListOutput.Text(output);
        table.WriteLine("region,x (mm),y (mm)");
        foreach (Position centre in plan.Tiles.Span)
            table.WriteLine(FormattableString.Invariant($"{region},{centre.X:R},{centre.Y:R}"));
    }
}
