namespace FastTiling.IO.Tests;

public sealed class PlanDocumentTests
{
    private static readonly double[] X = [0, 12, 95, 110, 300], Y = [0, 30, 40, 55, 10];
    private static readonly TileShape Tile = TileShape.Square(41);

    [Fact]
    public void APlansDocumentKeepsWhatCheckingItNeeds()
    {
        var requirements = new TilingOptions
        {
            Calibration = Calibration.FromPixelSize(2, 2),
            Margin = 1,
            OverlapX = 2,
            OverlapY = 3,
        };
        TilingOptions options = requirements with { Method = TilingMethod.Fast, MaxTiles = 1 };
        TilingPlan plan = Tiling.Cover(Specimen.FromPoints(X, Y), Tile, options);

        var document = PlanDocument.Of(plan, Tile, options);

        Assert.Equal(plan.Tiles.ToArray(), document.Tiles.ToArray());
        Assert.Equal(requirements, document.Requirements);
        Assert.Equal("fast", document.Method);
        Assert.Equal(1, document.MaxTiles);
        Assert.Equal(plan.Result.Uncovered, document.Uncovered);
    }

    [Fact]
    public void ASolversDocumentOutlivesItsSolveButAStaleResultIsRefused()
    {
        using var solver = new TilingSolver();
        TilingResult result = solver.Solve(Specimen.FromPoints(X, Y), Tile);
        Position[] tiles = solver.Tiles.ToArray();
        var document = PlanDocument.Of(solver, result, Tile, default);

        solver.Solve(Specimen.FromPoints(X, Y), TileShape.Square(1000));

        Assert.Equal(tiles, document.Tiles.ToArray());
        Assert.Throws<ArgumentException>(() => PlanDocument.Of(solver, result, Tile, default));
    }
}
