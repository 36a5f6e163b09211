using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>How the pieces of one round are improved.</summary>
internal enum Move
{
    /// <summary>Weighted moves on large pieces of the groups that have no pattern.</summary>
    Free,

    /// <summary>Weighted moves on small pieces of a pattern.</summary>
    Small,

    /// <summary>Sweeps of large pieces of a pattern.</summary>
    Sweeps,
}

/// <summary>The search of one piece.</summary>
/// <param name="Piece">The piece.</param>
/// <param name="Steps">How much work it may do: moves, or tiles swept.</param>
/// <param name="Goal">The number of tiles at which it may stop.</param>
/// <param name="Output">Where it writes the box around each tile, and an empty box for each one saved.</param>
internal readonly record struct PieceTask(Piece Piece, long Steps, int Goal, Block<Box> Output);

/// <summary>
/// The cover that the search improves, as the box around each tile, group after group. A round cuts the groups into
/// pieces along random lines and holds the tiles on the lines still, so the pieces can be improved in parallel.
/// </summary>
internal struct GroupSearch<TDemand, TShape>
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>
    /// Weighted moves on more tiles of a pattern than this would melt it, and never find a cover again.
    /// </summary>
    private const int SmallPieceTiles = 30;

    /// <summary>A second search of a piece with no more tiles than this would find the same.</summary>
    private const int FewestForTwin = 8;

    private readonly TShape shape;
    private readonly long step;

    /// <summary>Groups whose tiles lie in a pattern: rectangles in rows, and circles on solid tissue.</summary>
    private readonly Block<bool> isPatterned;

    private Block<Box> tiles;

    // The round under way.
    private Block<Box> next;
    private PieceTask longest, twin;
    private BoxIndex index;
    private Move move;

    public GroupSearch(scoped Uncovered<TDemand> all, TShape shape, in Groups groups, Arena arena)
    {
        this.shape = shape;
        step = all.Demand.Step;
        tiles = arena.Allocate<Box>(groups.Tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            tiles[i] = shape.Around(groups.Tiles[i]);

        Counts = arena.Allocate<int>(groups.Count);
        isPatterned = arena.AllocateFilled<bool>(groups.Count);
        for (int group = 0; group < groups.Count; group++)
        {
            Counts[group] = groups.TilesOf(group).Length;
            isPatterned[group] = Counts[group] > 2 * SmallPieceTiles
                && (TShape.FillsItsBox || Solidity.IsSolid(all, shape.Footprint, groups.TilesOf(group)));
        }
    }

    /// <summary>The number of tiles in each group.</summary>
    public Block<int> Counts { get; }

    public readonly int TileCount => tiles.Length;

    /// <summary>Begins a round with this many steps for each tile. A group that meets its bound rests.</summary>
    public Block<PieceTask> Plan(
        Move kind, long effort, Block<int> bounds, SplitMix random, Arena arena, StopSignal stop)
    {
        Block<Piece> pieces = Cut(kind, bounds, random, arena, stop);
        BlockList<PieceTask> tasks = arena.AllocateList<PieceTask>(pieces.Length + 1);
        move = kind;
        next = arena.Copy(tiles);
        index = pieces.Length == 0 ? default : shape.Footprint.Index(tiles, arena);
        longest = default;
        long total = 0;
        foreach (Piece piece in pieces)
        {
            // A few tiles have few arrangements.
            long steps = effort * piece.Count * Math.Min(piece.Count, SmallPieceTiles) / SmallPieceTiles;
            int goal = piece.Count == Counts[piece.Group] ? bounds[piece.Group] : 0;
            var task = new PieceTask(piece, steps, goal, next.Slice(piece.Start, piece.Count));
            if (piece.Count > 1)
                tasks.Add(task);
            total += steps;
            longest = steps > longest.Steps ? task : longest;
        }

        // A piece that would keep one thread busy alone is searched twice. Its halves could not trade tiles.
        bool needsTwin = 3 * longest.Steps > 2 * total && longest.Output.Length > FewestForTwin;
        twin = needsTwin ? longest with { Output = arena.Copy(longest.Output) } : default;
        if (needsTwin)
            tasks.Add(twin);
        return tasks.Items;
    }

    /// <summary>Any thread may run a task, on a demand of its own.</summary>
    public readonly void Run(in PieceTask task, ref TDemand demand, SplitMix random, Arena arena, StopSignal stop)
    {
        if (move == Move.Sweeps)
        {
            PieceSweeps.Run(ref demand, shape, index, task, random, arena, stop);
            return;
        }

        new WitnessSearch<TDemand, TShape>(
            ref demand, shape, index, task.Piece, move == Move.Small, random, arena, stop)
            .Run(task.Steps, task.Goal, task.Output);
    }

    /// <summary>Ends the round, and keeps what its tasks found.</summary>
    public void Keep()
    {
        if (twin.Output.Span.Count(Box.Empty) > longest.Output.Span.Count(Box.Empty))
            twin.Output.Span.CopyTo(longest.Output.Span);

        int total = 0;
        for (int group = 0, i = 0; group < Counts.Length; group++)
        {
            int before = total;
            for (int end = i + Counts[group]; i < end; i++)
            {
                if (!next[i].IsEmpty)
                    tiles[total++] = next[i];
            }

            Counts[group] = total - before;
        }

        tiles = tiles.Slice(0, total);
    }

    public readonly Block<Spot> Tiles(Arena arena)
    {
        Block<Spot> spots = arena.Allocate<Spot>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            spots[i] = shape.Footprint.TileIn(tiles[i]);
        return spots;
    }

    private readonly Block<Piece> Cut(Move kind, Block<int> bounds, SplitMix random, Arena arena, StopSignal stop)
    {
        var cutter = new PieceCutter(tiles, shape.Footprint, step, arena.AllocateList<Piece>(tiles.Length), random);
        int most = kind == Move.Small ? SmallPieceTiles : WitnessSearch<TDemand, TShape>.MostTiles;
        for (int group = 0, start = 0; group < Counts.Length && !stop.IsRaisedAt(group); start += Counts[group++])
        {
            if (Groups.IsOpen(Counts[group], bounds[group]) && isPatterned[group] == (kind != Move.Free))
                cutter.Cut(group, start, Counts[group], most);
        }

        return cutter.Pieces;
    }
}
