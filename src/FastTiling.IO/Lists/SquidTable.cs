using System.Globalization;
using FastTiling.IO.Tables;
using static System.FormattableString;

namespace FastTiling.IO.Lists;

/// <summary>
/// Squid's scan coordinates, in millimetres. Squid groups rows by region, so a plan without regions is one region.
/// </summary>
internal static class SquidTable
{
    private static readonly string[] Header = ["region", "x (mm)", "y (mm)", "z (mm)"];

    /// <summary>
    /// Squid reads with pandas, which takes these for missing values, truth values or numbers, even in quotes.
    /// </summary>
    private static readonly string[] NotText =
        ["#N/A", "#N/A N/A", "#NA", "1.#IND", "1.#QNAN", "<NA>", "N/A", "NA", "NULL", "None", "true", "false", "inf"];

    public static void Check(PlanDocument plan)
    {
        Refusal.UnlessAllOrNoneHaveZ(plan, "Squid");
        RequireText(Stop.Prefix(plan), nameof(plan.Name));
        foreach (string region in plan.Info.ToArray().Select(info => info.Region).OfType<string>().Distinct())
        {
            RequireText(region, nameof(plan.Info));
            if (region.AsSpan().ContainsAny("_\r\n"))
            {
                throw Refusal.Of(
                    nameof(plan.Info),
                    $"The region {Excerpt.Of(region)} must have no line break or _: Squid names files after it, "
                    + "and its stitcher splits file names at _.");
            }
        }
    }

    /// <summary>The centres must be in millimetres already.</summary>
    public static void Write(Stream output, PlanDocument plan)
    {
        using StreamWriter table = ListOutput.Text(output);
        table.WriteLine(string.Join(',', plan.TilesWithZ > 0 ? Header : Header[..^1]));
        foreach ((_, _, Position centre, TileInfo info) in Stop.Of(plan))
        {
            string region = CsvList.Quoted(info.Region ?? Stop.Prefix(plan));
            string height = info.Z is { } z ? Invariant($",{z:R}") : "";
            table.WriteLine(Invariant($"{region},{centre.X:R},{centre.Y:R}{height}"));
        }
    }

    /// <summary>Whether a table has just Squid's columns, in any order, and so is a position list.</summary>
    public static bool Matches(string[] header) =>
        header.Length >= Header.Length - 1
        && header.ToHashSet(StringComparer.OrdinalIgnoreCase).SetEquals(Header.Take(header.Length));

    /// <summary>Whether a table has Squid's columns among others, or with other brackets and spaces.</summary>
    public static bool Resembles(string[] header) =>
        header.Select(Letters).ToHashSet(StringComparer.OrdinalIgnoreCase).IsSupersetOf(Header[..^1].Select(Letters));

    /// <summary>Takes a list of one region as it is written: as a plan of that name.</summary>
    public static PlanDocument WithoutSoleRegion(PlanDocument plan)
    {
        TileInfo[] info = plan.Info.ToArray();
        TileInfo[] bare = Array.ConvertAll(info, tile => tile with { Region = null });
        return info.Select(tile => tile.Region).Distinct().ToArray() is [{ } region]
            ? plan with { Name = region, Info = TileInfo.UnlessBlank(bare) }
            : plan;
    }

    private static string Letters(string title) => string.Concat(title.Where(char.IsLetter));

    private static void RequireText(string name, string property)
    {
        string region = name.Trim();
        CsvList.RefuseFormula(region, property);
        if (NotText.Contains(region, StringComparer.OrdinalIgnoreCase)
            || double.TryParse(region, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
        {
            throw Refusal.Of(
                property, $"Squid would not read the name '{region}' as text, and CSV has no escape for that.");
        }
    }
}
