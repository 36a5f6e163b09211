using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The summary lines.</summary>
internal static class Wording
{
    /// <summary>Such as "150 tiles, 27% fewer than a grid".</summary>
    public static string Saving(int tiles, int gridTiles)
    {
        if (tiles == gridTiles)
            return $"{Tiles(tiles)}, as many as a grid";

        // Rounded down, so that a saving is never overstated.
        int difference = Math.Abs(gridTiles - tiles);
        long percent = 100L * difference / gridTiles;
        return $"{Tiles(tiles)}, {(percent > 0 ? $"{percent}%" : $"{difference}")} {(tiles < gridTiles ? "fewer" : "more")} than a grid";
    }

    public static string Tiles(int count) => Counted(count, "tile");

    public static string Demand(SpecimenData specimen, long count) => Counted(count, specimen is MaskImage ? "specimen pixel" : "point");

    /// <summary>What follows the summary of a full cover.</summary>
    public static string Bound(TilingResult result) => result switch
    {
        { IsOptimal: true } => "; optimal",
        { LowerBound: 0 } => "",
        _ => $"; {Needed(result.LowerBound)}",
    };

    public static string Needed(int bound) => $"at least {bound} {(bound == 1 ? "is" : "are")} needed";

    /// <summary>The summary of a plan that its limit keeps from covering everything.</summary>
    public static string Shortfall(SpecimenData specimen, TilingResult result) =>
        $"{Tiles(result.Count)}, leaving out {result.Uncovered} of {Demand(specimen, result.Points)}"
        + (result.LowerBound > result.Count ? $"; {Needed(result.LowerBound)} for a full cover" : "");

    public static string Progress(TilingProgress progress) => FormattableString.Invariant(
        $"{progress.Seconds:F1} s: {Tiles(progress.Count)}{(progress.LowerBound > 0 ? $"; {Needed(progress.LowerBound)}" : "")}");

    public static string Misses(SpecimenData specimen, CoverageReport report) =>
        $"{report.Uncovered} of {Demand(specimen, report.Points)} uncovered"
        + (report.FirstUncovered is { } first ? FormattableString.Invariant($", the first at x = {first.X}, y = {first.Y}") : "");

    /// <summary>What follows <see cref="Misses"/> if the plan says how much it leaves out.</summary>
    public static string Declared(PlanDocument plan, CoverageReport report) => plan.Uncovered switch
    {
        null => "",
        long declared when declared != report.Uncovered => $"; the plan declares {declared}",
        _ => "; the plan declares this" + (plan.MaxTiles is int limit ? $", being limited to {Tiles(limit)}" : ""),
    };

    /// <summary>The library's message names the value; its parameter's name means nothing here.</summary>
    public static string Cause(ArgumentException error) => error.Message.Replace($" (Parameter '{error.ParamName}')", "", StringComparison.Ordinal);

    private static string Counted(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
