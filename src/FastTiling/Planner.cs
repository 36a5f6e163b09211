using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;
using FastTiling.Stage;

namespace FastTiling;

/// <summary>Places tiles on demand that is on its lattice: start, improve, search and bound, centre.</summary>
internal ref struct Planner<TDemand, TShape>(ref TDemand demand, TShape shape, Lattice lattice, Job job)
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>A rough figure, for leaving the last pass its time before a deadline.</summary>
    private const double CentringSecondsPerVector = 1e-8;

    private readonly ref TDemand demand = ref demand;

    public int LowerBound { get; private set; }

    public Block<WeightedPoint> Certificate { get; private set; }

    /// <summary>Whether the limit on tiles cut the cover short.</summary>
    public bool IsPartial { get; private set; }

    public Block<Spot> Place()
    {
        (TilingMethod method, Arena arena, StopSignal stop) = (job.Options.Method, job.Arena, job.Stop);
        bool isPaper = method >= TilingMethod.Grid;
        Block<Spot> tiles = isPaper ? PaperHeuristics.Run(method, ref demand, shape, arena, stop) : StripeStart.Place(ref demand, shape.Footprint, arena);
        job.Report(tiles.Length, 0);

        // The bound of any method comes from the search, whose cover tells it where the groups are and when to stop.
        double centringSeconds = tiles.Length * (demand.CostOfTile(shape.Footprint.Around(default), tiles.Length) + 32) * CentringSecondsPerVector;
        if (!isPaper || job.Options.StrongBound)
        {
            Job first = job with { Stop = (job.Options.MaxTiles < tiles.Length ? stop.Halfway : stop).Earlier(centringSeconds) };
            Cover cover = new FastCover<TDemand, TShape>(ref demand, shape, arena, first.Stop).Build(tiles);
            tiles = isPaper || cover.Tiles.Length == 0 ? tiles : cover.Tiles;
            if (method == TilingMethod.Search)
                tiles = Search(cover, first) is { Length: > 0 } found ? found : tiles;
            else if (job.Options.StrongBound)
                Search(cover.Copy(arena), first);
        }

        StopSignal centringStop = centringSeconds < 0.002 ? StopSignal.Never : stop;
        tiles = isPaper ? tiles : Centring.Run(ref demand, shape, tiles, arena, centringStop);
        if (TShape.IsCircle && job.Options.Limits is not null)
            tiles = CircleConfinement.Run(ref demand, lattice, job.Options, tiles, arena);
        if (job.Options.MaxTiles is not int limit || !(IsPartial = limit < tiles.Length))
            return tiles;
        var partial = new PartialCover<TDemand, TShape>(ref demand, shape, limit, arena, stop);
        return isPaper ? partial.Select(tiles) : Centring.Run(ref demand, shape, partial.Optimise(tiles, method == TilingMethod.Fast ? 1 : 6), arena, centringStop);
    }

    /// <summary>Sets the bound too. The result is empty if it was stopped before there was a cover.</summary>
    private Block<Spot> Search(Cover cover, Job search)
    {
        (Arena arena, StopSignal stop) = (search.Arena, search.Stop);

        // H0 and the grid are never better than H1 and H3.
        for (TilingMethod method = TilingMethod.H1; method <= TilingMethod.H5 && !stop.IsRaised; method++)
        {
            using Arena.Scope scope = arena.BeginScope();
            demand.Uncover();
            cover.Absorb(PaperHeuristics.Run(method, ref demand, shape, arena, stop), ref demand, shape, arena, stop);
        }

        Groups groups = stop.IsRaised ? default : Groups.Of(cover, shape.Footprint, arena, stop);
        if (groups.Count == 0)
            return cover.Tiles;
        var schedule = new SearchSchedule<TDemand, TShape>(ref demand, shape, lattice, groups, search);
        Block<Spot> tiles = schedule.Run();
        (LowerBound, Certificate) = (schedule.Bound, job.Options.StrongBound ? schedule.Certificate : default);
        return tiles;
    }
}
