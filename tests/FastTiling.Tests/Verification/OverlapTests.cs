namespace FastTiling.Tests.Verification;

/// <summary>The one meaning of the overlap, in both verifiers, with and without done tiles.</summary>
public class OverlapTests
{
    private static readonly TileShape Ten = TileShape.Square(10);
    private static readonly TilingOptions Two = new() { OverlapX = 2, OverlapY = 2 };

    [SeededProperty(MaxTest = 150)]
    public void ThePixelsThatHoldTheMiddleOfALostPatchAreCounted(Random random)
    {
        const int Steps = 12;
        (MaskProblem mask, TilingOptions options, Position[] tiles) = Scene(random);
        int Found(double slack)
        {
            var oracle = new OverlapOracle(mask, options, tiles, slack);
            return Pixels(mask).Count(pixel => Enumerable.Range(0, Steps * Steps).Any(i =>
                oracle.IsLost(new(pixel.X + (((i % Steps) + 0.5) / Steps), pixel.Y + (((i / Steps) + 0.5) / Steps)))));
        }

        // No pixel's diagonal is over 2, so every place has a sample within 1 / Steps.
        long misses = CoverageVerifier.Verify(mask.Specimen, mask.Tile, tiles, options).OverlapMisses;
        Assert.InRange(misses, Found(0), Found(1.0 / Steps));
    }

    /// <summary>The two checks find the specimen's gaps in unrelated ways, and here all the polygons adjoin.</summary>
    [SeededProperty(MaxTest = 60)]
    public void AMaskAndItsPixelsAsPolygonsFareAlike(Random random)
    {
        (MaskProblem mask, TilingOptions options, Position[] tiles) = Scene(random);
        WeightedPoint[] points = [.. Pixels(mask).Where(_ => random.Next(8) == 0)
            .Select(p => new WeightedPoint(p.X + random.NextDouble(), p.Y + random.NextDouble(), random.Next(1, 4)))];

        Assert.Equal(
            CoverageVerifier.Verify(mask.Specimen, mask.Tile, tiles, options).OverlapMisses > 0,
            CoverageVerifier.Verify(AsPolygons(mask), mask.Tile, tiles, options).OverlapMisses > 0);
        Assert.Equal(
            BoundVerifier.Verify(mask.Specimen, mask.Tile, points, options),
            BoundVerifier.Verify(AsPolygons(mask), mask.Tile, points, options));
    }

    [SeededProperty(MaxTest = 60)]
    public void OneTileThatHoldsEverythingKeepsTheOverlap(Random random)
    {
        (MaskProblem scene, TilingOptions options, _) = Scene(random);
        Position centre = options.Calibration.ToStage(new(7, 6));
        bool IsHeld(int x, int y) => CoverageVerifier.Verify(
            Specimen.FromPoints([x, x + 1, x, x + 1], [y, y, y + 1, y + 1]),
            scene.Tile,
            [centre],
            options with { OverlapX = 0, OverlapY = 0 }).IsCovered;
        var mask = MaskProblem.Of(14, 12, scene.Tile, IsHeld);

        Assert.True(CoverageVerifier.Verify(mask.Specimen, mask.Tile, [centre], options).IsValid);
        Assert.True(CoverageVerifier.Verify(AsPolygons(mask), mask.Tile, [centre], options).IsValid);
    }

    [Theory]
    [InlineData(8, 0, true)]
    [InlineData(8.001, 0, false)]
    [InlineData(8.001, 1, true)]
    public void AnOverlapThatIsShortByAFractionOfAPixelIsFound(double pitch, int thinner, bool isKept)
    {
        // The strip is exactly as high as the patch, or too thin for it.
        var mask = MaskProblem.Of(17, 2 - thinner, Ten, (_, _) => true);
        Position[] tiles = [new(4.2, 1), new(4.2 + pitch, 1)];

        Assert.Equal(isKept, CoverageVerifier.Verify(mask.Specimen, Ten, tiles, Two).IsValid);
        Assert.Equal(isKept, CoverageVerifier.Verify(AsPolygons(mask), Ten, tiles, Two).IsValid);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.01, true)]
    public void PolygonsThatAdjoinAlongASlantAreSolid(double slit, bool isKept)
    {
        double[] x = [0, 8.7, 9.3, 0, 8.7 + slit, 18, 18, 9.3 + slit, 8.9 + slit];
        double[] y = [0, 0, 3, 3, 0, 0, 3, 3, 1];
        var halves = Specimen.FromPolygons(x, y, [4, 9], [1, 2]);

        Assert.Equal(isKept, CoverageVerifier.Verify(halves, Ten, [new(4.5, 1), new(13.5, 1)], Two).IsValid);
    }

    [SeededProperty(MaxTest = 100)]
    public void ASlantedLineHoldsNoPatch(Random random)
    {
        double[] Ends() => [30 * random.NextDouble(), 30 * random.NextDouble()];
        double[] x = Ends(), y = Ends();
        var line = Specimen.FromPolygons([.. x, x[0] + ((x[1] - x[0]) / 3)], [.. y, y[0] + ((y[1] - y[0]) / 3)], [3], [1]);

        Assert.Equal(0, CoverageVerifier.Verify(line, Ten, [], new() { OverlapX = 1.5 }).OverlapMisses);
    }

    [Theory]
    [InlineData(false, 4, 0, 0)]
    [InlineData(false, 4.01, 0, 1)]
    [InlineData(false, 5.01, 1, 0)]
    [InlineData(true, 3.58, 0, 0)]
    [InlineData(true, 3.59, 0, 1)]
    public void APointMustLieHalfTheOverlapInside(bool isCircle, double x, int uncovered, int misses)
    {
        CoverageReport report =
            CoverageVerifier.Verify(Specimen.FromPoints([x], [0.0]), isCircle ? TileShape.Circle(10) : Ten, [default], Two);

        Assert.Equal((uncovered, misses), (report.Uncovered, report.OverlapMisses));
    }

    [Theory]
    [InlineData(1, 9.5, 1)]
    [InlineData(1, 11.5, 2)]
    [InlineData(3, 8.9, 1)]
    [InlineData(3, 9.5, 2)]
    public void ThinPartsCountWithTheWholeTileAndSolidOnesWithItsMiddles(int height, double x, int bound)
    {
        var mask = MaskProblem.Of(20, height, Ten, (_, _) => true);
        WeightedPoint[] points = [new(1, height / 2.0, 1), new(x, height / 2.0, 1)];

        Assert.Equal(bound, BoundVerifier.Verify(mask.Specimen, Ten, points, Two));
        Assert.Equal(bound, BoundVerifier.Verify(AsPolygons(mask), Ten, points, Two));
    }

    /// <summary>The middles of a circle of 10 reach the root of 24, less 1, along an axis.</summary>
    [Theory]
    [InlineData(7.79, 1)]
    [InlineData(7.81, 2)]
    public void ACirclesBoundAllowsForEveryPatchThatItHolds(double distance, int bound)
    {
        var mask = MaskProblem.Of(20, 4, TileShape.Circle(10), (_, _) => true);

        Assert.Equal(bound, BoundVerifier.Verify(mask.Specimen, mask.Tile, [new(2, 2, 1), new(2 + distance, 2, 1)], Two));
    }

    [Fact]
    public void DoneTilesCoverAndOverlapButNeedNotKeepTheLimits()
    {
        var mask = MaskProblem.Of(18, 4, Ten, (_, _) => true);
        TilingOptions options = Two with { Done = new Position[] { new(5, 2) }, Limits = new(10, 0, 20, 5) };

        Assert.True(CoverageVerifier.Verify(mask.Specimen, Ten, [new(13, 2)], options).IsValid);
        Assert.True(CoverageVerifier.Verify(mask.Specimen, Ten, [new(14, 2)], options) is { IsCovered: true, OverlapMisses: > 0 });
    }

    [Theory]
    [InlineData(8.5, 2, 0, 0)]
    [InlineData(9.5, 2, 1, 1)]
    [InlineData(9.5, 0.5, 0, 1)]
    [InlineData(10.5, 0.5, 1, 1)]
    public void APointThatADoneTileServesProvesNothing(double x, double y, int onMask, int asPoint)
    {
        var mask = MaskProblem.Of(18, 4, Ten, (_, _) => true);
        TilingOptions options = Two with { Done = new Position[] { new(5, 2) } };

        Assert.Equal(onMask, BoundVerifier.Verify(mask.Specimen, Ten, [new(x, y, 1)], options));
        Assert.Equal(asPoint, BoundVerifier.Verify(Specimen.FromPoints([x], [y]), Ten, [new(x, y, 1)], options));
    }

    /// <summary>A holed mask under a grid of tiles that just keep the overlap, some of them moved.</summary>
    private static (MaskProblem Mask, TilingOptions Options, Position[] Tiles) Scene(Random random)
    {
        double Length(double least, double most) => least + ((most - least) * random.NextDouble());
        double scale = random.Pick(1, Length(0.6, 1.4));
        (double x, double y) = random.Pick((2, 2), (Length(0.1, 4), Length(0.1, 4)), (Length(0.1, 4), 0), (0, 3));
        TileShape tile = random.Next(3) == 0 ? TileShape.Circle(Length(9, 13)) : TileShape.Rectangle(Length(7, 12), 9);
        var options = new TilingOptions
        {
            Calibration = Calibration.FromPixelSize(
                scale, random.Pick(scale, 0.9), new(-300, 7000), random.Next(2) == 0, false, random.Pick(0, 90, 2, Length(0, 360))),
            Margin = random.Pick(0, 0.7),
            OverlapX = x,
            OverlapY = y,
        };
        int holes = random.Pick(5, 20, 100);
        var mask = MaskProblem.Of(random.Pick(9, 15, 70), random.Next(3, 12), tile, (_, _) => random.Next(holes) > 0);
        TileShape core = options.InsideOverlap(tile);
        double pitch = tile.IsCircle ? random.Pick(0.7, 0.75) : 1;
        double Snap(double place, double size) => Math.Round(place / pitch / size) * pitch * size;
        IEnumerable<Position> grid = Pixels(mask).Select(options.Calibration.ToStage)
            .Select(p => new Position(Snap(p.X, core.Width), Snap(p.Y, core.Height)));
        return (mask, options, [.. grid.Distinct().Select(p => random.Next(6) > 0 ? p : new(p.X + 0.3, p.Y - 0.4))]);
    }

    private static IEnumerable<Position> Pixels(MaskProblem mask) =>
        from y in Enumerable.Range(0, mask.Height)
        from x in Enumerable.Range(0, mask.Width)
        where mask.Pixels[y, x] != 0
        select new Position(x, y);

    private static Specimen AsPolygons(MaskProblem mask)
    {
        Position[] pixels = [.. Pixels(mask)];
        return Specimen.FromPolygons(
            pixels.SelectMany(p => new[] { p.X, p.X + 1, p.X + 1, p.X }).ToArray(),
            pixels.SelectMany(p => new[] { p.Y, p.Y, p.Y + 1, p.Y + 1 }).ToArray(),
            Enumerable.Range(1, pixels.Length).Select(i => 4 * i).ToArray(),
            Enumerable.Range(1, pixels.Length).ToArray());
    }
}
