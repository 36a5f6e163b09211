using FastTiling.Bounds;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Shares work between the search and the bound, in cycles of growing effort, until every group meets its bound or the
/// work or time is spent. What a round holds depends only on the rounds before it, so the thread count cannot show in the plan.
/// </summary>
internal ref struct SearchSchedule<TDemand, TShape>
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    // Steps for each tile. They grow fourfold from cycle to cycle.
    private const long FirstEffort = 16, LastDefaultEffort = 1024, LastEffort = 16384;

    /// <summary>Without a time limit, a cycle after the first starts only if it takes fewer steps than this.</summary>
    private const long DefaultCycleSteps = 1_500_000;

    private const int SmallPieceTiles = 30, SmallPieceEffort = 400;

    private readonly TShape shape;
    private readonly Lattice lattice;
    private readonly Job job;
    private readonly Block<TDemand> demands;
    private readonly Block<int> counts, bounds;

    /// <summary>
    /// Groups whose tiles lie in a pattern, which a search on a large piece would melt without finding a cover again:
    /// rectangles in rows, and circles on solid tissue. They get sweeps and small pieces instead.
    /// </summary>
    private readonly Block<bool> isPatterned;

    private readonly LowerBound lowerBound;
    private Block<Box> tiles;
    private SplitMix random;
    private int workers = 1;

    public SearchSchedule(ref TDemand demand, TShape shape, in Lattice lattice, in Groups groups, in Job job)
    {
        (this.shape, this.lattice, this.job, random) = (shape, lattice, job, new SplitMix(job.Options.Seed));
        Arena arena = job.Arena;
        demands = arena.AllocateFilled(job.Crew.Size, demand);
        tiles = arena.Allocate<Box>(groups.Tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            tiles[i] = shape.Footprint.Around(groups.Tiles[i]);
        (counts, bounds, isPatterned) = (arena.Allocate<int>(groups.Count), arena.AllocateFilled<int>(groups.Count), arena.AllocateFilled<bool>(groups.Count));
        demand.Uncover();
        for (int group = 0; group < groups.Count; group++)
        {
            counts[group] = groups.TilesOf(group).Length;
            isPatterned[group] = counts[group] > 2 * SmallPieceTiles && (!TShape.IsCircle || Solidity.IsSolid(ref demand, shape.Footprint, groups.TilesOf(group)));
        }

        lowerBound = new LowerBound(groups, lattice, demand.Step, job.Options.StrongBound, arena, job.Stop);
    }

    public int Bound { get; private set; }

    public readonly Block<WeightedPoint> Certificate => lowerBound.Certificate(lattice.Samples, job.Arena);

    public Block<Spot> Run()
    {
        RunRound(TaskKind.LonePoints, 0);
        bool isTimed = job.Stop.HasDeadline;
        for (long effort = FirstEffort; !job.Stop.IsRaised && OpenTiles() > 0; effort = Math.Min(4 * effort, LastEffort))
        {
            RunRound(TaskKind.Search, effort);
            for (long spent = 0, each = Math.Min(effort, SmallPieceEffort); spent + each <= effort; spent += each)
            {
                if (!TShape.IsCircle)
                    RunRound(TaskKind.Sweeps, each * 3 / 2);
                RunRound(TaskKind.SmallSearch, each);
            }

            if (!isTimed && (effort == LastDefaultEffort || (4 * effort * OpenTiles() > DefaultCycleSteps && !job.Options.StrongBound)))
                break;
        }

        Block<Spot> spots = job.Arena.Allocate<Spot>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            spots[i] = shape.Footprint.TileIn(tiles[i]);
        return spots;
    }

    private readonly bool IsOpen(int group) => counts[group] > Math.Max(bounds[group], 1);

    private readonly long OpenTiles()
    {
        long open = 0;
        for (int group = 0; group < counts.Length; group++)
            open += IsOpen(group) ? counts[group] : 0;
        return open;
    }

    private void RunRound(TaskKind kind, long effort)
    {
        if (job.Stop.IsRaised)
            return;
        Arena arena = job.Arena;
        DetachWorkers();
        using Arena.Scope scope = arena.BeginScope();
        Block<Piece> pieces = kind == TaskKind.LonePoints ? default : CutPieces(kind);
        BlockList<RoundTask> tasks = arena.AllocateList<RoundTask>(pieces.Length + lowerBound.Zones.Length + 1);
        Block<Box> next = arena.Copy(tiles);
        (long total, RoundTask longest) = (0, default);
        if (kind <= TaskKind.Search)
            ListBoundTasks(effort, ref tasks);
        for (int i = 0; i < pieces.Length; i++)
        {
            (int group, int start, int count, _) = pieces[i];

            // A few tiles have few arrangements.
            long steps = effort * count * Math.Min(count, 30) / 30;
            var task = new RoundTask(kind, i, steps, count == counts[group] ? bounds[group] : 0, next.Slice(start, count));
            if (count > 1)
                tasks.Add(task);
            (total, longest) = (total + steps, steps > longest.Effort ? task : longest);
        }

        // A piece that would keep one thread busy alone is searched twice. Halving it was worse: the halves cannot trade tiles.
        RoundTask twin = 3 * longest.Effort > 2 * total && longest.Output.Length > 8 ? longest with { Output = arena.Copy(longest.Output) } : default;
        if (twin.Effort > 0)
            tasks.Add(twin);

        if (tasks.Count == 0)
            return;
        var round = new Round<TDemand, TShape>
        {
            Demands = demands,
            Shape = shape,
            Lattice = lattice,
            Tasks = LongestFirst(tasks.Items),
            Zones = lowerBound.Zones,
            Pieces = pieces,
            Tiles = pieces.Length == 0 ? default : shape.Footprint.Index(tiles, arena),
            Seed = random.Next(),
            Stop = job.Stop,
            PackingStop = job.Stop.Halfway,
        };
        job.Crew.Run(round, tasks.Count, job.Stop);
        if (twin.Output.Span.Count(Box.Empty) > longest.Output.Span.Count(Box.Empty))
            twin.Output.Span.CopyTo(longest.Output.Span);
        Keep(next);
        Bound = lowerBound.SumByGroup(bounds);
        job.Report(tiles.Length, Bound);
    }

    private void DetachWorkers()
    {
        for (; workers < Math.Min(demands.Length, tiles.Length) && !job.Stop.IsRaised; workers++)
        {
            demands[workers].Detach(job.Arena);
            demands[workers].Uncover();
        }

        job.Crew.Limit(workers);
    }

    private Block<Piece> CutPieces(TaskKind kind)
    {
        var cutter = new PieceCutter(tiles, shape.Footprint, demands[0].Step, job.Arena.AllocateList<Piece>(tiles.Length), new SplitMix(random.Next()));
        for (int group = 0, start = 0; group < counts.Length && !job.Stop.IsRaisedAt(group); start += counts[group++])
        {
            if (IsOpen(group) && isPatterned[group] == (kind != TaskKind.Search))
                cutter.Cut(group, start, counts[group], kind == TaskKind.SmallSearch ? SmallPieceTiles : WitnessSearch<TDemand, TShape>.MostTiles);
        }

        return cutter.Pieces;
    }

    private readonly void ListBoundTasks(long effort, ref BlockList<RoundTask> tasks)
    {
        for (int i = 0; i < lowerBound.Zones.Length; i++)
        {
            ref Zone zone = ref lowerBound.Zones[i];
            if (effort == 0)
            {
                tasks.Add(new RoundTask(TaskKind.LonePoints, i, tiles.Length > 50_000 ? 1 : 4, 0));
                continue;
            }

            int count = counts[zone.Group], rounds = PackingRounds(effort, zone.Patches.Length, (double)bounds[zone.Group] / count);
            if (IsOpen(zone.Group) && !zone.IsSettled && rounds > zone.RoundsTried)
                tasks.Add(new RoundTask(TaskKind.Packing, i, zone.RoundsTried = rounds, count - bounds[zone.Group] + zone.Bound));
        }
    }

    /// <summary>Unasked, the strong bound runs only where it may well prove a group optimal, and so end its search.</summary>
    private readonly int PackingRounds(long effort, int zoneSize, double provenShare)
    {
        if (job.Options.StrongBound)
            return effort switch { < 64 => 0, < LastEffort => 64, _ => 160 };
        if (zoneSize <= 32)
            return effort switch { < 64 => 0, < LastDefaultEffort => 24, _ => 96 };
        return effort > LastDefaultEffort && effort >= 16 * zoneSize && provenShare >= 0.88 ? 64 : 0;
    }

    private readonly Block<RoundTask> LongestFirst(Block<RoundTask> tasks)
    {
        Block<RoundTask> sorted = job.Arena.Allocate<RoundTask>(tasks.Length);
        using Arena.Scope scope = job.Arena.BeginScope();
        Block<Spot> order = job.Arena.Allocate<Spot>(tasks.Length);
        for (int i = 0; i < tasks.Length; i++)
            order[i] = new Spot(-tasks[i].Effort * (tasks[i].Kind <= TaskKind.Packing ? 16 * lowerBound.Zones[tasks[i].Index].Patches.Length : 1), i);
        SpotSorter.Sort(order, job.Arena);
        for (int i = 0; i < tasks.Length; i++)
            sorted[i] = tasks[(int)order[i].Y];
        return sorted;
    }

    private void Keep(Block<Box> next)
    {
        int total = 0;
        for (int group = 0, i = 0; group < counts.Length; group++)
        {
            int before = total;
            for (int end = i + counts[group]; i < end; i++)
            {
                if (!next[i].IsEmpty)
                    tiles[total++] = next[i];
            }

            counts[group] = total - before;
        }

        tiles = tiles.Slice(0, total);
    }
}
