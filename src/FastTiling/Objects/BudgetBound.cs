using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// An upper bound on the worth that a number of tiles can hold. Give each object any price up to its worth: no plan
/// holds more than the sum of the worths above their prices, plus the prices in the dearest placements. Subgradient
/// steps then lower that.
/// </summary>
internal static class BudgetBound
{
    // The entries that all steps together may read, and the limits on their number.
    private const double Work = 1.5e7;
    private const int FewestSteps = 10, MostSteps = 300;

    /// <summary>Ranking a placement costs as much as reading this many entries.</summary>
    private const int EntriesPerRank = 16;

    /// <summary>The step is halved after this many that brought nothing.</summary>
    private const int Patience = 8;

    /// <param name="sets">Every maximal placement.</param>
    /// <param name="worths">The objects' worths.</param>
    /// <param name="limit">The number of tiles.</param>
    /// <param name="known">The worth of the best plan so far, which sizes the steps.</param>
    /// <param name="arena">The workspace.</param>
    /// <param name="stop">Ends it with the best bound so far.</param>
    public static long Of(in SetList sets, Block<long> worths, int limit, long known, Arena arena, StopSignal stop)
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<long> prices = arena.Allocate<long>(worths.Length);
        Block<int> slopes = arena.Allocate<int>(worths.Length);
        Block<Spot> ranks = arena.Allocate<Spot>(sets.Count);
        long best = 0;
        for (int item = 0; item < worths.Length; item++)
        {
            prices[item] = worths[item] / 2;
            best += worths[item];
        }

        int steps =
            (int)Math.Clamp(Work / (sets.Entries + (EntriesPerRank * (sets.Count + 1.0))), FewestSteps, MostSteps);
        double length = 1;
        for (int step = 0, idle = 0; step < steps && best > known && !stop.IsRaised; step++)
        {
            Int128 bound = Evaluate(sets, worths, prices, limit, ranks, slopes, arena);
            idle = bound < best ? 0 : idle + 1;
            best = (long)Int128.Min(best, bound);
            length = idle % Patience == Patience - 1 ? length / 2 : length;

            // Each price moves in proportion to its object's worth.
            double norm = 0;
            for (int item = 0; item < worths.Length; item++)
            {
                bool isStuck = slopes[item] > 0 ? prices[item] == 0 : prices[item] == worths[item];
                norm += isStuck ? 0 : (double)slopes[item] * slopes[item] * worths[item];
            }

            if (norm == 0)
                break;
            double factor = length * (double)(bound - known) / norm;
            for (int item = 0; item < worths.Length; item++)
                prices[item] = (long)Math.Clamp(prices[item] - (factor * slopes[item] * worths[item]), 0, worths[item]);
        }

        return best;
    }

    private static Int128 Evaluate(
        in SetList sets,
        Block<long> worths,
        Block<long> prices,
        int limit,
        Block<Spot> ranks,
        Block<int> slopes,
        Arena arena)
    {
        Int128 bound = 0;
        for (int item = 0; item < worths.Length; item++)
            bound += worths[item] - prices[item];
        for (int set = 0; set < sets.Count; set++)
        {
            long price = 0;
            foreach (int item in sets[set])
                price += prices[item];
            ranks[set] = new Spot(-price, set);
        }

        SpotSorter.Sort(ranks, arena);
        slopes.Span.Fill(-1);
        foreach (Spot rank in ranks.Slice(0, Math.Min(limit, ranks.Length)))
        {
            bound -= rank.X;
            foreach (int item in sets[(int)rank.Y])
                slopes[item]++;
        }

        return bound;
    }
}
