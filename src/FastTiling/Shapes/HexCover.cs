using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Shapes;

/// <summary>
/// Covers a region with the occupied cells of a honeycomb, for any tile that holds a regular hexagon.
/// </summary>
internal static class HexCover
{
    // Steps of a low-discrepancy sequence in the plane.
    private const double ShiftAcross = 0.7548776662466927, ShiftAlong = 0.5698402909980532;

    /// <summary>Adds the tiles and covers the demand. False if they do not fit in the list, or if stopped.</summary>
    /// <param name="demand">The demand.</param>
    /// <param name="shape">The tile.</param>
    /// <param name="radius">From a hexagon's middle to its corners.</param>
    /// <param name="region">The box of the uncovered demand.</param>
    /// <param name="variant">Picks the honeycomb's direction and offset.</param>
    /// <param name="tiles">Takes the tiles.</param>
    /// <param name="stop">Ends the work.</param>
    public static bool Place<TDemand, TShape>(
        ref TDemand demand, in TShape shape, double radius, in Box region, int variant, ref BlockList<Spot> tiles,
        StopSignal stop)
        where TDemand : struct, IDemandView
        where TShape : struct, IShape
    {
        Footprint footprint = shape.Footprint;
        bool transposed = variant % 2 == 1;
        Box box = region.Transposed(transposed);
        long across = (long)(1.5 * radius), halfAlong = (long)(Math.Sqrt(3) / 2 * radius);

        // Unshifted, the region's edge lies where the tiles cross.
        long left = box.X0 + (long)(radius / 2) - (long)(variant / 2 * ShiftAcross % 1 * across);
        long top = box.Y0 - (long)(variant / 2 * ShiftAlong % 1 * 2 * halfAlong);
        for (long x = left, column = 0; x - radius <= box.X1; x += across, column++)
        {
            if (stop.IsRaised)
                return false;
            for (long y = top - (column % 2 * halfAlong); y - halfAlong <= box.Y1; y += 2 * halfAlong)
            {
                Spot tile = transposed ? footprint.CentredOn(y, x) : footprint.CentredOn(x, y);
                if (demand.BoundsUnder(shape, tile).IsEmpty)
                    continue;
                if (tiles.IsFull)
                    return false;
                tiles.Add(tile);
                demand.CoverWith(shape, tile);
            }
        }

        return true;
    }
}
