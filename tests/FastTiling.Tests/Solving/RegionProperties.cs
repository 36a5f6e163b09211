namespace FastTiling.Tests.Solving;

public class RegionProperties
{
    private static readonly TilingOptions Fast = new() { Method = TilingMethod.Fast };

    [SeededProperty]
    public void EachRegionIsCoveredByItsOwnTilesInOneRun(Random random)
    {
        int count = random.Next(1, 9);
        double[] x = new double[3 * count], y = new double[3 * count];
        for (int i = 0; i < x.Length; i++)
        {
            x[i] = (i % 3 == 0 ? random.Next(150) : x[i - 1]) + (random.NextDouble() * 40) - 20;
            y[i] = (i % 3 == 0 ? random.Next(150) : y[i - 1]) + (random.NextDouble() * 40) - 20;
        }

        bool isPoints = random.Next(2) == 0;
        Specimen Of(double[] xs, double[] ys) => isPoints
            ? Specimen.FromPoints(xs, ys)
            : Specimen.FromPolygons(xs, ys, Ends(xs.Length / 3, 3), Ends(xs.Length / 3, 1));
        int[] regions = [.. Enumerable.Range(0, isPoints ? x.Length : count).Select(_ => random.Next(-1, 4))];
        TileShape tile = random.Next(2) == 0 ? TileShape.Rectangle(9, 14) : TileShape.Circle(17);
        TilingOptions options = Fast with
        {
            Margin = random.Pick(0, 0.5),
            OverlapX = random.Pick(0, 1),
            Calibration = Calibration.FromAffine(1, random.Pick(0, 0.3), 0, random.Pick(1, -1)),
        };

        RegionPlan plan = TileRegions.Group(
            Of(x, y), regions, tile, Tiling.Cover(Of(x, y), tile, options).Tiles.AsSpan(), options);

        Assert.Equal(regions.Distinct().Count(), plan.Regions.Where((region, i) => i == 0 || region != plan.Regions[i - 1]).Count());
        foreach (int region in regions.Distinct())
        {
            double[] Own(double[] values) => [.. values.Where((_, i) => regions[isPoints ? i : i / 3] == region)];
            Position[] own = [.. plan.Tiles.Where((_, i) => plan.Regions[i] == region)];
            Assert.True(CoverageVerifier.Verify(Of(Own(x), Own(y)), tile, own, options).IsValid);
        }
    }

    [Fact]
    public void PiecesThatShareATileAreOne()
    {
        // A ring around a lone pixel, and two pixels that one tile holds.
        var mask = MaskProblem.Of(200, 100, TileShape.Square(10), (x, y) =>
            Math.Max(Math.Abs(x - 50), Math.Abs(y - 50)) is 0 or (>= 25 and < 50) || (y == 90 && x is 150 or 153));
        TilingPlan plain = Tiling.Cover(mask.Specimen, mask.Tile, Fast);

        RegionPlan plan = TileRegions.Group(mask.Specimen, [], mask.Tile, plain.Tiles.AsSpan(), Fast);

        Assert.Equal(plain.Tiles.ToHashSet(), plan.Tiles.ToHashSet());
        Assert.Equal(plan.Tiles.Select(centre => centre.X > 140 ? 2 : centre == new Position(50.5, 50.5) ? 1 : 0), plan.Regions);
    }

    [Fact]
    public void ABudgetAddsNoTile()
    {
        var points = Specimen.FromPoints((double[])[0, 1], [0, 0]);
        RegionPlan plan = TileRegions.Group(points, [4, 2], TileShape.Square(5), [new(0, 0)], new() { MaxTiles = 1 });
        Assert.Equal(2, Assert.Single(plan.Regions));
    }

    [SeededProperty]
    public void AGridsCellsGiveItsCentresBack(Random random)
    {
        TileShape tile = random.Next(2) == 0 ? TileShape.Rectangle(7.3, 10) : TileShape.Circle(12.5);
        var mask = MaskProblem.Of(300, 200, tile, (x, y) => (x < 30 && y < 30) || random.Next(2000) == 0);
        TilingOptions options = new() { Method = TilingMethod.Grid, OverlapX = random.Pick(0, 1.5) };
        Position[] tiles = [.. Tiling.Cover(mask.Specimen, tile, options).Tiles];

        GridCell[] cells = TileGrid.CellsOf(tile, tiles, options);

        Position first = tiles[Array.IndexOf(cells, new GridCell(0, 0))], next = tiles[Array.IndexOf(cells, new GridCell(1, 1))];
        foreach ((Position centre, GridCell cell) in tiles.Zip(cells))
        {
            Assert.Equal(first.X + (cell.Column * (next.X - first.X)), centre.X, 0.01);
            Assert.Equal(first.Y + (cell.Row * (next.Y - first.Y)), centre.Y, 0.01);
        }
    }

    private static int[] Ends(int count, int each) => [.. Enumerable.Range(1, count).Select(i => i * each)];
}
