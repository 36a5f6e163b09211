using System.Globalization;

namespace FastTiling.Cli;

/// <summary>What the command says of a focus map.</summary>
internal static class FocusWording
{
    /// <summary>More would bury the summary.</summary>
    private const int MostListed = 25;

    public static string Summary(FocusMap map)
    {
        string shape = map.Spread switch
        {
            FocusSpread.Point => "a level",
            FocusSpread.Line => "a tilt along a line",
            _ => map.Checks.Length == 3 ? "a plane" : "a surface",
        };
        string heights = map.Z.IsEmpty ? "" : $"; z {Span([.. map.Z])}";
        return $"{shape} from {Wording.Counted(map.Checks.Length, "point")}{heights}";
    }

    /// <summary>Null if no point can be checked by the others.</summary>
    public static string? Residuals(FocusPoint[] measured, FocusMap map)
    {
        double[] all = [.. map.Checks.Select(check => check.Residual)];
        double[] known = Array.FindAll(all, double.IsFinite);
        if (known.Length == 0)
            return null;

        // Digits far below the heights' own are rounding.
        double noise = 1e-12 * measured.Max(point => Math.Abs(point.Z));
        string Brief(double value) => double.IsNaN(value) ? "-" : Number(Math.Abs(value) <= noise ? 0 : value, "G3");
        double largest = known.MaxBy(Math.Abs), rms = Math.Sqrt(known.Average(residual => residual * residual));
        return $"rms {Brief(rms)}, largest {Brief(largest)} at {Place(measured[Array.IndexOf(all, largest)])}"
            + (all.Length <= MostListed ? $"; in order {string.Join(' ', all.Select(Brief))}" : "");
    }

    public static IEnumerable<string> Doubts(FocusPoint[] measured, FocusMap map)
    {
        int[] outliers = [.. Enumerable.Range(0, measured.Length).Where(i => map.Checks[i].IsOutlier)];
        foreach (int i in outliers.Take(MostListed))
        {
            yield return $"Point {i + 1} at {Place(measured[i])} is an outlier, with z {Number(measured[i].Z)}. "
                + "It is used; measure it again or remove it.";
        }

        if (outliers.Length > MostListed)
            yield return $"There are {outliers.Length} outliers in all.";
        if (map.Spread == FocusSpread.Line)
            yield return "The points lie on a line, so the tilt across it is unknown. Measure one beside the line.";
        if (map.FarOutside > 0)
            yield return $"For {Wording.Tiles(map.FarOutside)} far outside the measured points, z is extrapolated.";

        int outOfRange = map.Checks.Count(check => check.IsOutOfRange);
        if (outOfRange > 0)
            yield return $"The surface uses {Wording.Counted(outOfRange, "point")} outside --z-range.";
        if (map.HeldToRange > 0)
            yield return Held(map.HeldToRange);
    }

    public static string Held(int tiles) => $"The z of {Wording.Tiles(tiles)} was held to --z-range.";

    public static string Span(double[] heights)
    {
        string least = Number(heights.Min()), most = Number(heights.Max());
        return least == most ? least : $"{least} to {most}";
    }

    private static string Place(FocusPoint point) => $"({Number(point.X)}, {Number(point.Y)})";

    /// <summary>Rounds first, so that 1500 to three digits is not written with an exponent.</summary>
    private static string Number(double value, string digits = "G7") => double
        .Parse(value.ToString(digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        .ToString(CultureInfo.InvariantCulture);
}
