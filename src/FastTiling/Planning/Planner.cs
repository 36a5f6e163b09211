using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Search.Solid;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Places tiles on demand that is on its lattice: a first cover, the search and the bound, the limits, the budget.
/// </summary>
internal readonly ref struct Planner<TDemand, TShape>(
    ref TDemand demand, Func<Footprint, Box, TShape> makeShape, Lattice lattice, Job job)
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    // How often a partial cover chooses its least useful tiles afresh.
    private const int FastAttempts = 1;

    // Relaxing circles on solid tissue never leaves less than this share of them.
    private const double LeastRelaxedShare = 0.7;

    private readonly ref TDemand demand = ref demand;

    private readonly TShape shape = makeShape(
        lattice.Footprint,
        !TShape.FillsItsBox && job.Options.Limits is { } limits ? lattice.Allowed(demand.Extent, limits) : Box.Endless);

    private TilingMethod Method => job.Options.Method;

    public Placement Place()
    {
        var placement = new Placement(FirstCover());
        job.Report(placement.Tiles.Length, 0);
        Block<Spot> first = job.Options.MaxTiles < placement.Tiles.Length ? job.Arena.Copy(placement.Tiles) : default;

        // The bound of any method comes from the search, whose cover tells it where the groups are and when to stop.
        if ((Method == TilingMethod.Search || job.Options.StrongBound) && !job.IsForFewer)
            placement = Search(placement.Tiles);
        return job.Options.MaxTiles is int limit && limit < placement.Tiles.Length
            ? placement with { Tiles = CutDown(placement.Tiles, first, limit), IsPartial = true }
            : placement;
    }

    /// <summary>
    /// The fast cover comes centred: it is the plan if the search is stopped, and centring drops idle tiles.
    /// </summary>
    private Block<Spot> FirstCover()
    {
        // Stripes, meshes and patterns know no limits. All that follows them does.
        TShape free = makeShape(lattice.Footprint, Box.Endless);
        Block<Spot> tiles = PaperHeuristics.Includes(Method)
            ? PaperHeuristics.Run(Method, ref demand, free, job)
            : SlabCover<TDemand, TShape>.Place(ref demand, free, job);
        (Block<Spot> confined, Spot? outOfReach) = TShape.FillsItsBox || job.Options.Limits is null
            ? (tiles, null)
            : Confinement.Run(ref demand, shape, tiles, job.Arena);
        if (outOfReach is { } point)
        {
            Position stage = lattice.CentreOf(lattice.Footprint.CentredOn(point.X, point.Y));
            throw new OutOfReachException(job.Options.Calibration.ToInput(stage), stage);
        }

        return PaperHeuristics.Includes(Method) || confined.Span == tiles.Span ? confined : Tidied(confined);
    }

    /// <summary>
    /// Sweeps a cover that the limits have moved, and takes from the swept grid where that does better.
    /// </summary>
    private Block<Spot> Tidied(Block<Spot> confined)
    {
        StopSignal stop = StopFor(confined);
        Block<Spot> swept = Confinement.Swept(ref demand, shape, confined, job.Arena, stop);
        var cover = Cover.Of(swept, ref demand, shape, job.Arena, stop);
        if (cover.Tiles.Length == 0)
            return swept;

        using (job.Arena.BeginScope())
        {
            Block<Spot> grid = PaperHeuristics.TryRun(TilingMethod.Grid, ref demand, shape, job.Arena, stop);
            grid = stop.IsRaised ? default : Confinement.Run(ref demand, shape, grid, job.Arena).Tiles;
            cover.Absorb(
                Confinement.Swept(ref demand, shape, grid, job.Arena, stop), ref demand, shape, job.Arena, stop);
        }

        return Centred(cover.Tiles);
    }

    private Placement Search(Block<Spot> start)
    {
        // Time is left for centring, and for a partial cover if one is likely.
        StopSignal stop = job.Options.MaxTiles < start.Length ? StopFor(start).Halfway : StopFor(start);
        Job search = job with { Stop = Centring.StopBefore(demand, shape, start.Length, stop) };

        if (Method == TilingMethod.Search && !job.IsForBound)
            start = SweepRace<TDemand, TShape>.Improve(ref demand, shape, start, search);
        var cover = Cover.Of(start, ref demand, shape, search.Arena, search.Stop);
        if (cover.Tiles.Length == 0)
            return new Placement(start);

        if (!job.IsForBound)
            PaperStarts<TDemand, TShape>.MergeInto(ref cover, ref demand, shape, search);

        // The groups of a second bound must keep whole cells apart, and not only their samples.
        Footprint reach = lattice.Utmost with { Slack = lattice.Utmost.Slack + (job.IsForBound ? 2 * Cell.Size : 0) };
        Groups groups = search.Stop.IsRaised ? default : Groups.Of(cover, reach, search.Arena, search.Stop);
        TShape utmost = makeShape(lattice.Utmost, Box.Endless);
        bool isForPlan = Method == TilingMethod.Search && !job.IsForBound;
        var solid = new SolidSearch<TDemand, TShape>(ref demand, shape, makeShape);
        bool isNeverWhole = job.Options.MaxTiles < LeastRelaxedShare * cover.Tiles.Length;
        double solidShare = isForPlan && !isNeverWhole ? solid.ShareOfTime(groups, search) : 0;
        Job moves = search with { Stop = search.Stop.Earlier(double.MaxValue, solidShare) };
        Placement found = groups.Count == 0
            ? new Placement(cover.Tiles)
            : new Schedule<TDemand, TShape>(ref demand, shape, utmost, lattice, groups, moves).Run();
        found = found with { Tiles = isForPlan ? Centred(found.Tiles) : start };
        if (solidShare == 0 || found.Tiles.Length == found.LowerBound)
            return found;

        // A partial cover is cut from tiles that hold whole cells.
        Block<Spot> relaxed = solid.Run(found.Tiles, job with { Stop = stop });
        if (job.Options.MaxTiles < relaxed.Length)
            return found;
        job.Report(relaxed.Length, found.LowerBound);
        return found with { Tiles = relaxed };
    }

    private Block<Spot> CutDown(Block<Spot> full, Block<Spot> first, int limit)
    {
        StopSignal stop = Centring.StopBefore(demand, shape, limit, StopFor(full));
        var partial = new PartialCover<TDemand, TShape>(ref demand, shape, limit, job.Arena, stop);
        if (PaperHeuristics.Includes(Method))
            return partial.Select(full);

        // The search's first cover is that of fast, whose plan it must not fall behind.
        bool isFromFirst = Method == TilingMethod.Search && first.Length > 0 && !stop.IsRaised;
        Block<Spot> tiles = partial.Optimise(isFromFirst ? first : full, FastAttempts);
        if (Method == TilingMethod.Search)
            tiles = new BudgetSearch<TDemand, TShape>(ref demand, shape, limit, job.Arena, stop).Run(full, tiles);
        return Centring.Run(ref demand, shape, tiles, job.Arena, StopFor(full));
    }

    private Block<Spot> Centred(Block<Spot> tiles) =>
        Centring.Run(ref demand, shape, tiles, job.Arena, StopFor(tiles));

    private StopSignal StopFor(Block<Spot> tiles) => Deadlines.ForCover<TDemand, TShape>(demand, tiles.Length, job);
}
