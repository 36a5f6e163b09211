using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>A plan to save, with the figures of the solve that made it.</summary>
internal sealed record Solution(PlanDocument Plan, TilingResult Result)
{
    /// <summary>
    /// Solves repeatedly. A time limit or a cancellation makes the plans differ, so it keeps the best.
    /// </summary>
    public static Solution BestOf(
        int repeats, TilingSolver solver, Specimen specimen, TileShape tile, TilingOptions options)
    {
        Solution best = Copy(solver, solver.Solve(specimen, tile, options), tile, options);
        double seconds = best.Result.SolveSeconds;
        bool wasCancelled = best.Result.WasCancelled;
        for (int i = 1; i < repeats && !wasCancelled; i++)
        {
            TilingResult result = solver.Solve(specimen, tile, options);
            wasCancelled = result.WasCancelled || options.CancellationToken.IsCancellationRequested;
            if (!wasCancelled)
                seconds = Math.Min(seconds, result.SolveSeconds);
            if (Rank(result, options).CompareTo(Rank(best.Result, options)) < 0)
                best = Copy(solver, result, tile, options);
        }

        return new Solution(
            best.Plan with { SolveSeconds = seconds },
            best.Result with { SolveSeconds = seconds, WasCancelled = wasCancelled });
    }

    // Once the share that was asked for is covered, only the number of tiles counts.
    private static (double, long, long, int, int) Rank(TilingResult result, TilingOptions options) =>
        result.CoveredWorth >= options.AtLeast * result.TotalWorth
            ? (double.NegativeInfinity, 0, 0, result.Count, -result.LowerBound)
            : (-result.CoveredWorth, result.Uncovered, result.OverlapMisses, result.Count, -result.LowerBound);

    private static Solution Copy(TilingSolver solver, TilingResult result, TileShape tile, TilingOptions options) =>
        new(PlanDocument.Of(solver, result, tile, options), result);
}
