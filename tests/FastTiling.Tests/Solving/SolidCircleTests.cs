namespace FastTiling.Tests.Solving;

public class SolidCircleTests
{
    [Theory]
    [InlineData(400, 300, 60)]
    [InlineData(300, 400, 60)]
    [InlineData(256, 256, 50)]
    [InlineData(333, 127, 41)]
    [InlineData(150, 110, 21.5)]
    [InlineData(900, 700, 200)]
    [InlineData(700, 640, 33)]
    public void CirclesNeverLoseToACentredHoneycomb(int width, int height, double diameter)
    {
        var solid = MaskProblem.Of(width, height, TileShape.Circle(diameter), (_, _) => true);
        Position[] tiles = solid.Solve(TilingMethod.Search);
        int honeycomb = Math.Min(Honeycomb(width, height, diameter / 2), Honeycomb(height, width, diameter / 2));
        Assert.InRange(tiles.Length, 1, honeycomb);
        Assert.Equal(0, CoverageVerifier.Verify(solid.Specimen, solid.Tile, tiles).Uncovered);
    }

    [SeededProperty(MaxTest = 3)]
    public void ARingIsCoveredAlikeOnAnyNumberOfThreads(Random random)
    {
        MaskProblem ring = Ring(random.Next(40, 70), 14 + (10 * random.NextDouble()));
        var options = new TilingOptions { Threads = 1, Seed = (ulong)random.Next() };
        Position[] tiles = ring.Solve(options);
        Assert.Equal(0, ring.Check(tiles).Uncovered);
        Assert.Equal(tiles, ring.Solve(options with { Threads = 3 }));
    }

    [Fact]
    public void RelaxedCirclesKeepToTheTravelLimits()
    {
        var solid = MaskProblem.Of(160, 120, TileShape.Circle(24), (_, _) => true);
        Position[] tiles = solid.Solve(new TilingOptions { Limits = new TravelLimits(7, 7, 153, 113) });
        Assert.Equal(0, solid.Check(tiles).Uncovered);
        Assert.All(tiles, tile => Assert.True(tile.X is >= 7 and <= 153 && tile.Y is >= 7 and <= 113));
    }

    [Fact]
    public void ALimitOfAsManyTilesAsThePlanHasKeepsItWhole()
    {
        MaskProblem ring = Ring(60, 20);
        Position[] tiles = ring.Solve(TilingMethod.Search);
        Assert.Equal(tiles, ring.Solve(new TilingOptions { MaxTiles = tiles.Length }));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(45)]
    [InlineData(110)]
    public void ACancelledSearchStillCovers(int milliseconds)
    {
        MaskProblem ring = Ring(70, 16);
        using var source = new CancellationTokenSource(milliseconds);
        Assert.Equal(0, ring.Check(ring.Solve(new TilingOptions { CancellationToken = source.Token })).Uncovered);
    }

    private static MaskProblem Ring(int radius, double diameter) => MaskProblem.Of(
        2 * radius,
        2 * radius,
        TileShape.Circle(diameter),
        (x, y) => double.Hypot(x - radius, y - radius) / radius is > 0.3 and < 1);

    /// <summary>The fewest whole hexagons in rows along the width, with a hexagon or a side in the middle.</summary>
    private static int Honeycomb(double width, double height, double radius)
    {
        // Rows cover as far as the hexagons' upright sides reach, half a radius past the outer centres.
        int rows = (int)Math.Ceiling((height - radius) / (1.5 * radius)) + 1;
        double steps = width / (Math.Sqrt(3) * radius);
        int odd = (2 * (int)Math.Ceiling((steps - 1) / 2)) + 1;
        int even = 2 * (int)Math.Ceiling(steps / 2);
        return ((rows + 1) / 2 * Math.Min(odd, even)) + (rows / 2 * Math.Max(odd, even));
    }
}
