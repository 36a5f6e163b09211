using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand;

internal static class DemandQueries
{
    /// <summary>Roughly the vectors that one pass over a plan reads, counting a fixed cost for each tile.</summary>
    public static double WorkOfPass<TDemand>(this TDemand demand, in Footprint tile, int tiles)
        where TDemand : struct, IDemand => (double)tiles * (demand.CostOfTile(tile.Around(default), Math.Max(tiles, 1)) + 32);

    /// <summary>
    /// An uncovered point on one side of <paramref name="bounds"/>, the box of some uncovered demand.
    /// Sides 0 to 3 are least x, least y, greatest x and greatest y; a solid box gives its four corners.
    /// </summary>
    public static Spot Extreme<TDemand>(this ref TDemand demand, in Box bounds, int side)
        where TDemand : struct, IDemand
    {
        Box edge = demand.Bounds(side switch
        {
            0 => bounds with { X1 = bounds.X0 },
            1 => bounds with { Y1 = bounds.Y0 },
            2 => bounds with { X0 = bounds.X1 },
            _ => bounds with { Y0 = bounds.Y1 },
        });
        return new Spot(side is 0 or 3 ? edge.X0 : edge.X1, side < 2 ? edge.Y0 : edge.Y1);
    }
}
