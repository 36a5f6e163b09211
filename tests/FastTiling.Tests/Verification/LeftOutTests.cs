using CommunityToolkit.HighPerformance;

namespace FastTiling.Tests.Verification;

public class LeftOutTests
{
    [Fact]
    public void PointsAreListedInTheirOrderWithRepeats()
    {
        var listed = new List<Position>();
        CoverageReport report = CoverageVerifier.Verify(Specimen.FromPoints([9.5, 0, -7, 9.5], [1.0, 0, 2, 1]), TileShape.Circle(2), [default], onUncovered: listed.Add);

        Assert.Equal([new(9.5, 1), new(-7, 2), new(9.5, 1)], listed);
        Assert.Equal(3, report.Uncovered);
    }

    [Fact]
    public void PixelsAreListedRowByRow()
    {
        const int Width = 150, Height = 4;
        byte[] pixels = [.. Enumerable.Range(0, Width * Height).Select(i => (byte)(i % 7))];
        var listed = new List<Position>();
        CoverageReport report = CoverageVerifier.Verify(
            Specimen.FromMask(new ReadOnlySpan2D<byte>(pixels, Height, Width)), TileShape.Rectangle(21, 2), [new(60, 2)], onUncovered: listed.Add);

        IEnumerable<Position> specimen = Enumerable.Range(0, pixels.Length).Where(i => pixels[i] != 0).Select(i => new Position(i % Width, i / Width));
        Assert.Equal(specimen.Where(pixel => pixel is not { X: >= 50 and < 70, Y: 1 or 2 }), listed);
        Assert.Equal(listed.Count, report.Uncovered);
    }
}
