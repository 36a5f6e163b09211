using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>The paper's phase I: the same tiles are swept in four orientations, and the best result is kept.</summary>
internal static class ImprovementSweep
{
    public const int Turns = 4;

    /// <summary>Sweeps run in step if a record has at most this many bytes. Larger ones would crowd the cache.</summary>
    public const int LargestRecordInStep = 1 << 20;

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
        if (stop.IsRaised)
            return tiles;

        using Arena.Scope scope = arena.BeginScope();
        int inStep = demand.RecordBytes <= LargestRecordInStep ? Turns : 1;
        InlineArray4<Sweep<TDemand, TShape>> sweeps = default;
        Block<Spot> order = tiles;
        for (int turn = 0; turn < Turns; turn++)
        {
            // A half turn reverses the order, so only every other sweep sorts.
            order = arena.Copy(order);
            if (turn % 2 == 1)
                order.Span.Reverse();
            else if (!stop.IsRaised)
                Turn(turn).Sort(order, arena);

            TDemand own = demand;
            if (turn % inStep > 0)
                own.Detach(arena);
            sweeps[turn] = new Sweep<TDemand, TShape>(own, Turn(turn), order);
        }

        for (int first = 0; first < Turns && !stop.IsRaised; first += inStep)
        {
            Span<Sweep<TDemand, TShape>> together = sweeps[first..(first + inStep)];
            if (!Sweep<TDemand, TShape>.TryRun(together, shape, stop))
                break;
            foreach (ref Sweep<TDemand, TShape> sweep in together)
                tiles = KeepFewer(tiles, sweep.Result);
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
}
