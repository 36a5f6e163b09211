using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>Places tiles on demand that is on its lattice: a first cover, the search and the bound, the limits, the budget.</summary>
internal readonly ref struct Planner<TDemand, TShape>(ref TDemand demand, TShape shape, Lattice lattice, Job job)
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    // How often a partial cover chooses its least useful tiles afresh.
    private const int FastAttempts = 1, SearchAttempts = 6;

    private readonly ref TDemand demand = ref demand;

    private TilingMethod Method => job.Options.Method;

    public Placement Place()
    {
        // The fast cover comes centred: it is the plan if the search is stopped, and centring drops idle tiles.
        var placement = new Placement(PaperHeuristics.Includes(Method)
            ? PaperHeuristics.Run(Method, ref demand, shape, job)
            : SlabCover<TDemand, TShape>.Place(ref demand, shape, job));
        job.Report(placement.Tiles.Length, 0);

        // The bound of any method comes from the search, whose cover tells it where the groups are and when to stop.
        if (Method == TilingMethod.Search || job.Options.StrongBound)
            placement = Search(placement.Tiles);
        if (!TShape.FillsItsBox && job.Options.Limits is not null)
            placement = placement with { Tiles = Confinement.Run(ref demand, shape, lattice, job, placement.Tiles) };
        return job.Options.MaxTiles is int limit && limit < placement.Tiles.Length
            ? placement with { Tiles = CutDown(placement.Tiles, limit), IsPartial = true }
            : placement;
    }

    private Placement Search(Block<Spot> start)
    {
        // Time is left for centring, and for a partial cover if one is likely.
        StopSignal stop = job.Options.MaxTiles < start.Length ? StopFor(start).Halfway : StopFor(start);
        Job search = job with { Stop = Centring.StopBefore(demand, shape, start.Length, stop) };

        var cover = Cover.Of(start, ref demand, shape, search.Arena, search.Stop);
        if (cover.Tiles.Length == 0)
            return new Placement(start);

        PaperStarts<TDemand, TShape>.MergeInto(ref cover, ref demand, shape, search);
        Groups groups = search.Stop.IsRaised ? default : Groups.Of(cover, shape.Footprint, search.Arena, search.Stop);
        Placement found = groups.Count == 0
            ? new Placement(cover.Tiles)
            : new Schedule<TDemand, TShape>(ref demand, shape, lattice, groups, search).Run();
        return found with { Tiles = Method == TilingMethod.Search ? Centred(found.Tiles) : start };
    }

    private Block<Spot> CutDown(Block<Spot> full, int limit)
    {
        StopSignal stop = Centring.StopBefore(demand, shape, limit, StopFor(full));
        var partial = new PartialCover<TDemand, TShape>(ref demand, shape, limit, job.Arena, stop);
        int attempts = Method == TilingMethod.Fast ? FastAttempts : SearchAttempts;
        return PaperHeuristics.Includes(Method)
            ? partial.Select(full)
            : Centring.Run(ref demand, shape, partial.Optimise(full, attempts), job.Arena, StopFor(full));
    }

    private Block<Spot> Centred(Block<Spot> tiles) =>
        Centring.Run(ref demand, shape, tiles, job.Arena, StopFor(tiles));

    private StopSignal StopFor(Block<Spot> tiles) => Deadlines.ForCover<TDemand, TShape>(demand, tiles.Length, job);
}
