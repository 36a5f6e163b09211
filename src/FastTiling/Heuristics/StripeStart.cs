using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// The paper's start F3: vertical stripes one tile wide, each begun at the leftmost demand that is left.
/// Within a stripe each tile begins at the first demand below the last, which is optimal for that stripe.
/// </summary>
internal static class StripeStart
{
    /// <summary>Covers nothing. If it is stopped, the tiles are no cover.</summary>
    public static Block<Spot> Place<TDemand>(
        scoped Uncovered<TDemand> all, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        ref TDemand demand = ref all.Demand;
        BlockList<Spot> tiles = TileList.Allocate(demand, tile, 1, arena);
        for (long left = demand.Extent.X0; left != long.MaxValue && !stop.IsRaised;
            left = demand.FirstX(left + tile.Width + 1))
        {
            long right = left + tile.Width;
            long top = demand.FirstY(left, right, demand.Extent.Y0);
            for (; top != long.MaxValue; top = demand.FirstY(left, right, top + tile.Height + 1))
                tiles.AddTile(new Spot(left, top));
        }

        return tiles.Items;
    }
}
