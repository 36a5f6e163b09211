using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// The combinations of the paper's Table 1, and the plain grid: a start, then perhaps set covering and sweeps.
/// </summary>
internal static class PaperHeuristics
{
    // From these sizes on, the four sweeps repay starting threads.
    private const int ParallelTiles = 10_000, ParallelDemand = 4_000_000;

    /// <summary>Runs a method as the solve's own, which always gives a cover.</summary>
    public static Block<Spot> Run<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, in Job job)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        var all = new Uncovered<TDemand>(ref demand);
        Block<Spot> tiles = Start(method, all, shape.Footprint, job.Arena, StopSignal.Never);
        StopSignal stop = Deadlines.ForFirstCover<TDemand, TShape>(demand, tiles.Length, job);
        if (HasSetCovering(method))
            tiles = GreedySetCover.Choose(all, shape, tiles, job.Arena, stop);
        if (!HasSweeps(method))
            return tiles;

        return job.Crew.Size > 1 && (tiles.Length > ParallelTiles || demand.Size > ParallelDemand)
            ? ParallelSweeps<TDemand, TShape>.Improve(demand, shape, tiles, job.Crew, stop)
            : ImprovementSweep.Improve(ref demand, shape, tiles, job.Arena, stop);
    }

    /// <summary>Runs a method on one thread. If the signal is raised, the result may be no cover.</summary>
    public static Block<Spot> TryRun<TDemand, TShape>(
        TilingMethod method, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        var all = new Uncovered<TDemand>(ref demand);
        Block<Spot> tiles = Start(method, all, shape.Footprint, arena, stop);
        if (HasSetCovering(method))
            tiles = GreedySetCover.Choose(all, shape, tiles, arena, stop);
        return HasSweeps(method) ? ImprovementSweep.Improve(ref demand, shape, tiles, arena, stop) : tiles;
    }

    public static bool Includes(TilingMethod method) =>
        method is TilingMethod.Grid or TilingMethod.H0 || HasSweeps(method);

    public static bool HasSetCovering(TilingMethod method) =>
        method is TilingMethod.H0 or TilingMethod.H1 or TilingMethod.H2;

    public static bool StartsByGrowth(TilingMethod method) => method is TilingMethod.H2 or TilingMethod.H4;

    private static bool HasSweeps(TilingMethod method) =>
        method is TilingMethod.H1 or TilingMethod.H2 or TilingMethod.H3 or TilingMethod.H4 or TilingMethod.H5;

    /// <summary>No start covers anything.</summary>
    private static Block<Spot> Start<TDemand>(
        TilingMethod method, scoped Uncovered<TDemand> all, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        if (StartsByGrowth(method))
            return GrowthStart.Place(ref all.Demand, tile, arena, stop);
        return method == TilingMethod.H5
            ? StripeStart.Place(all, tile, arena, stop)
            : MeshStart.Place(all, tile, arena, stop);
    }
}
