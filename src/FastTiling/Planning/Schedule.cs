using FastTiling.Bounds;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Search;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// Shares work between the search and the bound, in cycles of growing effort, until every group meets its bound or
/// the work or time is spent. A round's tasks each write only their own piece or zone, and what a round holds depends
/// only on the rounds before it, so the thread count cannot show in the plan.
/// </summary>
internal ref struct Schedule<TDemand, TShape>
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>Without a time limit, a cycle after the first starts only if it takes fewer steps than this.</summary>
    private const long DefaultCycleSteps = 1_500_000;

    /// <summary>Small pieces soon get stuck, so they are cut afresh after this many steps a tile.</summary>
    private const long SmallPieceEffort = 400;

    /// <summary>A group with more tiles than this in the first cover is far from fitting in one.</summary>
    private const int MostTilesForOne = 9;

    /// <summary>A bound that is asked for starts afresh if it is cut short, so it leaves only this much time.</summary>
    private const double SearchShare = 0.25;

    private readonly TShape utmost;
    private readonly Lattice lattice;
    private readonly Job job;
    private readonly LowerBound bound;

    /// <summary>A copy of the demand for each worker.</summary>
    private readonly Block<TDemand> demands;

    private GroupSearch<TDemand, TShape> search;
    private SplitMix random;
    private int workers = 1, proven;

    public Schedule(ref TDemand demand, TShape shape, TShape utmost, in Lattice lattice, in Groups groups, in Job job)
    {
        this.utmost = utmost;
        this.lattice = lattice;
        this.job = job;
        random = new SplitMix(job.Options.Seed);
        demands = job.Arena.AllocateFilled(job.Crew.Size, demand);
        search = new GroupSearch<TDemand, TShape>(new Uncovered<TDemand>(ref demand), shape, groups, job.Arena);
        bound = new LowerBound(groups, lattice, demand.Step, job.Options.StrongBound, job.Arena, job.Stop);
    }

    public Placement Run()
    {
        RunRound(null, effort: 0, raisesBound: true);
        for (long effort = Effort.First; !job.Stop.IsRaised && OpenTiles() > 0; effort = Effort.After(effort))
        {
            RunRound(Move.Free, effort, raisesBound: true);
            long each = Math.Min(effort, SmallPieceEffort);
            for (long spent = 0; spent + each <= effort && !job.IsForBound; spent += each)
            {
                // Sweeping a tile costs half as much as moving one.
                if (TShape.FillsItsBox)
                    RunRound(Move.Sweeps, 2 * each, raisesBound: false);
                RunRound(Move.Small, each, raisesBound: false);
            }

            if (IsLast(effort))
                break;
        }

        Block<int> proofLengths = bound.ProofLengths(job.Arena);
        Block<Claim> claims = job.Arena.Allocate<Claim>(search.Counts.Length);
        for (int group = 0; group < claims.Length; group++)
            claims[group] = new Claim(search.Counts[group], bound.OfGroups[group], proofLengths[group]);
        return new Placement(search.Tiles(job.Arena))
        {
            Claims = new Claims<Spot>(claims, search.Tiles(job.Arena)),
            LowerBound = proven,
            Certificate = job.Options.StrongBound ? bound.Certificate(lattice.Samples, job.Arena) : default,
        };
    }

    private readonly bool IsLast(long effort) => (!job.Stop.HasDeadline || job.IsForBound) && IsLastByDefault(effort);

    private readonly bool IsLastByDefault(long effort) => effort == Effort.LastByDefault
        || (Effort.After(effort) * OpenTiles() > DefaultCycleSteps && !job.Options.StrongBound);

    private readonly long OpenTiles()
    {
        long open = 0;
        for (int group = 0; group < search.Counts.Length; group++)
            open += Groups.IsOpen(search.Counts[group], bound.OfGroups[group]) ? search.Counts[group] : 0;
        return open;
    }

    /// <summary>The count at which each group rests.</summary>
    private readonly Block<int> Goals(Arena arena)
    {
        if (!job.IsForBound)
            return bound.OfGroups;

        Block<int> goals = arena.Copy(search.Counts);
        for (int group = 0; group < goals.Length; group++)
            goals[group] = bound.OfGroups[group] <= 1 && goals[group] <= MostTilesForOne ? 1 : goals[group];
        return goals;
    }

    private void RunRound(Move? move, long effort, bool raisesBound)
    {
        if (job.Stop.IsRaised)
            return;

        Arena arena = job.Arena;
        DetachWorkers();
        using Arena.Scope scope = arena.BeginScope();
        Block<PieceTask> pieces = move is { } kind
            ? search.Plan(kind, effort, Goals(arena), new SplitMix(random.Next()), arena, job.Stop)
            : default;
        Block<ZoneTask> zones = raisesBound
            ? bound.Plan(effort, IsLast(effort), search.Counts, search.TileCount, arena)
            : default;
        if (pieces.Length + zones.Length == 0)
            return;

        var round = new Round<TDemand, TShape>(zones, pieces, arena)
        {
            Demands = demands,
            Utmost = utmost,
            Lattice = lattice,
            Search = search,
            Bound = bound,
            Seed = random.Next(),
            Stop = job.Stop,
            BoundStop = job.Options.StrongBound ? job.Stop.Earlier(double.MaxValue, SearchShare) : job.Stop.Halfway,
        };
        job.Crew.Run(round, round.Count, job.Stop);
        if (move is not null)
            search.Keep();
        proven = bound.Sum();
        job.Report(search.TileCount, proven);
    }

    private void DetachWorkers()
    {
        for (; workers < Math.Min(demands.Length, search.TileCount) && !job.Stop.IsRaised; workers++)
        {
            demands[workers].Detach(job.Arena);
            demands[workers].UncoverAll();
        }

        job.Crew.Limit(workers);
    }
}
