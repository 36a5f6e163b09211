using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>Merges H1 to H5 into a cover, so that the search is never worse than they are.</summary>
/// <remarks>
/// H0 and the grid beat H1 and H3 only where travel limits move circles, so only then are they run too.
/// </remarks>
internal readonly struct PaperStarts<TDemand, TShape>(
    TDemand whole, TShape shape, Block<Block<Spot>> results, StopSignal stop) : ITasks
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private static ReadOnlySpan<TilingMethod> Methods =>
        [TilingMethod.H1, TilingMethod.H2, TilingMethod.H3, TilingMethod.H4, TilingMethod.H5, TilingMethod.H0,
            TilingMethod.Grid];

    public static void MergeInto(ref Cover cover, ref TDemand demand, TShape shape, in Job job)
    {
        using Arena.Scope scope = job.Arena.BeginScope();
        bool isConfined = !TShape.FillsItsBox && job.Options.Limits is not null;
        Block<Block<Spot>> results = job.Arena.Allocate<Block<Spot>>(Methods.Length - (isConfined ? 0 : 2));
        foreach (ref Block<Spot> result in results)
            result = job.Arena.Allocate<Spot>(2L * cover.Tiles.Length);
        job.Crew.Run(new PaperStarts<TDemand, TShape>(demand, shape, results, job.Stop), results.Length, job.Stop);

        // Once the signal is raised, some results are unwritten.
        for (int i = 0; i < results.Length && !job.Stop.IsRaised; i++)
            cover.Absorb(results[i], ref demand, shape, job.Arena, job.Stop);
    }

    public void Run(int task, int worker, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        TDemand demand = whole;
        demand.Detach(arena);
        Block<Spot> tiles = PaperHeuristics.TryRun(Methods[task], ref demand, shape, arena, stop);
        if (!TShape.FillsItsBox && !stop.IsRaised)
            tiles = Confinement.Run(ref demand, shape, tiles, arena).Tiles;
        results[task] = tiles.Span.TryCopyTo(results[task].Span) ? results[task].Slice(0, tiles.Length) : default;
    }
}
