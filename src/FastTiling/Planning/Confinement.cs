using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Moves tiles inside the travel limits. A rectangle that moves inward keeps all that any allowed one could reach,
/// but any other shape also slides off some specimen beyond the limits, which then needs tiles of its own.
/// </summary>
internal static class Confinement
{
    public static Block<Spot> Run<TDemand, TShape>(ref TDemand demand, in TShape shape, in Lattice lattice, in Job job, Block<Spot> tiles)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        TravelLimits limits = job.Options.Limits!.Value;
        BlockList<Spot> result = job.Arena.AllocateList<Spot>(tiles.Length);
        foreach (Spot tile in tiles)
            result.Add(lattice.Inside(tile, limits));
        if (result.Items.Span.SequenceEqual(tiles.Span))
            return tiles;

        demand.UncoverAll();
        foreach (Spot tile in result)
            demand.CoverWith(shape, tile);
        foreach (Spot tile in tiles)
        {
            for (Box left = demand.BoundsUnder(shape, tile); !left.IsEmpty; left = demand.BoundsUnder(shape, tile))
            {
                (Spot point, Spot added) = Farthest(ref demand, left, lattice, limits);
                demand.CoverWith(shape, added);
                if (!demand.Bounds(Box.At(point)).IsEmpty)
                {
                    Position stage = lattice.CentreOf(lattice.Footprint.CentredOn(point.X, point.Y));
                    throw new OutOfReachException(job.Options.Calibration.ToInput(stage), stage);
                }

                if (result.IsFull)
                    result = result.Doubled(job.Arena);
                result.AddTile(added);
            }
        }

        return result.Items;
    }

    /// <summary>The point farthest beyond the limits, and the tile nearest to it, which takes in most around it.</summary>
    private static (Spot Point, Spot Tile) Farthest<TDemand>(ref TDemand demand, in Box left, in Lattice lattice, in TravelLimits limits)
        where TDemand : struct, IDemand
    {
        (Spot Point, Spot Tile) best = default;
        long farthest = -1;
        for (int side = 0; side < 4; side++)
        {
            Spot point = demand.Extreme(left, side), centred = lattice.Footprint.CentredOn(point.X, point.Y);
            Spot inside = lattice.Inside(centred, limits);
            long distance = Math.Abs(inside.X - centred.X) + Math.Abs(inside.Y - centred.Y);
            if (distance > farthest)
            {
                best = (point, inside);
                farthest = distance;
            }
        }

        return best;
    }
}
