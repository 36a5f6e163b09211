using FastTiling.Bounds;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>What a task does.</summary>
internal enum TaskKind
{
    /// <summary>The cheap bound of a zone; the effort is the number of orientations.</summary>
    LonePoints,

    /// <summary>The strong bound of a zone; the effort is the number of its rounds.</summary>
    Packing,

    /// <summary>Search on a piece; the effort is in steps.</summary>
    Search,

    /// <summary>The same on a small piece of a pattern.</summary>
    SmallSearch,

    /// <summary>Sweeps of a piece; the effort is in tiles swept.</summary>
    Sweeps,
}

/// <summary>One task of a round.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Index">Its zone or piece.</param>
/// <param name="Effort">How much work it may do.</param>
/// <param name="Goal">The bound or tile count at which it may stop.</param>
/// <param name="Output">Where a search writes its tiles.</param>
internal readonly record struct RoundTask(TaskKind Kind, int Index, long Effort, int Goal, Block<Box> Output = default);

/// <summary>Tasks that each write only their own zone or output.</summary>
internal readonly struct Round<TDemand, TShape> : ITasks
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>A copy of the demand for each worker.</summary>
    public required Block<TDemand> Demands { get; init; }

    public required TShape Shape { get; init; }

    public required Lattice Lattice { get; init; }

    public required Block<RoundTask> Tasks { get; init; }

    public required Block<Zone> Zones { get; init; }

    public required Block<Piece> Pieces { get; init; }

    /// <summary>The box around each tile as the round starts.</summary>
    public required BoxIndex Tiles { get; init; }

    public required ulong Seed { get; init; }

    public required StopSignal Stop { get; init; }

    /// <summary>An earlier stop for the strong bound, which leaves time for the search.</summary>
    public required StopSignal PackingStop { get; init; }

    public void Run(int task, int worker, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        (TaskKind kind, int index, long effort, int goal, Block<Box> output) = Tasks[task];
        if (kind == TaskKind.LonePoints)
        {
            new ZoneBound<TDemand, TShape>(ref Demands[worker], ref Zones[index], Lattice, arena, Stop).PickLonePoints((int)effort);
        }
        else if (kind == TaskKind.Packing)
        {
            new ZoneBound<TDemand, TShape>(ref Demands[worker], ref Zones[index], Lattice, arena, PackingStop).Pack((int)effort, goal);
        }
        else
        {
            Piece piece = Pieces[index];
            var random = new SplitMix(new SplitMix(Seed + (ulong)task).Next());
            if (kind == TaskKind.Sweeps)
            {
                PieceSweeps.Run(ref Demands[worker], Shape, Tiles, piece, effort / piece.Count, random, output, arena, Stop);
                return;
            }

            new WitnessSearch<TDemand, TShape>(ref Demands[worker], Shape, Tiles, piece, kind == TaskKind.SmallSearch, random, arena, Stop)
                .Run(effort, goal, output);
        }
    }
}
