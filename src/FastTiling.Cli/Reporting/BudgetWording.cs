using System.Globalization;

namespace FastTiling.Cli;

/// <summary>Words for what a limited number of tiles buys.</summary>
internal static class BudgetWording
{
    private static readonly int[] Milestones = [50, 90, 99];

    /// <summary>Sums of the same weights in another order differ by less than this share.</summary>
    public const double Rounding = 1e-9;

    /// <summary>What follows the summary of a plan that leaves something out.</summary>
    public static string Worth(TilingResult result, bool isWeighted)
    {
        if (result.Uncovered == 0 || result.TotalWorth <= 0)
            return "";

        string amount = isWeighted
            ? $" of the weight ({Number(result.CoveredWorth)} of {Number(result.TotalWorth)})"
            : "";
        string bound = result.WorthBound switch
        {
            var most when most >= result.TotalWorth || most <= 0 => "",
            var most when most <= result.CoveredWorth * (1 + Rounding) => ", the most that so many can",
            var most => $", and so many cannot pass {Percent(most / result.TotalWorth, Math.Ceiling)}",
        };
        return $"; they cover {Share(result.CoveredWorth / result.TotalWorth)}{amount}{bound}";
    }

    /// <summary>Such as "; the best 12 cover 50%, 40 cover 90%", for the shares that fewer than all reach.</summary>
    public static string Gains(TileGain[] gains, TilingResult result)
    {
        double covered = result.CoveredWorth - gains.Sum(gain => gain.Worth);
        int taken = 0;
        List<string> steps = [];
        foreach (int percent in Milestones)
        {
            int before = taken;
            while (taken < gains.Length && covered < result.TotalWorth * percent / 100 * (1 - Rounding))
                covered += gains[taken++].Worth;
            if (taken > before && taken < gains.Length)
                steps.Add($"{taken} {(taken == 1 ? "covers" : "cover")} {percent}%");
        }

        return steps is [] ? "" : $"; the best {string.Join(", ", steps)}";
    }

    /// <summary>Rounded down, so that a share is never overstated.</summary>
    public static string Share(double share) => Percent(share, Math.Floor);

    public static string Number(double value) => value.ToString("G10", CultureInfo.InvariantCulture);

    private static string Percent(double share, Func<double, double> round) =>
        FormattableString.Invariant($"{round(Math.Round(share * 10_000, 6)) / 100}%");
}
