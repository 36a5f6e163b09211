namespace FastTiling.Tests;

/// <summary>The estimate, and plans that are refused for their number of tiles.</summary>
public sealed class RefusalTests
{
    private static readonly TilingOptions Fast = new() { Method = TilingMethod.Fast, Threads = 1 };
    private static readonly TileShape Ten = TileShape.Square(10);

    [Theory]
    [InlineData(false, 0, null)]
    [InlineData(true, 0, null)]
    [InlineData(false, 4, 10)]
    public void AHugePolygonIsRefusedFromItsArea(bool isCircle, double overlap, int? maxTiles)
    {
        using var solver = new TilingSolver();
        TileShape tile = isCircle ? TileShape.Circle(41) : TileShape.Square(41);
        TilingOptions options = Fast with { OverlapX = overlap, OverlapY = overlap, MaxTiles = maxTiles };
        ArgumentException error = Assert.Throws<ArgumentException>(
            () => solver.Solve(Specimen.FromPolygons([0, 1e6, 1e6, 0], [0, 0, 1e6, 1e6], [4], [1]), tile, options));
        Assert.Contains("more than 50000000 tiles", error.Message);
        Assert.InRange(solver.WorkspaceBytes, 0, 16 << 20);
    }

    [Fact]
    public void AMaskIsRefusedBeforeAnyPlanAndAnExactFitIsNot()
    {
        TilingOptions options = Fast with { RefuseOver = 24, Progress = _ => Assert.Fail("A plan was made.") };
        ArgumentException error = Assert.Throws<ArgumentException>(() => Tiling.Cover(Solid(50), Ten, options));
        Assert.Contains("at least 25 tiles, and more than 24", error.Message);
        Assert.Equal(25, Tiling.Cover(Solid(50), Ten, Fast with { RefuseOver = 25 }).Result.Count);
        Assert.Equal(7, Tiling.Cover(Solid(50), Ten, Fast with { RefuseOver = 7, MaxTiles = 7 }).Result.Count);
    }

    [Fact]
    public void PointsAreRefusedByTheirCountAndLeaveNoPlan()
    {
        using var solver = new TilingSolver();
        double[] x = [0, 100, 200];
        ArgumentException error = Assert.Throws<ArgumentException>(
            () => solver.Solve(Specimen.FromPoints(x, x), Ten, Fast with { RefuseOver = 2 }));
        Assert.Contains("have 3 tiles", error.Message);
        Assert.True(solver.Tiles.IsEmpty);
    }

    [Fact]
    public void TheEstimateCountsOverlapsOnceAndHolesNever()
    {
        double[] x = [0, 100, 100, 0, 10, 90, 90, 10];
        double[] y = [0, 0, 100, 100, 10, 10, 90, 90];
        Assert.Equal(100, Tiling.Estimate(Specimen.FromPolygons(x, y, [4, 8], [1, 2]), Ten).LeastTiles);
        Assert.Equal(36, Tiling.Estimate(Specimen.FromPolygons(x, y, [4, 8], [2]), Ten).LeastTiles);

        // One ring that runs round the same square twice.
        var twice = Specimen.FromPolygons([.. x[..4], .. x[..4]], [.. y[..4], .. y[..4]], [8], [1]);
        Assert.Equal(100, Tiling.Estimate(twice, Ten).LeastTiles);
    }

    [Fact]
    public void TheEstimateMindsMarginCalibrationAndDoneTiles()
    {
        Assert.Equal(100, Tiling.Estimate(Solid(50), Ten, new() { Margin = 2.5 }).LeastTiles);
        Assert.Equal(100, Tiling.Estimate(Solid(50).Reduced(2, 2), Ten).LeastTiles);
        Assert.Equal(24, Tiling.Estimate(Solid(50), Ten, new() { Done = new Position[] { new(5, 5) } }).LeastTiles);
        Assert.Equal(32, Tiling.Estimate(Solid(50), TileShape.Circle(10)).LeastTiles);

        var coarse = new TilingOptions { Calibration = Calibration.FromPixelSize(6.5, 6.5) };
        Assert.True(Tiling.Estimate(Solid(1), TileShape.Square(0.6656), coarse).IsTileSmallerThanPixel);
        Assert.False(Tiling.Estimate(Solid(1), TileShape.Square(6.5), coarse).IsTileSmallerThanPixel);
    }

    [Fact]
    public void NoPlanIsRefusedAtItsOwnCount()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 30; trial++)
        {
            double[] x = [.. Enumerable.Range(0, 12).Select(_ => 90 * random.NextDouble())];
            double[] y = [.. Enumerable.Range(0, 12).Select(_ => 90 * random.NextDouble())];
            var polygons = Specimen.FromPolygons(x, y, [5, 8, 12], [2, 3]);
            TileShape tile = trial % 2 == 0 ? Ten : TileShape.Circle(14);
            int count = Tiling.Cover(polygons, tile, Fast).Result.Count;
            Assert.InRange(Tiling.Estimate(polygons, tile).LeastTiles, 1, count);
            Assert.Equal(count, Tiling.Cover(polygons, tile, Fast with { RefuseOver = count }).Result.Count);
        }
    }

    private static Specimen Solid(int side)
    {
        var pixels = new byte[side, side];
        new CommunityToolkit.HighPerformance.Span2D<byte>(pixels).Fill(1);
        return Specimen.FromMask(pixels);
    }
}
