using FastTiling.Verification;

namespace FastTiling.Tests.Verification;

public class PolygonCoverTests
{
    [Theory]
    [InlineData(0.49, true)]
    [InlineData(0.51, false)]
    public void ASlantedStripIsJudgedByItsOwnOutline(double halfWidth, bool covered)
    {
        // Neighbouring squares on the diagonal share a corner 0.5 wide, where the strip must pass.
        Position[] strip = [new(-halfWidth, 0), new(halfWidth, 0), new(30 + halfWidth, 30), new(30 - halfWidth, 30)];
        Position[] stairs = [.. Enumerable.Range(0, 21).Select(i => new Position(1.5 * i, 1.5 * i))];

        Assert.Equal(covered, new PolygonCover(GrownTile.Of(TileShape.Square(2))).Covers(strip, stairs));
    }

    [Theory]
    [InlineData(5, true)]
    [InlineData(4.999, false)]
    public void CirclesOnARightTrianglesCornersMustReachTheMiddleOfItsLongSide(double diameter, bool covered)
    {
        Position[] triangle = [new(0, 0), new(4, 0), new(0, 3)];

        Assert.Equal(covered, new PolygonCover(GrownTile.Of(TileShape.Circle(diameter))).Covers(triangle, triangle));
    }
}
