using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>
/// Phase I for large plans, with the four orientations on different threads. It gives what one thread gives.
/// </summary>
internal readonly struct ParallelSweeps<TDemand, TShape>(
    TDemand whole, TShape shape, Block<Spot> tiles, Block<Block<Spot>> results, StopSignal stop) : ITasks
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    public static Block<Spot> Improve(in TDemand demand, TShape shape, Block<Spot> tiles, Crew crew, StopSignal stop)
    {
        Block<Block<Spot>> results = crew.Arena.AllocateFilled<Block<Spot>>(ImprovementSweep.Turns);
        crew.Run(new ParallelSweeps<TDemand, TShape>(demand, shape, tiles, results, stop), results.Length, stop);
        foreach (Block<Spot> result in results)
            tiles = ImprovementSweep.KeepFewer(tiles, result);
        return tiles;
    }

    public void Run(int task, int worker, Arena arena)
    {
        Block<Spot> swept = arena.Copy(tiles);
        using Arena.Scope scope = arena.BeginScope();
        TDemand demand = whole;
        demand.Detach(arena);
        Orientation orientation = ImprovementSweep.Turn(task);
        orientation.Sort(swept, arena);
        var sweep = new Sweep<TDemand, TShape>(demand, orientation, swept);
        if (Sweep<TDemand, TShape>.TryRun(new Span<Sweep<TDemand, TShape>>(ref sweep), shape, stop))
            results[task] = sweep.Result;
    }
}
