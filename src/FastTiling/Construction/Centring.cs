using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The last pass: centres each tile in turn on what it alone must cover, which leaves the most room for stage error,
/// and drops a tile that has nothing of its own. For each tile it uncovers the tile's box and covers with its
/// neighbours.
/// </summary>
internal static class Centring
{
    private const double SecondsPerVector = 1e-8;

    /// <summary>A shape that does not fill its box is centred from a traced outline, which is so much slower.</summary>
    private const double OutlineCost = 12;

    /// <summary>Saving tiles matters more, so centring gets at most this share of the time that is left.</summary>
    private const double MostShare = 0.25;

    /// <summary>The signal for the work before this pass, which leaves it roughly the time that it takes.</summary>
    public static StopSignal StopBefore<TDemand, TShape>(in TDemand demand, in TShape shape, int tiles, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        double vectors = demand.WorkOfPass(shape.Footprint, tiles) * (TShape.FillsItsBox ? 1 : OutlineCost);
        return stop.Earlier(vectors * SecondsPerVector, MostShare);
    }

    /// <summary>Works in place. If it is stopped, the remaining tiles stay where they are.</summary>
    public static Block<Spot> Run<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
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
