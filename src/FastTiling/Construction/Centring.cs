using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>The last pass: centres each tile in turn on what it alone must cover, and drops a tile that has nothing of its own.</summary>
internal static class Centring
{
    /// <summary>A rough figure, for leaving this pass its time before a deadline.</summary>
    public static double SecondsFor<TDemand>(in TDemand demand, in Footprint tile, int tiles)
        where TDemand : struct, IDemand => demand.WorkOfPass(tile, tiles) * 1e-8;

    /// <summary>Works in place. A long pass can be stopped, and the remaining tiles then stay where they are.</summary>
    public static Block<Spot> Run<TDemand, TShape>(ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        stop = SecondsFor(demand, shape.Footprint, tiles.Length) < 0.002 ? StopSignal.Never : stop;
        if (stop.IsRaised)
            return tiles;
        using Arena.Scope scope = arena.BeginScope();
        Footprint footprint = shape.Footprint;
        SpotSorter.Sort(tiles, arena);
        BoxIndex index = footprint.Index(tiles, arena);
        Block<bool> isDropped = arena.AllocateFilled<bool>(tiles.Length);
        var outline = new Outline(arena);
        for (int i = 0; i < tiles.Length && !stop.IsRaisedAt(i); i++)
        {
            // A neighbour that has only now moved within reach is overlooked, which errs on the safe side.
            Box window = index[i];
            demand.Uncover(window);
            foreach (int other in index.Touching(window))
            {
                if (other != i && !isDropped[other])
                    shape.Cover(ref demand, tiles[other]);
            }

            if (Centred<TDemand, TShape>(ref demand, footprint, tiles[i], window, ref outline) is { } centred)
                tiles[i] = centred;
            else
                isDropped[i] = true;
        }

        BlockList<Spot> kept = new(tiles);
        for (int i = 0; i < tiles.Length; i++)
        {
            if (!isDropped[i])
                kept.Add(tiles[i]);
        }

        return kept.Items;
    }

    private static Spot? Centred<TDemand, TShape>(ref TDemand demand, in Footprint footprint, Spot tile, in Box window, ref Outline outline)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (!TShape.IsCircle)
            return demand.Bounds(window) is { IsEmpty: false } own ? new Spot((own.X0 + own.X1 - footprint.Width) >> 1, (own.Y0 + own.Y1 - footprint.Height) >> 1) : null;

        Disc disc = footprint.DiscAt(tile);
        Box box = demand.Bounds(disc);
        if (box.IsEmpty)
            return null;
        Spot middle = demand.Trace(disc, ref outline) ? EnclosingCircle.CentreOf(outline) : new Spot((box.X0 + box.X1) >> 1, (box.Y0 + box.Y1) >> 1);
        Spot centred = footprint.CentredOn(middle.X, middle.Y);
        demand.Cover(footprint.DiscAt(centred));
        return demand.Bounds(disc).IsEmpty ? centred : tile;
    }
}
