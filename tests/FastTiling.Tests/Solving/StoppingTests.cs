using FastTiling.Running;

namespace FastTiling.Tests.Solving;

public class StoppingTests
{
    private static readonly TimeSpan Endless = TimeSpan.FromDays(30);

    [SeededProperty]
    public void ALongerLimitNeverLeavesTheTilesLessTime(Random random)
    {
        int tiles = (int)Math.Pow(1e6, random.NextDouble());
        double before = double.NegativeInfinity;
        for (var limit = TimeSpan.FromMicroseconds(10); limit.TotalSeconds < 100; limit *= 1.1)
        {
            double left = limit.TotalSeconds - RouteTime.Within(limit, RouteOrder.Shortest, tiles);
            Assert.True(left > before, $"{tiles} tiles, {limit}");
            before = left;
        }
    }

    [SeededProperty(MaxTest = 150)]
    public void APlanCoversEvenIfTheSolveIsCancelledFromTheStart(Problem problem, Random random)
    {
        var options = new TilingOptions { Method = random.Pick(Enum.GetValues<TilingMethod>()), StrongBound = true, CancellationToken = new(canceled: true) };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.True(plan.Result.WasCancelled);
        Assert.True(problem.Check([.. plan.Tiles]).IsCovered);
    }

    /// <summary>The limits fall in every phase. Which plan results varies; that it is sound must not.</summary>
    [SeededProperty(MaxTest = 200)]
    public void APlanIsSoundWhereverTheDeadlineFalls(Random random)
    {
        Problem problem = Problems.Large(random);
        var options = new TilingOptions
        {
            Method = random.Pick(TilingMethod.Search, TilingMethod.Search, TilingMethod.Fast, TilingMethod.H2),
            StrongBound = random.Next(2) == 0,
            TimeLimit = TimeSpan.FromMicroseconds(Math.Pow(30_000, random.NextDouble())),
        };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, plan.Tiles.AsSpan()).IsCovered);
        Assert.InRange(BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan()), options.StrongBound ? plan.Result.LowerBound : 0, plan.Result.Count);
    }

    [SeededProperty(MaxTest = 6)]
    public void ProgressOnlyImprovesAndCanEndTheSolve(Random random)
    {
        Problem problem = Problems.Large(random);
        using var source = new CancellationTokenSource();
        (List<TilingProgress> seen, int thread) = ([], Environment.CurrentManagedThreadId);
        void Watch(TilingProgress progress)
        {
            Assert.Equal(thread, Environment.CurrentManagedThreadId);
            seen.Add(progress);
            if (seen.Count == 4)
                source.Cancel();
        }

        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new() { TimeLimit = Endless, Progress = Watch, CancellationToken = source.Token });
        Assert.True(plan.Result.WasCancelled);
        Assert.Equal(seen.OrderByDescending(p => p.Count).ThenBy(p => p.LowerBound).ThenBy(p => p.Seconds), seen);
        Assert.InRange(plan.Result.Count, seen[^1].LowerBound, seen[^1].Count);
        Assert.True(problem.Check([.. plan.Tiles]).IsCovered);
    }

    [Fact]
    public void AProvenPlanEndsTheSearchBeforeItsLimit()
    {
        var problem = MaskProblem.Of(100, 60, TileShape.Square(10), (_, _) => true);
        TilingResult result = Tiling.Cover(problem.Specimen, problem.Tile, new() { TimeLimit = Endless }).Result;
        Assert.Equal((60, true), (result.Count, result.IsOptimal));
    }

    [Fact]
    public void ACallbacksExceptionLeavesTheSolverUsable()
    {
        Problem problem = Problems.Large(new Random(1));
        using var solver = new TilingSolver();
        Assert.Throws<TimeoutException>(() => solver.Solve(problem.Specimen, problem.Tile, new() { Progress = _ => throw new TimeoutException() }));
        Assert.Throws<InvalidOperationException>(() => solver.Solve(problem.Specimen, problem.Tile, new() { Progress = _ => solver.Solve(default, problem.Tile) }));
        Assert.Throws<InvalidOperationException>(() => solver.Solve(problem.Specimen, problem.Tile, new() { Progress = _ => solver.Dispose() }));
        solver.Solve(problem.Specimen, problem.Tile, new() { Method = TilingMethod.Fast });
        Assert.Equal(problem.Solve(TilingMethod.Fast), solver.Tiles.ToArray());
    }
}
