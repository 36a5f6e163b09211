using FastTiling.Demand.Masks;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>
/// Runs the attempts of all solid groups side by side, round after round. What a round holds depends only on the rounds
/// before it, so the thread count cannot show in the plan.
/// </summary>
internal static class SolidRounds
{
    /// <summary>Up to this many tiles get every start and the full effort. More get less, in proportion.</summary>
    private const int FullyServed = 250;

    /// <summary>Starts differ by a few percent, and the best of four has most of that.</summary>
    private const int MostStarts = 4;

    /// <summary>Ranking them takes about a tenth of a start's time.</summary>
    private const int MostHoneycombs = 60;

    /// <summary>Measures of the strain in one attempt. The least drops only the circles that go easily.</summary>
    private const int LeastEffort = 60, FullEffort = 1500;

    public static void Run<TShape>(in MaskDemand demand, TShape shape, Block<SolidGroup> groups, int tiles, in Job job)
        where TShape : struct, IShape
    {
        StopSignal stop = job.Stop;
        var random = new SplitMix(job.Options.Seed);
        Allowance allowance = AllowanceFor(tiles, isDefault: !stop.HasDeadline);
        for (int round = 0; !stop.IsRaised && (stop.HasDeadline || round < SolidGroup.DefaultRounds); round++)
        {
            using Arena.Scope scope = job.Arena.BeginScope();
            BlockList<Attempt> attempts = job.Arena.AllocateList<Attempt>(tiles);
            foreach (ref SolidGroup group in groups)
                group.Plan(round, allowance, shape.Footprint, ref attempts, ref random, job.Arena);

            Block<MaskDemand> demands = CoveredCopies(demand, Math.Min(job.Crew.Size, attempts.Count), job);
            var tasks = new Attempts<MaskDemand, TShape>(attempts.Items, demands, shape, random.Next(), stop);
            job.Crew.Run(tasks, attempts.Count, stop);
            foreach (ref SolidGroup group in groups)
                group.Keep();
        }
    }

    private static Allowance AllowanceFor(int tiles, bool isDefault)
    {
        double share = Math.Min((double)FullyServed / tiles, 1);
        return new Allowance(
            Starts: (int)Math.Ceiling(MostStarts * share),
            Honeycombs: (int)Math.Max(MostHoneycombs * Math.Sqrt(share), Honeycomb.CentredVariants),
            Effort: (long)Math.Max(FullEffort * (isDefault ? share : 1), LeastEffort),
            isDefault);
    }

    private static Block<MaskDemand> CoveredCopies(in MaskDemand demand, int workers, in Job job)
    {
        Block<MaskDemand> demands = job.Arena.AllocateFilled(workers, demand);
        for (int worker = 0; worker < workers && !job.Stop.IsRaised; worker++)
        {
            if (worker > 0)
                demands[worker].Detach(job.Arena);
            demands[worker].CoverAll();
        }

        return demands;
    }
}
