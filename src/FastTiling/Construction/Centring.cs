using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The last pass: centres each tile in turn on what it alone must cover, which leaves the most room for stage error,
/// and drops a tile that has nothing of its own. For each tile it uncovers the tile's box and covers with its neighbours.
/// </summary>
internal static class Centring
{
    private const double SecondsPerVector = 1e-8;

    /// <summary>A pass that takes less is finished even after a deadline.</summary>
    private const double ShortSeconds = 0.002;

    /// <summary>A rough figure, for leaving this pass its time before a deadline.</summary>
    public static double SecondsFor<TDemand>(in TDemand demand, in Footprint tile, int tiles)
        where TDemand : struct, IDemand => demand.WorkOfPass(tile, tiles) * SecondsPerVector;

    /// <summary>Works in place. A long pass can be stopped, and the remaining tiles then stay where they are.</summary>
    public static Block<Spot> Run<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        stop = SecondsFor(demand, shape.Footprint, tiles.Length) < ShortSeconds ? StopSignal.Never : stop;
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
                    demand.CoverWith(shape, tiles[other]);
            }

            if (shape.Centred(ref demand, tiles[i], ref outline) is { } centred)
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
}
