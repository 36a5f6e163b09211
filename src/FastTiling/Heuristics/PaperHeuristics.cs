using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>The combinations of the paper's Table 1, and the plain grid.</summary>
internal static class PaperHeuristics
{
    /// <summary>Runs a method as the solve's own, which always gives a cover and sweeps a large plan on several threads.</summary>
    public static Block<Spot> Run<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, in Job job)
        where TDemand : struct, IDemand
        where TShape : struct, IShape =>
        Finish(method, ref demand, shape, Start(method, ref demand, shape.Footprint, job.Arena, StopSignal.Never), job.Arena, job.Stop, job.Crew);

    /// <summary>Runs a method on one thread. If the signal is raised, the result may be no cover.</summary>
    public static Block<Spot> TryRun<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape =>
        Finish(method, ref demand, shape, Start(method, ref demand, shape.Footprint, arena, stop), arena, stop, null);

    private static Block<Spot> Start<TDemand>(TilingMethod method, ref TDemand demand, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        demand.Uncover();
        return method switch
        {
            TilingMethod.H2 or TilingMethod.H4 => GrowthStart.Place(ref demand, tile, arena, stop),
            TilingMethod.H5 => StripeStart.Place(ref demand, tile, arena, stop),
            _ => MeshStart.Place(ref demand, tile, arena, stop),
        };
    }

    private static Block<Spot> Finish<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop, Crew? crew)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (method is TilingMethod.H0 or TilingMethod.H1 or TilingMethod.H2)
            tiles = GreedySetCover.Choose(ref demand, shape, tiles, arena, stop);
        if (method is TilingMethod.Grid or TilingMethod.H0)
            return tiles;
        return crew?.Size > 1 && (tiles.Length > 10_000 || demand.Size > 4_000_000)
            ? ParallelSweeps<TDemand, TShape>.Improve(demand, shape, tiles, crew, stop)
            : ImprovementSweep.Improve(ref demand, shape, tiles, arena, stop);
    }
}
