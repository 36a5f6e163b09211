using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>One sweep with the tile's true shape.</summary>
internal static class TrueSweep
{
    /// <summary>Sorts the tiles in place and sweeps them over the uncovered demand. The result is empty if the sweep gave up.</summary>
    public static Block<Spot> Run<TDemand, TShape>(ref TDemand demand, in TShape shape, Block<Spot> tiles, Orientation orientation, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (stop.IsRaised)
            return default;
        orientation.Sort(tiles, arena);
        Block<Spot> swept = arena.Allocate<Spot>(tiles.Length);
        return swept.Slice(0, TShape.IsCircle
            ? CircleSweep.Sweep(ref demand, shape.Footprint, orientation, tiles, swept, arena, stop)
            : ImprovementSweep.Sweep(ref demand, shape, orientation, tiles, swept, stop));
    }
}
