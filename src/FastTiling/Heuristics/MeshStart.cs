using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// The paper's start F1, which is the plain grid: the occupied cells of a mesh that begins at the demand's low corner.
/// It walks down each column from one demand point to the next, so empty cells cost nothing.
/// </summary>
internal static class MeshStart
{
    /// <summary>Covers nothing. If it is stopped, the tiles are no cover.</summary>
    public static Block<Spot> Place<TDemand>(
        scoped Uncovered<TDemand> all, in Footprint tile, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        ref TDemand demand = ref all.Demand;
        BlockList<Spot> tiles = TileList.Allocate(demand, tile, 1, arena);
        Box extent = demand.Extent;

        // The last column and row use their far edge too, so that a region exactly five tiles wide needs five.
        for (long left = extent.X0; ; left += tile.PitchX)
        {
            bool isLast = left + tile.Width >= extent.X1;
            long right = isLast ? extent.X1 : left + tile.PitchX - 1;
            for (long top = extent.Y0; ; top += tile.PitchY)
            {
                long y = demand.FirstY(left, right, top);
                if (y == long.MaxValue)
                    break;
                if (y >= top + tile.PitchY)
                    top += (y - top) / tile.PitchY * tile.PitchY;
                if (top > extent.Y0 && top - tile.PitchY + tile.Height >= extent.Y1)
                    top -= tile.PitchY;
                tiles.AddTile(new Spot(left, top));
                if (top + tile.Height >= extent.Y1)
                    break;
            }

            if (isLast || stop.IsRaised)
                return tiles.Items;
        }
    }
}
