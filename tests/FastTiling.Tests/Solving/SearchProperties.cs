namespace FastTiling.Tests.Solving;

public class SearchProperties
{
    [SeededProperty(MaxTest = 300)]
    public void TheSearchCoversAndItsCertificateProvesItsBound(Random random) => AssertSound(Problems.Small(random), random);

    [SeededProperty(MaxTest = 8)]
    public void TheSameHoldsWhenGroupsAreCutIntoPieces(Random random) => AssertSound(Problems.Large(random), random);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheSameHoldsForAGroupTooLongForOneFrame(bool isCircle)
    {
        var random = new Random(3);
        IEnumerable<Position> band = Enumerable.Range(0, 900).Select(i => new Position(i / 3.0, (i / 40.0) + (random.NextDouble() * 1.5)));
        AssertSound(PointProblem.Of(band, isCircle ? TileShape.Circle(1.2) : TileShape.Square(1)), random);
    }

    [SeededProperty(MaxTest = 300)]
    public void TheOptimumLiesBetweenTheBoundAndTheCount(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(10), TileShape.Rectangle(12, 7), TileShape.Circle(10));
        double Coordinate(bool isWhole) => isWhole ? random.Next(26) : random.NextDouble() * 26;
        bool isWhole = random.Next(2) == 0;
        Position[] points = [.. Enumerable.Range(0, random.Next(1, 12)).Select(_ => new Position(Coordinate(isWhole), Coordinate(isWhole)))];
        TilingResult result = Tiling.Cover(PointProblem.Of(points, tile).Specimen, tile, new() { StrongBound = random.Next(2) == 0 }).Result;
        Assert.InRange(ExactCover.FewestTiles(points, tile), Math.Max(result.LowerBound, result.Count - 1), result.Count);
        Assert.InRange(result.LowerBound, 1, result.Count);
    }

    [SeededProperty(MaxTest = 100)]
    public void TheSearchIsNeverWorseThanAnotherMethod(Random random)
    {
        Problem problem = Problems.Small(random);
        Assert.InRange(problem.Solve(TilingMethod.Search).Length, 0, Problems.Methods.Min(method => problem.Solve(method).Length));
    }

    [SeededProperty(MaxTest = 30)]
    public void ThreadsAndReuseDoNotShowInThePlan(Random random)
    {
        Problem problem = random.Next(5) == 0 ? Problems.Large(random) : Problems.Small(random);
        var options = new TilingOptions { Threads = 1, Seed = (ulong)random.Next(), StrongBound = random.Next(2) == 0 };
        TilingPlan alone = Tiling.Cover(problem.Specimen, problem.Tile, options);
        using var solver = new TilingSolver();
        foreach (int threads in new[] { 2, 5 })
        {
            solver.Solve(problem.Specimen, problem.Tile, options with { Threads = threads });
            Assert.Equal(alone.Tiles, solver.Tiles.ToArray());
            Assert.Equal(alone.Certificate, solver.Certificate.ToArray());
        }
    }

    [SeededProperty(MaxTest = 60)]
    public void TheOrderOfThePointsDoesNotShowInThePlan(Random random)
    {
        if (Problems.Small(random) is not PointProblem problem)
            return;
        Assert.Equal(problem.Solve(TilingMethod.Search), PointProblem.Of(problem.Points.Reverse(), problem.Tile).Solve(TilingMethod.Search));
    }

    [SeededProperty(MaxTest = 30)]
    public void AWarmSearchOnOneThreadAllocatesNothing(Random random)
    {
        Problem problem = random.Next(10) == 0 ? Problems.Large(random) : Problems.Small(random);
        var options = new TilingOptions { Threads = 1, StrongBound = random.Next(2) == 0, Progress = _ => { } };
        using var solver = new TilingSolver();
        solver.Solve(problem.Specimen, problem.Tile, options);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(problem.Specimen, problem.Tile, options);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Theory]
    [InlineData(false, 0.97)]
    [InlineData(true, 0.85)]
    public void OnScatteredPointsItBeatsThePaperAndTheBoundIsClose(bool isCircle, double mostOfPaper)
    {
        var random = new Random(6);
        TileShape tile = isCircle ? TileShape.Circle(56) : TileShape.Square(41);
        var problem = PointProblem.Of(Enumerable.Range(0, 600).Select(_ => new Position(random.Next(400), random.Next(400))), tile);
        TilingResult result = Tiling.Cover(problem.Specimen, tile, new() { StrongBound = true }).Result;
        Assert.InRange(result.Count, 0, mostOfPaper * Problems.Methods.Where(method => method >= TilingMethod.H0).Min(method => problem.Solve(method).Length));
        Assert.InRange(result.LowerBound, 0.93 * result.Count, result.Count);
    }

    [Fact]
    public void FastCoversSolidTissueWithHexagonalCircles()
    {
        var problem = MaskProblem.Of(700, 700, TileShape.Circle(56), (_, _) => true);
        Assert.InRange(problem.Solve(TilingMethod.Fast).Length, 0, 0.9 * problem.Solve(TilingMethod.H5).Length);
    }

    [Theory]
    [InlineData(TilingMethod.Fast)]
    [InlineData(TilingMethod.Search)]
    public void TilesAreCentredOnWhatTheyCover(TilingMethod method)
    {
        Position[] points = [new(0, 0), new(6, 0), new(3, 1), new(100, 50)];
        Assert.Equal([new(3, 0.5), new(100, 50)], PointProblem.Of(points, TileShape.Square(10)).Solve(method).OrderBy(p => p.X));
        Assert.InRange(PointProblem.Of(points, TileShape.Circle(10)).Solve(method).Min(p => double.Hypot(p.X - 3, p.Y)), 0, 1e-4);
        Assert.Equal([new(22.5, 11)], MaskProblem.Of(90, 90, TileShape.Square(41), (x, y) => x is >= 20 and < 25 && y is 10 or 11).Solve(method));
    }

    [Fact]
    public void TwoPointsExactlyADiameterApartShareACircle() =>
        Assert.All([1, 0.325], scale => Assert.Single(PointProblem.Of([new(0, 0), new(30 * scale, 40 * scale)], TileShape.Circle(50 * scale)).Solve(TilingMethod.Search)));

    private static void AssertSound(Problem problem, Random random)
    {
        var options = new TilingOptions { StrongBound = true, Seed = (ulong)random.Next(), Method = random.Pick(TilingMethod.Search, TilingMethod.Search, TilingMethod.Search, TilingMethod.Fast, TilingMethod.H3) };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.True(problem.Check([.. plan.Tiles]).IsCovered, $"{problem}");
        Assert.InRange(plan.Result.LowerBound, Math.Min(plan.Result.Count, 1), plan.Result.Count);
        Assert.InRange(BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan()), plan.Result.LowerBound, plan.Result.Count);
        if (options.Method != TilingMethod.Search)
            Assert.Equal(problem.Solve(options.Method), plan.Tiles);
    }
}
