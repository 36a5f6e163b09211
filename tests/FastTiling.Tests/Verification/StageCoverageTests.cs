using FastTiling.Verification;

namespace FastTiling.Tests.Verification;

/// <summary>The verifiers under a calibration, margin, overlap and limits.</summary>
public class StageCoverageTests
{
    private static readonly MaskProblem Solid = MaskProblem.Of(20, 10, TileShape.Square(10), (_, _) => true);

    [SeededProperty(MaxTest = 200)]
    public void EachPixelIsJudgedAsItsOwnParallelogram(Random random) => AssertEachPixelIsJudgedAlone(Scene(random));

    /// <summary>One zero in the matrix, or axes of equal length, must not pass for an upright tile.</summary>
    [SeededProperty(MaxTest = 200)]
    public void EachPixelIsJudgedAloneUnderAShear(Random random)
    {
        (double a, double b) = random.Pick((0.6, 0.8), (-0.8, 0.6), (0.5, -1.3));
        double c = random.Pick(1, 0.4, 2);
        AssertEachPixelIsJudgedAlone(Scene(random, random.Pick(
            Calibration.FromAffine(c, a, 0, b), Calibration.FromAffine(b, 0, a, c), Calibration.FromAffine(0, b, c, a), Calibration.FromAffine(a, c, b, 0))));
    }

    [Theory]
    [InlineData(1e308, 0)]
    [InlineData(0, -1e308)]
    public void APointThatOverflowsOnTheStageIsRefused(double x, double y)
    {
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(2, 2) };

        Assert.Throws<ArgumentException>(() => CoverageVerifier.Verify(Specimen.FromPoints([x], [y]), TileShape.Square(1), [default], options));
    }

    /// <summary>A line under two pixels long has middles in every pixel, and a longer one only in the inner two.</summary>
    [Theory]
    [InlineData(3, 3, 4)]
    [InlineData(1.9, 0, 16)]
    [InlineData(0, 2.1, 8)]
    public void WithNoTilesEveryPixelThatHoldsTheMiddleOfAPatchIsAMiss(double overlapX, double overlapY, int misses)
    {
        var mask = MaskProblem.Of(4, 4, TileShape.Square(10), (_, _) => true);

        Assert.Equal(misses, CoverageVerifier.Verify(mask.Specimen, mask.Tile, [], new() { OverlapX = overlapX, OverlapY = overlapY }).OverlapMisses);
    }

    [Fact]
    public void PointsAreMappedAndMissesComeBackInInputCoordinates()
    {
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(2, 2, new(100, 50), flipX: true), Margin = 1 };
        CoverageReport report = CoverageVerifier.Verify(Specimen.FromPoints([2, 2.25], [0.0, 0]), TileShape.Square(10), [new(100, 50)], options);

        Assert.Equal((1, new Position(2.25, 0)), (report.Uncovered, report.FirstUncovered));
    }

    [Fact]
    public void ACoverThatBreaksTheLimitsOrTheOverlapIsNotValid()
    {
        static CoverageReport Check(TilingOptions options) => CoverageVerifier.Verify(Solid.Specimen, Solid.Tile, [new(5, 5), new(15, 5)], options);

        Assert.True(Check(new() { Limits = new(5, 5, 15, 5) }).IsValid);
        Assert.True(Check(new() { Limits = new(5, 5, 14.9, 5) }) is { IsCovered: true, IsValid: false, CentresOutsideLimits: 1 });
        Assert.True(Check(new() { OverlapY = 2 }).IsValid);
        Assert.True(Check(new() { OverlapX = 2 }) is { IsCovered: true, IsValid: false, OverlapMisses: > 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Check(new() { Margin = -1 }));
        Assert.Throws<ArgumentException>(() => Check(new() { OverlapX = 10 }));
    }

    [Theory]
    [InlineData(2, 1, 0)]
    [InlineData(2, 0, 0)]
    [InlineData(0, 2, 90)]
    public void ACertificatePointCountsForTheOverlapOnlyWithItsWholePatch(double overlapX, double overlapY, double degrees)
    {
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(0.5, 0.5, rotationDegrees: degrees), OverlapX = overlapX, OverlapY = overlapY };
        double y = Math.Min(overlapX, overlapY);
        int Bound(double x, double side) => BoundVerifier.Verify(Solid.Specimen, TileShape.Square(side), [new(x, y, 1), new(18, y, 1)], options);

        Assert.Equal((1, 2), (Bound(2 - 1e-10, 10), Bound(2, 9.9)));
        Assert.Equal(1, Bound(2 - 1e-8, 9.9));
    }

    private static void AssertEachPixelIsJudgedAlone((MaskProblem, TilingOptions, Position[]) scene)
    {
        (MaskProblem mask, TilingOptions options, Position[] tiles) = scene;
        var exact = new PolygonCover(GrownTile.Of(options.InsideMargin(mask.Tile)));
        var listed = new List<Position>();
        CoverageVerifier.Verify(mask.Specimen, mask.Tile, tiles, options, listed.Add);

        Assert.Equal(Pixels(mask).Where(p => mask.Pixels[(int)p.Y, (int)p.X] != 0 && !exact.Covers(Outline(p, options.Calibration), tiles)), listed);
    }

    /// <summary>A holed mask under a grid of tiles that just meet, some of them moved.</summary>
    private static (MaskProblem Mask, TilingOptions Options, Position[] Tiles) Scene(Random random, Calibration? map = null)
    {
        double scale = 0.5 + random.NextDouble(), width = 10 + (9 * random.NextDouble());
        TileShape tile = random.Next(3) == 0 ? TileShape.Circle(width) : TileShape.Rectangle(width, 10 + (9 * random.NextDouble()));
        var options = new TilingOptions
        {
            Calibration = map ?? Calibration.FromPixelSize(
                scale, random.Pick(scale, 0.9), new(-300, 7000), random.Next(2) == 0, random.Next(2) == 0, random.Pick(0, 90, 2, 360 * random.NextDouble())),
            Margin = random.Pick(0, 0.7),
        };
        var mask = MaskProblem.Of(random.Next(1, 140), random.Next(1, 25), tile, (_, _) => random.Next(40) > 0);
        TileShape inner = options.InsideMargin(tile);
        double pitch = tile.IsCircle ? 0.71 : 1;
        IEnumerable<Position> grid = Pixels(mask).Select(options.Calibration.ToStage)
            .Select(p => new Position(Math.Round(p.X / pitch / inner.Width) * pitch * inner.Width, Math.Round(p.Y / pitch / inner.Height) * pitch * inner.Height));
        return (mask, options, [.. grid.Distinct().Select(p => random.Next(4) > 0 ? p : new(p.X + random.Pick(1e-3, -0.4, 3), p.Y + random.Pick(0, 1e-3, -2)))]);
    }

    private static IEnumerable<Position> Pixels(MaskProblem mask) => Enumerable.Range(0, mask.Pixels.Length).Select(i => new Position(i % mask.Width, i / mask.Width));

    private static Position[] Outline(Position p, Calibration map) =>
        [map.ToStage(p), map.ToStage(new(p.X + 1, p.Y)), map.ToStage(new(p.X + 1, p.Y + 1)), map.ToStage(new(p.X, p.Y + 1))];
}
