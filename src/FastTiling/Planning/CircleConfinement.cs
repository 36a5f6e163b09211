using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Moves circles inside the travel limits. A rectangle that moves inward keeps all that any allowed one could reach,
/// but a circle also slides off some specimen beyond the limits, which then needs circles of its own.
/// </summary>
internal static class CircleConfinement
{
    public static Block<Spot> Run<TDemand>(ref TDemand demand, in Lattice lattice, in TilingOptions options, Block<Spot> tiles, Arena arena)
        where TDemand : struct, IDemand
    {
        (Footprint circle, TravelLimits limits) = (lattice.Footprint, options.Limits!.Value);
        BlockList<Spot> result = arena.AllocateList<Spot>(tiles.Length);
        foreach (Spot tile in tiles)
            result.Add(lattice.Inside(tile, limits));
        if (result.Items.Span.SequenceEqual(tiles.Span))
            return tiles;

        demand.Uncover();
        foreach (Spot tile in result)
            demand.Cover(circle.DiscAt(tile));
        foreach (Spot tile in tiles)
        {
            for (Box left; !(left = demand.Bounds(circle.DiscAt(tile))).IsEmpty;)
            {
                // The farthest point first: a circle that reaches it takes in most around it.
                (Spot point, Spot added, long farthest) = (default, default, -1);
                for (int side = 0; side < 4; side++)
                {
                    Spot extreme = demand.Extreme(left, side), centred = circle.CentredOn(extreme.X, extreme.Y), inside = lattice.Inside(centred, limits);
                    if (Math.Abs(inside.X - centred.X) + Math.Abs(inside.Y - centred.Y) is var distance && distance > farthest)
                        (point, added, farthest) = (extreme, inside, distance);
                }

                demand.Cover(circle.DiscAt(added));
                if (!demand.Bounds(Box.At(point)).IsEmpty && lattice.CentreOf(circle.CentredOn(point.X, point.Y)) is var stage)
                    throw Reach.Unreachable(options.Calibration.ToInput(stage), stage);
                if (result.IsFull)
                    result = result.Doubled(arena);
                result.AddTile(added);
            }
        }

        return result.Items;
    }
}
