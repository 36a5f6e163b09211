namespace FastTiling.Tests.Solving;

public class CoverageProperties
{
    [SeededProperty(MaxTest = 600)]
    public void EveryMethodCoversEveryPoint(PointProblem problem) => AssertEveryMethodCovers(problem);

    [SeededProperty(MaxTest = 120)]
    public void EveryMethodCoversEveryPixel(MaskProblem problem) => AssertEveryMethodCovers(problem);

    [SeededProperty(MaxTest = 12)]
    public void EveryMethodCoversDensePoints(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(1), TileShape.Circle(1.5));
        double across = random.Pick(0.9, 3, 12);
        var problem = PointProblem.Of(
            Enumerable.Range(0, 20_000).Select(_ => new Position(random.NextDouble() * across, random.NextDouble() * across)), tile);
        foreach (TilingMethod method in Problems.Methods)
            Assert.True(CoverageVerifier.Verify(problem.Specimen, tile, problem.Solve(method)).IsCovered, $"{method}");
    }

    [Fact]
    public void TilesThatHoldMillionsOfPixelsCover()
    {
        var problem = MaskProblem.Of(2100, 1500, TileShape.Square(1000), (x, y) => x + y > 300 && (x != 7 || y != 1400));
        foreach (TilingMethod method in Problems.Methods)
            Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, problem.Solve(method)).IsCovered, $"{method}");
    }

    [Fact]
    public void PointsThousandsOfTilesApartAreNotConfused()
    {
        // The lattice keeps 32 bits, which wrap every 1024 tiles.
        var problem = PointProblem.Of(
            Enumerable.Range(0, 3000).Select(i => new Position(0.25 + (512 * (i % 2)), 0.25 + (i / 2 * 2))), TileShape.Square(1));
        foreach (TilingMethod method in Problems.Methods)
            Assert.True(problem.Check(problem.Solve(method)).IsCovered, $"{method}");
    }

    private static void AssertEveryMethodCovers(Problem problem)
    {
        foreach (TilingMethod method in Problems.Methods)
        {
            TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new TilingOptions { Method = method });
            CoverageReport report = problem.Check([.. plan.Tiles]);
            Assert.True(report.IsCovered, $"{method} misses {report.FirstUncovered}");
            Assert.Equal(report.Points, plan.Result.Points);
            Assert.Equal(report, CoverageVerifier.Verify(problem.Specimen, problem.Tile, plan.Tiles.AsSpan()));
        }
    }
}
