using FastTiling.Memory;
using FastTiling.Objects;
using FastTiling.Running;

namespace FastTiling.Planning;

/// <summary>The search under a limit on tiles, for points and objects, and its upper bound.</summary>
internal readonly struct BudgetPlanner<TKind>(ObjectGrid<TKind> grid, int limit, Job job)
    where TKind : struct, IRegionKind
{
    // Without a time limit the annealing takes up to so many steps for each tile, and reads so many entries in all.
    private const long StepsPerTile = 40_000, DefaultWork = 40_000_000;

    /// <summary>What a step costs beside its entries.</summary>
    private const int EntriesPerStep = 8;

    public GreedyBudget<TKind> Greedy => new(grid, limit, job.Arena, job.Stop);

    /// <summary>A plan at least as good as the start, and the worth that no plan can avoid leaving out.</summary>
    /// <param name="start">The best plan so far.</param>
    /// <param name="outer">Regions at least as large as the true ones, which also judge between the plans.</param>
    public (Block<Position> Tiles, long LeastLoss) Search(Block<Position> start, in ObjectGrid<TKind> outer)
    {
        Arena arena = job.Arena;
        long total = 0, known = outer.CoverWith(start);
        foreach (long worth in outer.Worths)
            total += worth;

        long most = total;
        using (arena.BeginScope())
        {
            StopSignal stop = job.Stop.Halfway;
            if (known < total && Placements.Of(outer, arena, stop) is { } relaxed)
                most = BudgetBound.Of(relaxed.Sets, outer.Worths, limit, known, arena, stop);
        }

        var cover = new ObjectCover<TKind>(grid, arena, job.Stop);
        Block<Position> found = known < most ? cover.Centred(Anneal(start, most)) : default;
        Block<Position> centred = cover.Centred(arena.Copy(start));
        start = outer.CoverWith(centred) >= known ? centred : start;
        return (outer.CoverWith(found) > outer.CoverWith(start) ? found : start, total - most);
    }

    private Block<Position> Anneal(Block<Position> start, long enough)
    {
        Arena arena = job.Arena;
        if (Placements.Of(grid, arena, job.Stop) is not { Sets.Count: > 0 } listed)
            return default;

        double worth = grid.CoverWith(start), held = 1;
        for (int item = 0; item < grid.Count; item++)
            held += grid.Covers[item] > 0 && grid.Worths[item] > 0 ? 1 : 0;
        long steps = Math.Min(StepsPerTile * limit, (long)(DefaultWork / (EntriesPerStep + (held / limit))));
        Block<int> best = arena.Allocate<int>(limit);
        new BudgetAnnealing(listed.Sets, grid.Worths, limit, job.Options.Seed, arena)
            .Run(steps, (worth / limit, held / limit), enough, best, job.Stop);

        Block<Position> tiles = arena.Allocate<Position>(limit);
        for (int i = 0; i < limit; i++)
            tiles[i] = listed.Centres[best[i]];
        return tiles;
    }
}
