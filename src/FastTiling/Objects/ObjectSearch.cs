using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// The search and the bound for objects. Each lists the placements, drops dominated objects, and takes the parts one by
/// one. The bound has regions of its own, at least as large as the true ones; often they give the same parts.
/// </summary>
internal readonly struct ObjectSearch<TKind>(
    ObjectGrid<TKind> grid, ObjectGrid<TKind> outer, Hulls<TKind>? hulls, Job job)
    where TKind : struct, IRegionKind
{
    // Without a time limit, the search takes up to so many steps for each tile, and changes so many scores in all.
    private const long StepsPerTile = 1000, DefaultWork = 12_000_000;

    /// <summary>What a step costs beside the scores that it changes.</summary>
    private const int WorkPerStep = 40;

    // The entries that the bound may read in all its steps, by default and when it is asked for; and the most steps.
    private const double BoundWork = 1e7, StrongBoundWork = 4e8;
    private const int FewestBoundSteps = 20, MostBoundSteps = 1000, MostStrongBoundSteps = 20_000;

    /// <summary>Returns the tiles, none if the placements are too many to list; and the bound with its proof.</summary>
    public (Block<Position> Tiles, int Bound, Block<WeightedPoint> Proof) Run(int knownCount)
    {
        Arena arena = job.Arena;
        StopSignal stop = job.Stop;
        BlockList<WeightedPoint> lone = arena.AllocateList<WeightedPoint>(outer.Count);
        int cheap = SetCoverBound.OfLoneObjects(outer, ref lone, stop);
        if (cheap == knownCount || List() is not { } listed)
            return (default, cheap, lone.Items);

        Block<Placements> parts = listed.Reduced(arena, stop).Parts(arena);
        Block<int> goals = arena.AllocateFilled<int>(parts.Length);
        BlockList<WeightedPoint> proof = arena.AllocateList<WeightedPoint>(outer.Count);
        int bound = 0;
        if (Placements.Of(outer, arena, stop.Halfway) is { } relaxed)
        {
            bool isSame = relaxed.Sets.IsSameAs(listed.Sets) && outer.Ids.Span.SequenceEqual(grid.Ids.Span);
            Block<Placements> own = isSame ? parts : relaxed.Reduced(arena, stop).Parts(arena);
            bound = Bound(own, isSame ? goals : arena.Allocate<int>(own.Length), ref proof);
        }

        Block<Position> tiles = Search(parts, goals, knownCount, bound);
        return bound > cheap ? (tiles, bound, proof.Items) : (tiles, cheap, lone.Items);
    }

    private Placements? List() => hulls is { } exact
        ? Placements.Of(outer, exact, job.Arena, job.Stop)
        : Placements.Of(grid, job.Arena, job.Stop);

    private int Bound(Block<Placements> parts, Block<int> bounds, ref BlockList<WeightedPoint> proof)
    {
        double entries = 1;
        foreach (ref Placements part in parts)
            entries += part.Sets.Entries;
        int steps = job.Options.StrongBound
            ? (int)Math.Clamp(StrongBoundWork / entries, FewestBoundSteps, MostStrongBoundSteps)
            : (int)Math.Clamp(BoundWork / entries, FewestBoundSteps, MostBoundSteps);

        StopSignal stop = job.Stop.Halfway;
        int total = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            bounds[i] = SetCoverBound.OfPart(parts[i], outer.Ids, steps, ref proof, job.Arena, stop);
            total += bounds[i];
        }

        return total;
    }

    /// <summary>
    /// Covers each part greedily, and then shares out the steps among those that are above their goal.
    /// </summary>
    private Block<Position> Search(Block<Placements> parts, Block<int> goals, int knownCount, int bound)
    {
        Arena arena = job.Arena;
        var random = new SplitMix(job.Options.Seed);
        Block<BlockList<int>> best = arena.Allocate<BlockList<int>>(parts.Length);
        for (int i = 0; i < parts.Length; i++)
            best[i] = arena.AllocateList<int>(parts[i].Items.Length);

        long count = 0;
        double openWork = 0;
        int lastCycle = job.Stop.HasDeadline ? int.MaxValue - 1 : 2;
        for (int cycle = 0; cycle == 0 || (openWork > 0 && count > bound && cycle <= lastCycle); cycle++)
        {
            // The first of the two cycles of the default is short, and settles the easy parts.
            long each = cycle == 0 ? 0 : Math.Min(StepsPerTile, (long)(DefaultWork / openWork) + 1);
            each = cycle == 1 ? each / 8 : each << Math.Clamp(cycle - 2, 0, 8);
            count = 0;
            openWork = 0;
            for (int i = 0; i < parts.Length; i++)
            {
                if (job.Stop.IsRaised && cycle == 0)
                    return default;
                using Arena.Scope scope = arena.BeginScope();
                if (cycle == 0 || (best[i].Count > Math.Max(goals[i], 1) && !job.Stop.IsRaised))
                {
                    new SetCoverSearch(parts[i].Sets, arena).Run(
                        ref best[i], goals[i], each * best[i].Count, new SplitMix(random.Next()), job.Stop);
                }

                int own = best[i].Count > Math.Max(goals[i], 1) && !job.Stop.IsRaised ? best[i].Count : 0;
                openWork += own * (WorkPerStep + ((double)parts[i].Sets.Entries / parts[i].Items.Length));
                count += best[i].Count;
            }

            job.Report((int)Math.Min(count, knownCount), bound);
        }

        BlockList<Position> tiles = arena.AllocateList<Position>(count);
        for (int i = 0; i < parts.Length; i++)
        {
            foreach (int set in best[i])
                tiles.Add(parts[i].Centres[set]);
        }

        return tiles.Items;
    }
}
