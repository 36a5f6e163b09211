namespace FastTiling.Tests.Support;

/// <summary>Problems and settings for tests of calibration, overlap, limits and done tiles.</summary>
public static class StageProblems
{
    public static MaskProblem Solid(int width, int height, TileShape tile) => MaskProblem.Of(width, height, tile, (_, _) => true);

    public static Problem Moderate(Random random)
    {
        while (true)
        {
            Problem problem = Problems.Small(random, 20);
            if (problem is not PointProblem points || points.X.Concat(points.Y).All(value => Math.Abs(value) < 1e6 * problem.Tile.Width))
                return problem;
        }
    }

    public static TilingOptions AnySetting(TileShape tile, Random random) => new()
    {
        Calibration = random.Next(5) == 0
            ? Calibration.FromAffine(0.9, 0.4, -0.1, -1.1)
            : Calibration.FromPixelSize(random.Pick(1, 0.65), random.Pick(1, 0.65), new(random.Pick(0, 987.6), 0), random.Next(2) == 0, false, random.Pick(0, 90, 180, 2, -37.5)),
        Margin = random.Pick(0, 0.05) * tile.Width,
        OverlapX = random.Pick(0, 0.1) * tile.Width,
        OverlapY = random.Pick(0, 0.15) * tile.Height,
    };

    public static Position[] AssertValid(Problem problem, TilingOptions options)
    {
        Position[] tiles = problem.Solve(options);
        CoverageReport report = CoverageVerifier.Verify(problem.Specimen, problem.Tile, tiles, options);
        Assert.True(report.IsValid, $"{report} for {problem} with {options}");
        return tiles;
    }
}
