using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// The paper's phase I. It visits the tiles in order and pushes each ahead, off what earlier tiles cover; a tile that
/// is left with nothing is dropped. The same tiles are swept in four orientations, and the best result is kept.
/// Only the inner rectangle is moved, and the whole tile covers.
/// </summary>
internal static class ImprovementSweep
{
    public const int Turns = 4;

    /// <summary>Each odd one is a half turn from the one before.</summary>
    public static Orientation Turn(int number) => number switch
    {
        0 => Orientation.Right,
        1 => Orientation.Left,
        2 => Orientation.Up,
        _ => Orientation.Down,
    };

    /// <summary>Overwrites the tiles with the best of the four sweeps.</summary>
    public static Block<Spot> Improve<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<Spot> order = arena.Copy(tiles), swept = arena.Allocate<Spot>(tiles.Length);
        for (int turn = 0; turn < Turns && !stop.IsRaised; turn++)
        {
            // A half turn reverses the order, so only every other sweep sorts.
            if (turn % 2 == 1)
                order.Span.Reverse();
            else
                Turn(turn).Sort(order, arena);
            tiles = KeepFewer(tiles, Sweep(new Uncovered<TDemand>(ref demand), shape, Turn(turn), order, swept, stop));
        }

        return tiles;
    }

    /// <summary>Overwrites <paramref name="best"/> with a sweep's result if that is a smaller cover.</summary>
    public static Block<Spot> KeepFewer(Block<Spot> best, Block<Spot> swept)
    {
        if (swept.Length == 0 || swept.Length >= best.Length)
            return best;

        swept.Span.CopyTo(best.Span);
        return best.Slice(0, swept.Length);
    }

    /// <summary>
    /// One sweep of tiles that are in the orientation's order. The output may be the input. It is empty if it was
    /// stopped.
    /// </summary>
    public static Block<Spot> Sweep<TDemand, TShape>(
        scoped Uncovered<TDemand> all,
        in TShape shape,
        Orientation orientation,
        Block<Spot> order,
        Block<Spot> swept,
        StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        ref TDemand demand = ref all.Demand;
        Footprint footprint = shape.Footprint;
        int count = 0;
        for (int i = 0; i < order.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            Spot tile = order[i];
            Box own = demand.BoundsUnder(shape, tile);
            if (own.IsEmpty)
                continue;

            Spot placed = footprint.Holds(own) ? RectangleShape.Ahead(ref demand, own, footprint, orientation) : tile;
            swept[count++] = placed;
            demand.CoverWith(shape, placed);
        }

        return swept.Slice(0, count);
    }
}
