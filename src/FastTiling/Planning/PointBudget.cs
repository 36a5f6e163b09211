using FastTiling.Memory;
using FastTiling.Objects;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Points under a limit on tiles, if they have weights or the search is asked for. The point engine makes the covers,
/// and the choice among tiles then treats each point as an object of no size.
/// </summary>
internal readonly struct PointBudget<TShape, TKind>(ShapeChoice solver, TileShape tile, Job job)
    where TShape : struct, IShape
    where TKind : struct, IRegionKind
{
    public Outcome Solve(scoped in Specimen points, int limit)
    {
        TilingOptions options = job.Options;
        bool isWeighted = !points.Weights.IsEmpty;
        TilingOptions forCover = isWeighted ? options with { MaxTiles = null, RefuseOver = null } : options;
        Job first = job with { Stop = job.Stop.Halfway, Options = forCover };
        Outcome outcome = solver.SolvePlain(points, tile, first);
        if (outcome.Centres.Length <= limit && !outcome.IsPartial)
            return outcome;
        if (!isWeighted && job.Stop.IsRaised)
            return outcome;

        var maker = new RegionMaker<TShape>(points, options, job.Arena);
        TileShape core = options.InsideOverlap(tile), inside = options.InsideMargin(tile);
        var grid = new ObjectGrid<TKind>(maker.Inner(core, out _), core, maker.Limits, job.Arena);
        var budget = new BudgetPlanner<TKind>(grid, limit, job with { Stop = job.StopBeforeRoute(limit) });
        Block<Position> chosen = isWeighted ? Choose(budget.Greedy, outcome.Centres, options.Method) : outcome.Centres;
        if (options.Method != TilingMethod.Search || job.Stop.IsRaised)
            return outcome with { Centres = chosen, IsPartial = true };

        var outer = new ObjectGrid<TKind>(maker.Outer(inside), inside, Region.Everywhere, job.Arena);
        (chosen, long leastLoss) = budget.Search(chosen, outer);
        return outcome with { Centres = chosen, IsPartial = true, LeastLoss = maker.LeastWeight(leastLoss) };
    }

    /// <summary>The paper's methods only choose among their tiles.</summary>
    private static Block<Position> Choose(in GreedyBudget<TKind> greedy, Block<Position> full, TilingMethod method) =>
        method is TilingMethod.Fast or TilingMethod.Search ? greedy.Optimise(full) : greedy.Select(full);
}
