using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>F3: vertical stripes one tile wide, each started at the leftmost demand left and covered optimally.</summary>
internal static class StripeStart
{
    /// <summary>Needs the demand uncovered, and leaves it so. If it is stopped, the tiles are no cover.</summary>
    public static Block<Spot> Place<TDemand>(ref TDemand demand, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        BlockList<Spot> tiles = TileList.Allocate(demand, tile, 1, arena);
        for (long left = demand.Extent.X0; left != long.MaxValue && !stop.IsRaised; left = demand.FirstX(left + tile.Width + 1))
        {
            for (long top = demand.Extent.Y0; (top = demand.FirstY(left, left + tile.Width, top)) != long.MaxValue; top += tile.Height + 1)
                tiles.AddTile(new Spot(left, top));
        }

        return tiles.Items;
    }
}
