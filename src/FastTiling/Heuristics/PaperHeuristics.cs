using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>The combinations of the paper's Table 1, and the plain grid.</summary>
internal static class PaperHeuristics
{
    /// <summary>Needs the demand uncovered.</summary>
    public static Block<Spot> Run<TDemand, TShape>(TilingMethod method, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Block<Spot> tiles = method switch
        {
            TilingMethod.H2 or TilingMethod.H4 => GrowthStart.Place(ref demand, shape.Footprint, arena),
            TilingMethod.H5 => StripeStart.Place(ref demand, shape.Footprint, arena),
            _ => MeshStart.Place(ref demand, shape.Footprint, arena),
        };
        if (method is TilingMethod.H0 or TilingMethod.H1 or TilingMethod.H2)
            tiles = GreedySetCover.Choose(ref demand, shape, tiles, arena, stop);
        return method is TilingMethod.Grid or TilingMethod.H0 ? tiles : ImprovementSweep.Improve(ref demand, shape, tiles, arena, stop);
    }
}
