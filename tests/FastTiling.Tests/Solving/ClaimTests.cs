using static FastTiling.Tests.Support.StageProblems;

namespace FastTiling.Tests.Solving;

/// <summary>What the solver says of its plan under an overlap and at the travel limits must be true.</summary>
public class ClaimTests
{
    private static readonly TilingOptions Overlap = new() { OverlapX = 10, OverlapY = 10 };

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void APieceThatFitsInOneTileNeedsNoOverlap(int discs)
    {
        var problem = MaskProblem.Of(300 * discs, 98, TileShape.Circle(100), (x, y) => double.Hypot((x % 300) - 48.5, y - 48.5) < 49);
        AssertValid(problem, Overlap);
        TilingResult result = Tiling.Cover(problem.Specimen, problem.Tile, Overlap).Result;
        Assert.Equal((discs, discs), (result.Count, result.LowerBound));
    }

    [Fact]
    public void TheBoundCountsThinPartsUnderTheWholeTileAndSolidOnesUnderItsCore()
    {
        // A line of 4 whole tiles, and far from it a block of 3 by 2 cores.
        var problem = MaskProblem.Of(400, 500, TileShape.Square(100), (x, y) => y == 0 || (y >= 310 && x < 280));
        TilingOptions options = Overlap with { StrongBound = true };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.Equal(4 + 6, plan.Result.LowerBound);
        Assert.Equal(4 + 6, BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan(), options));
    }

    [Fact]
    public void PixelsAsLargeAsTheTileAreNotPiecesOfTheirOwn()
    {
        var corner = MaskProblem.Of(2, 2, TileShape.Square(1), (x, y) => x <= y);
        Assert.InRange(AssertValid(corner, new TilingOptions { OverlapX = 0.1, OverlapY = 0.1 }).Length, 4, 9);
    }

    [Fact]
    public void PolygonsHaveABoundUnderAnOverlap()
    {
        var block = Specimen.FromPolygons([0, 280, 280, 0], [0, 0, 190, 190], [4], [1]);
        TilingOptions options = Overlap with { StrongBound = true };
        TilingPlan plan = Tiling.Cover(block, TileShape.Square(100), options);
        Assert.Equal((6, 6), (plan.Result.Count, plan.Result.LowerBound));
        Assert.Equal(6, BoundVerifier.Verify(block, TileShape.Square(100), plan.Certificate.AsSpan(), options));
    }

    [Fact]
    public void ACircleServesPatchesBeyondItsCore()
    {
        // Upright lines of 40 have their middles up to 45.8 to the side of a centre, where the core ends at 30.
        MaskProblem problem = Solid(180, 41, TileShape.Circle(100));
        var options = new TilingOptions { OverlapY = 40, StrongBound = true };
        Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, [new(45, 20.5), new(135, 20.5)], options).IsValid);
        Assert.Equal(2, Tiling.Cover(problem.Specimen, problem.Tile, options).Result.LowerBound);
    }

    [Fact]
    public void PointsAtALimitNeedOnlyTheOverlapThatItAllows()
    {
        var problem = PointProblem.Of([new(0, 0), new(38, 0)], TileShape.Square(40));
        var options = new TilingOptions { OverlapX = 4, OverlapY = 4, StrongBound = true };
        Assert.Equal(2, Tiling.Cover(problem.Specimen, problem.Tile, options).Result.LowerBound);

        options = options with { Limits = new TravelLimits(19, -9, 19, 9) };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.Equal((1, 1), (AssertValid(problem, options).Length, plan.Result.LowerBound));
        Assert.Equal(1, BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan(), options));
    }

    [Fact]
    public void ALargeCircleReachesASmallMaskFromAfar() => Assert.All(Enum.GetValues<TilingMethod>(), method => Assert.Single(AssertValid(
        Solid(5, 5, TileShape.Circle(200)), new TilingOptions { Method = method, Limits = new TravelLimits(-999, 50, 999, 999) })));

    [Fact]
    public void CirclesArePlannedInsideTheLimits()
    {
        MaskProblem problem = Solid(600, 240, TileShape.Circle(60));
        var options = new TilingOptions { Limits = new TravelLimits(21, 21, 579, 219) };
        int grid = AssertValid(problem, options with { Method = TilingMethod.Grid }).Length;
        Assert.InRange(AssertValid(problem, options with { Method = TilingMethod.Fast }).Length, 1, grid);
        Assert.InRange(AssertValid(problem, options).Length, 1, grid - 1);
    }

    [SeededProperty(MaxTest = 40)]
    public void AtTheLimitsNoMethodBeatsTheSearchOrTakesATileTwice(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(12), TileShape.Circle(17));
        (int width, int height) = (random.Next(12, 45), random.Next(12, 30));
        var problem = MaskProblem.Of(width, height, tile, (x, y) => x + y == 0 || random.Next(9) == 0);
        var options = new TilingOptions { Limits = new TravelLimits(5.5, 5.5, width - 5.5, height - 5.5) };
        int searched = AssertValid(problem, options).Length;
        Assert.All(Problems.Methods, method =>
        {
            Position[] tiles = AssertValid(problem, options with { Method = method });
            Assert.Distinct(tiles);
            Assert.InRange(searched, 1, tiles.Length);
        });
    }

    [Fact]
    public void AnOverlapThatALimitOnTilesCostsIsReported()
    {
        MaskProblem problem = Solid(43, 128, TileShape.Circle(50));
        Assert.All(Enumerable.Range(3, 8), most =>
        {
            var options = new TilingOptions { Method = TilingMethod.Fast, OverlapX = 5, OverlapY = 5, MaxTiles = most };
            TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
            CoverageReport report = CoverageVerifier.Verify(problem.Specimen, problem.Tile, plan.Tiles.AsSpan(), options);
            Assert.Equal((report.Uncovered, report.OverlapMisses), (plan.Result.Uncovered, plan.Result.OverlapMisses));
        });
    }
}
