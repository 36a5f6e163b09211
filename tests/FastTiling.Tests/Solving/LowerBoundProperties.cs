namespace FastTiling.Tests.Solving;

public class LowerBoundProperties
{
    /// <summary>A rectangle of whole pixels holds as many of them as one a pixel smaller holds points.</summary>
    [SeededProperty(MaxTest = 60)]
    public void NoBoundOnSpecksOfAMaskPassesTheOptimum(Random random)
    {
        const int Size = 100;
        (int width, int height) = (random.Next(20, 50), random.Next(20, 50));
        HashSet<Position> pixels = [];
        for (int speck = 0; speck < 7; speck++)
        {
            var first = new Position(random.Next(Size - 3), random.Next(Size - 3));
            pixels.Add(first);
            pixels.Add(new Position(first.X + random.Next(4), first.Y + random.Next(4)));
        }

        var problem = MaskProblem.Of(
            Size, Size, TileShape.Rectangle(width, height), (x, y) => pixels.Contains(new Position(x, y)));
        int fewest = ExactCover.FewestTiles([.. pixels], TileShape.Rectangle(width - 1, height - 1));
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new() { StrongBound = true });
        int proven = BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan());
        Assert.InRange(proven, plan.Result.LowerBound, fewest);
        Assert.InRange(Tiling.Cover(problem.Specimen, problem.Tile).Result.LowerBound, 1, fewest);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TheDefaultBoundOfALargeGroupIsNearTheCount(bool isCircle)
    {
        var random = new Random(6);
        var problem = PointProblem.Of(
            Enumerable.Range(0, 600).Select(_ => new Position(random.Next(400), random.Next(400))),
            isCircle ? TileShape.Circle(56) : TileShape.Square(41));
        TilingResult result = Tiling.Cover(problem.Specimen, problem.Tile).Result;
        Assert.InRange(result.LowerBound, 0.92 * result.Count, result.Count);
    }

    [Fact]
    public void TheStrongBoundProvesMostPlansOfClumpedCellsOptimal()
    {
        int proven = 0;
        for (int seed = 0; seed < 6; seed++)
        {
            var random = new Random(seed);
            (int X, int Y, int Radius)[] cells =
                [.. Enumerable.Range(0, 40).Select(_ => (random.Next(300), random.Next(300), random.Next(6, 16)))];
            var problem = MaskProblem.Of(
                300, 300, TileShape.Square(41),
                (x, y) => cells.Any(cell => double.Hypot(x - cell.X, y - cell.Y) <= cell.Radius));
            TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new() { StrongBound = true });
            int verified = BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan());
            Assert.InRange(verified, plan.Result.LowerBound, plan.Result.Count);
            proven += plan.Result.LowerBound == plan.Result.Count ? 1 : 0;
        }

        Assert.InRange(proven, 5, 6);
    }
}
