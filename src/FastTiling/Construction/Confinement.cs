using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// Brings a start inside the travel limits. A rectangle that moves inward keeps all that any allowed one could reach,
/// but any other shape also slides off some specimen beyond the limits, which then needs tiles of its own.
/// </summary>
internal static class Confinement
{
    private const int Sweeps = 4;

    /// <summary>A cover within the limits, or else a point that no tile within them reaches.</summary>
    public static (Block<Spot> Tiles, Spot? OutOfReach) Run<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        BlockList<Spot> result = arena.AllocateList<Spot>(tiles.Length);
        foreach (Spot tile in tiles)
            result.Add(shape.Confined(tile));
        if (result.Items.Span.SequenceEqual(tiles.Span))
            return (tiles, null);

        demand.UncoverAll();
        foreach (Spot tile in result)
            demand.CoverWith(shape, tile);
        foreach (Spot tile in tiles)
        {
            for (Box left = demand.BoundsUnder(shape, tile); !left.IsEmpty; left = demand.BoundsUnder(shape, tile))
            {
                (Spot point, Spot added) = Farthest(ref demand, shape, left);
                demand.CoverWith(shape, added);
                if (!demand.Bounds(Box.At(point)).IsEmpty)
                    return (default, point);

                if (result.IsFull)
                    result = result.Doubled(arena);
                result.AddTile(added);
            }
        }

        return (result.Items, null);
    }

    /// <summary>
    /// Sweeps a confined cover within the limits, which takes up the tiles that were added for slivers.
    /// </summary>
    public static Block<Spot> Swept<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        for (int sweep = 0; sweep < Sweeps && !stop.IsRaised; sweep++)
        {
            using Arena.Scope scope = arena.BeginScope();
            demand.UncoverAll();
            Block<Spot> swept = TrueSweep.Run(ref demand, shape, tiles, Orientation.Numbered(sweep), arena, stop);
            swept.Span.CopyTo(tiles.Span);
            tiles = swept.Length > 0 ? tiles.Slice(0, swept.Length) : tiles;
        }

        return tiles;
    }

    /// <summary>
    /// The point farthest beyond the limits, and the tile nearest to it, which takes in most around it.
    /// </summary>
    private static (Spot Point, Spot Tile) Farthest<TDemand, TShape>(ref TDemand demand, in TShape shape, in Box left)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        (Spot Point, Spot Tile) best = default;
        long farthest = -1;
        for (int side = 0; side < 4; side++)
        {
            Spot point = demand.Extreme(left, side), centred = shape.Footprint.CentredOn(point.X, point.Y);
            Spot inside = shape.Confined(centred);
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
