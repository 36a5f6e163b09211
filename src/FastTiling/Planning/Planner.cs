using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>Places tiles on demand that is on its lattice: start, improve, search and bound, centre.</summary>
internal ref struct Planner<TDemand, TShape>(ref TDemand demand, TShape shape, Lattice lattice, Job job)
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    private readonly ref TDemand demand = ref demand;

    public int LowerBound { get; private set; }

    public Block<WeightedPoint> Certificate { get; private set; }

    /// <summary>Whether the limit on tiles cut the cover short.</summary>
    public bool IsPartial { get; private set; }

    public Block<Spot> Place()
    {
        (TilingOptions options, Arena arena, StopSignal stop) = (job.Options, job.Arena, job.Stop);
        bool isPaper = options.Method >= TilingMethod.Grid;
        Block<Spot> tiles = isPaper ? PaperHeuristics.Run(options.Method, ref demand, shape, job) : SlabCover<TDemand, TShape>.Place(ref demand, shape, job);
        job.Report(tiles.Length, 0);

        // The bound of any method comes from the search, whose cover tells it where the groups are and when to stop.
        if (options.Method == TilingMethod.Search || options.StrongBound)
        {
            StopSignal earlier = (options.MaxTiles < tiles.Length ? stop.Halfway : stop).Earlier(Centring.SecondsFor(demand, shape.Footprint, tiles.Length));
            if (Search(tiles, job with { Stop = earlier }) is { Length: > 0 } found && options.Method == TilingMethod.Search)
                tiles = Centring.Run(ref demand, shape, found, arena, stop);
        }

        if (TShape.IsCircle && options.Limits is not null)
            tiles = CircleConfinement.Run(ref demand, lattice, options, tiles, arena);
        if (options.MaxTiles is not int limit || !(IsPartial = limit < tiles.Length))
            return tiles;
        var partial = new PartialCover<TDemand, TShape>(ref demand, shape, limit, arena, stop);
        return isPaper ? partial.Select(tiles) : Centring.Run(ref demand, shape, partial.Optimise(tiles, options.Method == TilingMethod.Fast ? 1 : 6), arena, stop);
    }

    /// <summary>Sets the bound too. The result is empty if it was stopped before it began.</summary>
    private Block<Spot> Search(Block<Spot> start, Job search)
    {
        var cover = Cover.Of(start, ref demand, shape, search.Arena, search.Stop);
        if (cover.Tiles.Length > 0)
            PaperStarts<TDemand, TShape>.MergeInto(ref cover, ref demand, shape, search);
        Groups groups = search.Stop.IsRaised ? default : Groups.Of(cover, shape.Footprint, search.Arena, search.Stop);
        if (groups.Count == 0)
            return cover.Tiles;
        var schedule = new SearchSchedule<TDemand, TShape>(ref demand, shape, lattice, groups, search);
        Block<Spot> tiles = schedule.Run();
        (LowerBound, Certificate) = (schedule.Bound, job.Options.StrongBound ? schedule.Certificate : default);
        return tiles;
    }
}
