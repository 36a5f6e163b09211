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

    public static string Misses(SpecimenData specimen, CoverageReport report) => FormattableString.Invariant(
        $"{report.Uncovered} of {Demand(specimen, report.Points)} uncovered, the first at x = {report.FirstUncovered?.X}, y = {report.FirstUncovered?.Y}");

    private static string Counted(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
