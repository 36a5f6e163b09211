using static FastTiling.Tests.Support.StageProblems;

namespace FastTiling.Tests.Solving;

public class ReplanningTests
{
    [SeededProperty(MaxTest = 300)]
    public void AWholePlanLeavesNothingToDo(Random random)
    {
        Problem problem = Moderate(random);
        TilingOptions options = AnySetting(problem.Tile, random) with { Method = random.Pick(Problems.Methods) };
        TilingResult rest = Tiling.Cover(problem.Specimen, problem.Tile, options with { Done = problem.Solve(options) }).Result;
        Assert.True(rest is { Count: 0, IsOptimal: true, Points: > 0 } || rest.Points == 0, $"{rest} for {problem} with {options}");
    }

    [SeededProperty(MaxTest = 300)]
    public void AnyDoneTilesAndTheNewOnesAreAValidPlanWithATrueBound(Random random)
    {
        Problem problem = Moderate(random);
        TilingOptions options = AnySetting(problem.Tile, random) with { Method = TilingMethod.Fast };
        Position[] first = problem.Solve(options);
        double jitter = random.Pick(0, 0, 0.3) * problem.Tile.Width;
        Position[] done = [.. first.Where(_ => random.Next(3) > 0).Select(t => new Position(t.X + (jitter * random.NextDouble()), t.Y))];
        TilingOptions again = options with { Done = done, Method = random.Pick(Enum.GetValues<TilingMethod>()), StrongBound = random.Next(3) == 0 };

        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, again);
        Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, [.. done, .. plan.Tiles], options).IsValid, $"{problem} {again}");
        Assert.InRange(plan.Result.LowerBound, 0, jitter == 0 ? first.Length - done.Length : first.Length);
        int proven = BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan(), again);
        Assert.InRange(proven, again.StrongBound ? plan.Result.LowerBound : 0, plan.Result.Count);
    }

    [SeededProperty(MaxTest = 60)]
    public void TilesMissingFromAnotherProgramsGridAreTakenOneForOne(Random random)
    {
        (double width, double height, double overlap) = (random.Pick(20, 20.5, 23.17), random.Pick(16, 17.77), random.Pick(0, 2, 1.3));
        (double left, double top) = (-3 * random.NextDouble(), -3 * random.NextDouble());
        Position[] grid =
        [
            .. from row in Enumerable.Range(0, 8)
               from column in Enumerable.Range(0, 8)
               select new Position(left + (width / 2) + (column * (width - overlap)), top + (height / 2) + (row * (height - overlap))),
        ];
        Position[] missing = [grid[9], grid[10], grid[27]];
        var options = new TilingOptions { OverlapX = overlap, OverlapY = overlap, Done = grid.Except(missing).ToArray() };

        Position[] tiles = Solid(120, 100, TileShape.Rectangle(width, height)).Solve(options);
        Assert.True(missing.Length == tiles.Length, $"{width} x {height} less {overlap}: {string.Join(' ', tiles.Select(t => (t.X - left, t.Y - top)))}");
        Assert.All(missing, hole => Assert.Contains(tiles, tile => double.Hypot(tile.X - hole.X, tile.Y - hole.Y) < 1e-4));
    }

    [Fact]
    public void PolygonsAreReplanned()
    {
        var block = Specimen.FromPolygons([0, 280, 280, 0], [0, 0, 190, 190], [4], [1]);
        var options = new TilingOptions { OverlapX = 10, OverlapY = 10, Done = new Position[] { new(50, 50), new(140, 50) } };
        TilingPlan plan = Tiling.Cover(block, TileShape.Square(100), options);
        Assert.Equal((4, 4), (plan.Result.Count, plan.Result.LowerBound));
        Assert.True(CoverageVerifier.Verify(block, TileShape.Square(100), plan.Tiles.AsSpan(), options).IsValid);
    }

    [Fact]
    public void WhatIsDoneNeedNotBeInReach()
    {
        var options = new TilingOptions { Limits = new TravelLimits(15, 5, 15, 5), Done = new Position[] { new(5, 5) } };
        Assert.Equal([new Position(15, 5)], Solid(20, 10, TileShape.Square(10)).Solve(options));
        Assert.Equal([new Position(15, 5)], PointProblem.Of([new(1, 1), new(19, 1)], TileShape.Square(10)).Solve(options));
        Assert.Throws<OutOfReachException>(() => Solid(20, 11, TileShape.Square(10)).Solve(options));
    }
}
