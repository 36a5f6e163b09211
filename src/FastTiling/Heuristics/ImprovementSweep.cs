using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>I: pushes each tile in turn ahead, off what earlier tiles cover, and drops those left with nothing.</summary>
internal static class ImprovementSweep
{
    public static ReadOnlySpan<Orientation> Turns => [Orientation.Right, Orientation.Left, Orientation.Up, Orientation.Down];

    /// <summary>Sweeps the same tiles in all four orientations and overwrites them with the best result.</summary>
    public static Block<Spot> Improve<TDemand, TShape>(ref TDemand demand, in TShape shape, Block<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<Spot> order = arena.Allocate<Spot>(tiles.Length), swept = arena.Allocate<Spot>(tiles.Length);
        tiles.Span.CopyTo(order.Span);
        int fewest = tiles.Length;
        foreach (Orientation orientation in Turns)
        {
            if (stop.IsRaised)
                break;

            // A half turn reverses the order, so only every other sweep sorts.
            if (orientation is Orientation.Left or Orientation.Down)
                order.Span.Reverse();
            else
                orientation.Sort(order, arena);
            demand.Uncover();
            int count = Sweep(ref demand, shape, orientation, order, swept, stop);
            if (count > 0 && count < fewest)
                swept.Span[..(fewest = count)].CopyTo(tiles.Span);
        }

        return tiles.Slice(0, fewest);
    }

    /// <summary>One sweep over the uncovered demand, of tiles that are in the orientation's order. The output may be the input. Returns how many it wrote, or 0 if it was stopped.</summary>
    public static int Sweep<TDemand, TShape>(
        ref TDemand demand, in TShape shape, Orientation orientation, Block<Spot> order, Block<Spot> swept, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        Footprint footprint = shape.Footprint;
        (bool xFirst, bool rightward, bool upward) = orientation.Directions();
        int count = 0;
        foreach (Spot tile in order)
        {
            if (stop.IsRaisedAt(count))
                return 0;
            Box box = shape.Bounds(ref demand, tile);
            if (box.IsEmpty)
                continue;
            Spot placed = tile;
            if (footprint.Holds(box))
            {
                // Take in what earlier tiles left behind this one, along each axis in turn.
                if (box.Width < footprint.Width || box.Height < footprint.Height)
                {
                    box = demand.Bounds(footprint.At(Anchor(box, footprint, rightward != xFirst, upward == xFirst)));
                    box = demand.Bounds(footprint.At(Anchor(box, footprint, rightward == xFirst, upward != xFirst)));
                }

                placed = Anchor(box, footprint, rightward, upward);
            }

            shape.Cover(ref demand, swept[count++] = placed);
        }

        return count;
    }

    /// <summary>The tile that holds a box and spends the rest of its size in the given directions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Spot Anchor(in Box box, in Footprint footprint, bool rightward, bool upward) =>
        new(rightward ? box.X0 : box.X1 - footprint.Width, upward ? box.Y0 : box.Y1 - footprint.Height);
}
