using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>Covers a region with the occupied circles of a hexagonal lattice, the thinnest covering of the plane.</summary>
internal static class HexCover
{
    /// <summary>Adds the tiles and covers the demand, which must all lie in the region. False if they do not fit in the list.</summary>
    /// <param name="demand">The demand.</param>
    /// <param name="circle">The tile.</param>
    /// <param name="region">The box of the uncovered demand.</param>
    /// <param name="variant">Picks the lattice's direction and offset.</param>
    /// <param name="tiles">Takes the tiles.</param>
    public static bool Place<TDemand>(ref TDemand demand, in Footprint circle, in Box region, int variant, ref BlockList<Spot> tiles)
        where TDemand : struct, IDemand
    {
        bool transposed = variant % 2 == 1;
        Box box = region.Transposed(transposed);
        double radius = (circle.Radius * (1 - 1e-5)) - (circle.CellReach * Math.Sqrt(2));
        long across = (long)(1.5 * radius), halfAlong = (long)(Math.Sqrt(3) / 2 * radius);

        // Offsets from a low-discrepancy sequence. The first puts the region's edge where the circles cross.
        long left = box.X0 + (long)(radius / 2) - (long)(variant / 2 * 0.7548776662466927 % 1 * across);
        long top = box.Y0 - (long)(variant / 2 * 0.5698402909980532 % 1 * 2 * halfAlong);
        for (long x = left, column = 0; x - radius <= box.X1; x += across, column++)
        {
            for (long y = top - (column % 2 * halfAlong); y - halfAlong <= box.Y1; y += 2 * halfAlong)
            {
                Spot tile = transposed ? circle.CentredOn(y, x) : circle.CentredOn(x, y);
                if (demand.Bounds(circle.DiscAt(tile)).IsEmpty)
                    continue;
                if (tiles.IsFull)
                    return false;
                tiles.Add(tile);
                demand.Cover(circle.DiscAt(tile));
            }
        }

        return true;
    }
}
