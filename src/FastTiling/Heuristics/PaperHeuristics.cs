using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>The combinations of the paper's Table 1, and the plain grid.</summary>
internal static class PaperHeuristics
{
    /// <summary>Given a crew, a large plan is swept on several threads.</summary>
    public static Block<Spot> Run<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop, Crew? crew = null)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        demand.Uncover();
        Block<Spot> tiles = method switch
        {
            TilingMethod.H2 or TilingMethod.H4 => GrowthStart.Place(ref demand, shape.Footprint, arena),
            TilingMethod.H5 => StripeStart.Place(ref demand, shape.Footprint, arena),
            _ => MeshStart.Place(ref demand, shape.Footprint, arena),
        };
        if (method is TilingMethod.H0 or TilingMethod.H1 or TilingMethod.H2)
            tiles = GreedySetCover.Choose(ref demand, shape, tiles, arena, stop);
        if (method is TilingMethod.Grid or TilingMethod.H0)
            return tiles;
        return crew?.Size > 1 && (tiles.Length > 10_000 || demand.Size > 4_000_000)
            ? ParallelSweeps<TDemand, TShape>.Improve(demand, shape, tiles, crew, stop)
            : ImprovementSweep.Improve(ref demand, shape, tiles, arena, stop);
    }
}
