using CommunityToolkit.HighPerformance;
using FsCheck;
using FsCheck.Xunit;

namespace FastTiling.Tests.Verification;

public class MaskCoverageTests
{
    [Property(Replay = "(3,5)", MaxTest = 300)]
    public void EveryMaskLayoutAgreesWithTheOracle(DoNotSize<int> seed, bool circle)
    {
        var random = new Random(seed.Item);
        double size = random.GetItems([0.4, 1, 2.5, 7, 10.8, 90], 1)[0];
        TileShape tile = circle ? TileShape.Circle(size) : TileShape.Rectangle(size, random.GetItems([0.6, 2, 3.3], 1)[0]);
        int width = size < 2 ? random.Next(1, 8) : random.GetItems([5, 63, 64, 65, 128, 139], 1)[0], height = random.Next(1, 7);
        byte[,] mask = RandomMask(random, width, height);
        Position[] tiles = FlawedLattice(random, tile, width, height);

        CoverageReport expected = CoverageOracle.Mask(mask, tile, tiles);

        Assert.Equal(expected, CoverageVerifier.Verify(Strided(mask), tile, tiles));
        Assert.Equal(expected, CoverageVerifier.Verify(Packed(mask, BitOrder.LeastSignificantFirst), tile, tiles));
        Assert.Equal(expected, CoverageVerifier.Verify(Packed(mask, BitOrder.MostSignificantFirst), tile, tiles));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1.99e-6, 0)]
    [InlineData(2.01e-6, 10)]
    public void AHairlineGapCountsOnceItExceedsBothTolerances(double gap, int uncovered)
    {
        TileShape tile = TileShape.Square(10.8);
        double second = 5.4 + 10.8 * (1 + gap);

        Assert.Equal(uncovered, CoverageVerifier.Verify(Solid(21, 10), tile, [new(5.4, 5), new(second, 5)]).Uncovered);
        Assert.Equal(uncovered, CoverageVerifier.Verify(Solid(10, 21), tile, [new(5, 5.4), new(5, second)]).Uncovered);
    }

    [Theory]
    [InlineData(0.99e-6, true)]
    [InlineData(1.01e-6, false)]
    public void TheHoleBetweenThreeCirclesInsideOnePixelIsFound(double excess, bool covered)
    {
        double distance = 20 * (0.5 + excess);
        Position[] tiles = [.. Enumerable.Range(0, 3).Select(i => 0.2 + i * Math.Tau / 3)
            .Select(angle => new Position(0.37 + distance * Math.Cos(angle), 0.61 + distance * Math.Sin(angle)))];

        Assert.Equal(covered, CoverageVerifier.Verify(Solid(1, 1), TileShape.Circle(20), tiles).IsCovered);
    }

    [Fact]
    public void TheHoleInAPinwheelOfSquaresIsFound()
    {
        Position[] tiles = [new(-0.4, -0.6), new(1.6, -0.4), new(1.4, 1.6), new(-0.6, 1.4)];

        Assert.False(CoverageVerifier.Verify(Solid(1, 1), TileShape.Square(2), tiles).IsCovered);
        Assert.True(CoverageVerifier.Verify(Solid(1, 1), TileShape.Square(2.2), tiles).IsCovered);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void OneMissingTileAmongThousandsInAPixelIsFound(bool circle)
    {
        TileShape tile = circle ? TileShape.Circle(0.01 * Math.Sqrt(2)) : TileShape.Square(0.01);
        List<Position> tiles = [.. Enumerable.Range(0, 200 * 100).Select(i => new Position(0.01 * (i % 200 + 0.5), 0.01 * (i / 200 + 0.5)))];
        Assert.True(CoverageVerifier.Verify(Solid(2, 1), tile, [.. tiles]).IsCovered);

        tiles.RemoveAt(37 * 200 + 150);

        Assert.Equal(
            new CoverageReport { Points = 2, Uncovered = 1, UncoveredWorth = 1, FirstUncovered = new Position(1, 0) },
            CoverageVerifier.Verify(Solid(2, 1), tile, [.. tiles]));
    }

    [Fact]
    public void ExtremeTilesAreJudgedRightly()
    {
        Assert.Equal(0, CoverageVerifier.Verify(Solid(70, 2), TileShape.Circle(1e100), [new(1e99, -1e99)]).Uncovered);
        Assert.Equal(140, CoverageVerifier.Verify(Solid(70, 2), TileShape.Square(1e100), [new(1e300, 0), new(0, -1e300)]).Uncovered);
        Assert.Equal(140, CoverageVerifier.Verify(Solid(70, 2), TileShape.Square(1e-100), [new(0.5, 0.5), default]).Uncovered);
    }

    [Fact]
    public void EmptyMasksNeedNoTiles()
    {
        Assert.Equal(default, CoverageVerifier.Verify(Specimen.FromMask(default), TileShape.Square(1), []));
        Assert.Equal(default, CoverageVerifier.Verify(Specimen.FromMask(new byte[3, 70]), TileShape.Square(1), []));
        Assert.Equal(default, CoverageVerifier.Verify(Specimen.FromPackedMask(new byte[,] { { 255 } }, 0, default), TileShape.Square(1), []));
    }

    private static byte[,] RandomMask(Random random, int width, int height)
    {
        var mask = new byte[height, width];
        for (int y = 0; y < height; y++)
        {
            double density = random.GetItems([0, 0.1, 0.7, 1, 1], 1)[0];
            for (int x = 0; x < width; x++)
                mask[y, x] = (byte)(random.NextDouble() < density ? random.Next(1, 256) : 0);
        }

        return mask;
    }

    /// <summary>A cover, or nearly one: seams and small holes are where a verifier goes wrong.</summary>
    private static Position[] FlawedLattice(Random random, TileShape tile, int width, int height)
    {
        double pitch = (tile.IsCircle ? Math.Sqrt(0.5) : 1) * random.GetItems([0.6, 0.9, 1, 1.02], 1)[0];
        double jitter = random.GetItems([0, 0.02, 0.3], 1)[0], dropped = random.GetItems([0, 0, 0.1, 0.9], 1)[0];
        var tiles = new List<Position>();
        for (double y = -random.Next(4) / 2.0; y < height + tile.Height; y += pitch * tile.Height)
        {
            for (double x = -random.Next(4) / 2.0; x < width + tile.Width; x += pitch * tile.Width)
            {
                var centre = new Position(x + jitter * tile.Width * random.NextDouble(), y + jitter * tile.Height * random.NextDouble());
                if (random.NextDouble() >= dropped)
                    tiles.AddRange(Enumerable.Repeat(centre, random.Next(10) == 0 ? 2 : 1));
            }
        }

        Position[] shuffled = [.. tiles];
        random.Shuffle(shuffled);
        return shuffled;
    }

    private static Specimen Solid(int width, int height) =>
        Specimen.FromMask(new ReadOnlySpan2D<byte>(SetBytes(width * height), height, width));

    private static Specimen Strided(byte[,] mask)
    {
        int height = mask.GetLength(0), width = mask.GetLength(1);
        var rows = new Span2D<byte>(SetBytes((width + 3) * height), 0, height, width, 3);
        mask.AsSpan2D().CopyTo(rows);
        return Specimen.FromMask(rows);
    }

    /// <summary>Every bit past the width is set, in the row's bytes and between the rows.</summary>
    private static Specimen Packed(byte[,] mask, BitOrder order)
    {
        int height = mask.GetLength(0), width = mask.GetLength(1), rowBytes = width / 8 + 2;
        var rows = new Span2D<byte>(SetBytes((rowBytes + 1) * height), 0, height, rowBytes, 1);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (mask[y, x] == 0)
                    rows[y, x / 8] ^= (byte)(order == BitOrder.LeastSignificantFirst ? 1 << (x % 8) : 128 >> (x % 8));
            }
        }

        return Specimen.FromPackedMask(rows, width, order);
    }

    private static byte[] SetBytes(int count) => [.. Enumerable.Repeat(byte.MaxValue, count)];
}
