using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>
/// The search's first milliseconds. Two runners sweep the whole cover on, each in its own orientations, and after a lap
/// every part of the specimen keeps the better result. This needs no groups, pieces or witnesses, so it gains at once.
/// </summary>
internal readonly struct SweepRace<TDemand, TShape>(
    Block<TDemand> demands, TShape shape, Block<Block<Spot>> covers, int sweeps, ulong seed, StopSignal stop) : ITasks
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>A fixed number, so that the thread count cannot show in the plan.</summary>
    private const int Runners = 2;

    /// <summary>The sweeps of a lap double between these. After that, weighted moves gain more in the time.</summary>
    private const int FirstLap = 16, LastLap = 32;

    /// <summary>The vectors that a runner may read in one lap. Larger plans are better swept in pieces.</summary>
    private const double MostWork = 2e6;

    /// <summary>Works in place.</summary>
    public static Block<Spot> Improve(ref TDemand demand, TShape shape, Block<Spot> tiles, in Job job)
    {
        double mostSweeps = Math.Min(LastLap, MostWork / demand.WorkOfPass(shape.Footprint, tiles.Length));
        if (mostSweeps < FirstLap || job.Stop.IsRaised)
            return tiles;

        Arena arena = job.Arena;
        using Arena.Scope scope = arena.BeginScope();
        Block<TDemand> demands = arena.AllocateFilled(Math.Min(job.Crew.Size, Runners), demand);
        for (int worker = 1; worker < demands.Length; worker++)
            demands[worker].Detach(arena);

        var random = new SplitMix(job.Options.Seed);
        for (int sweeps = FirstLap; sweeps <= mostSweeps && tiles.Length > 1 && !job.Stop.IsRaised; sweeps *= 2)
        {
            using Arena.Scope lapScope = arena.BeginScope();
            Block<Block<Spot>> covers = arena.Allocate<Block<Spot>>(Runners);
            foreach (ref Block<Spot> cover in covers)
                cover = arena.Copy(tiles);
            var lap = new SweepRace<TDemand, TShape>(demands, shape, covers, sweeps, random.Next(), job.Stop);
            job.Crew.Run(lap, Runners, job.Stop);

            Block<Spot> best = Merged(ref demand, shape, covers[0], covers[1], job);
            best.Span.CopyTo(tiles.Span);
            tiles = tiles.Slice(0, best.Length);
        }

        return tiles;
    }

    public void Run(int task, int worker, Arena arena)
    {
        // The runners are half of the orientations apart, and so turn opposite ways.
        int first = new SplitMix(seed).Below(Orientation.Count) + (task * Orientation.Count / Runners);
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            var orientation = Orientation.Numbered((first + sweep) % Orientation.Count);
            covers[task] = TrueSweep.OfAll(ref demands[worker], shape, covers[task], orientation, arena, stop);
        }
    }

    /// <summary>Without the time to merge them, it is the smaller cover.</summary>
    private static Block<Spot> Merged(ref TDemand demand, TShape shape, Block<Spot> one, Block<Spot> other, in Job job)
    {
        var merged = Cover.Of(one, ref demand, shape, job.Arena, job.Stop);
        if (merged.Tiles.Length > 0)
            merged.Absorb(other, ref demand, shape, job.Arena, job.Stop);
        return ImprovementSweep.KeepFewer(ImprovementSweep.KeepFewer(one, other), merged.Tiles);
    }
}
