namespace FastTiling.Tests.Solving;

public class TileLimitProperties
{
    [SeededProperty(MaxTest = 200)]
    public void TheLimitHoldsAndWhatIsLeftOutIsExact(Random random)
    {
        Problem problem = Problems.Small(random, 25);
        var options = new TilingOptions { Method = random.Pick(Enum.GetValues<TilingMethod>()), MaxTiles = random.Next(1, 15) };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.InRange(plan.Tiles.Length, Math.Min(plan.Result.Points, 1), options.MaxTiles.Value);
        Assert.Equal(problem.Check([.. plan.Tiles]).Uncovered, plan.Result.Uncovered);
        Assert.True(plan.Result.Uncovered < Math.Max(plan.Result.Points, 1) || problem.Tile.Width < 3);
    }

    [SeededProperty(MaxTest = 50)]
    public void AGenerousLimitChangesNothingAboutCoverage(Problem problem)
    {
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new() { Method = TilingMethod.Fast, MaxTiles = int.MaxValue });
        Assert.Equal((0, true), (plan.Result.Uncovered, problem.Check([.. plan.Tiles]).IsCovered));
    }

    [Fact]
    public void OneTileFindsNearlyTheFullestPlace()
    {
        var random = new Random(2);
        (long found, long possible) = (0, 0);
        for (int i = 0; i < 40; i++)
        {
            TileShape tile = random.Pick(TileShape.Square(10), TileShape.Circle(12));
            Position[] points = [.. Enumerable.Range(0, 25).Select(_ => new Position(random.NextDouble() * 30, random.NextDouble() * 30))];
            found += points.Length - Tiling.Cover(PointProblem.Of(points, tile).Specimen, tile, new() { MaxTiles = 1 }).Result.Uncovered;
            possible += ExactCover.MostUnderOneTile(points, tile);
        }

        Assert.InRange(found, 0.93 * possible, possible);
    }

    [Theory]
    [InlineData(1, 1, 33)]
    [InlineData(1, 3, 27)]
    public void ATileOnePixelWideKeepsToTheLimit(double width, double height, long leftOut)
    {
        var problem = MaskProblem.Of(6, 6, TileShape.Rectangle(width, height), (_, _) => true);
        Assert.Equal(leftOut, Tiling.Cover(problem.Specimen, problem.Tile, new() { MaxTiles = 3 }).Result.Uncovered);
    }

    [Fact]
    public void CopiesOfAPointEachCount()
    {
        var problem = PointProblem.Of([new(0, 0), new(1, 0), new(0, 1), .. Enumerable.Repeat(new Position(30, 0), 50)], TileShape.Square(5));
        Assert.Equal(3, Tiling.Cover(problem.Specimen, problem.Tile, new() { MaxTiles = 1 }).Result.Uncovered);
    }
}
