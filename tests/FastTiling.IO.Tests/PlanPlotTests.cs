using System.Xml.Linq;
using NetVips;

namespace FastTiling.IO.Tests;

public sealed class PlanPlotTests
{
    [Theory]
    [InlineData(false, "rect")]
    [InlineData(true, "circle")]
    public void TheSvgHasAShapeForEachTile(bool circle, string element)
    {
        var plan = new PlanDocument(circle ? TileShape.Circle(4) : TileShape.Rectangle(4, 3), new Position[] { new(0, 0), new(10, 5) });
        XElement tiles = Group(Svg(new PointSet(new double[] { 0, 10 }, new double[] { 0, 5 }), plan), "tiles");
        Assert.Equal([element, element], tiles.Elements().Select(shape => shape.Name.LocalName));
    }

    [Fact]
    public void ThePngShowsSpecimenAndTileWhereTheyAre()
    {
        // The specimen is the top-left pixel of 2 x 2, and the tile covers the top row.
        var plan = new PlanDocument(TileShape.Rectangle(2, 1), new Position[] { new(1, 0.5) });
        using var stream = new MemoryStream();
        PlanPlot.WritePng(stream, new MaskImage([1, 0, 0, 0], 2, 2), plan);

        using Image picture = Image.NewFromBuffer(stream.ToArray());
        double Green(int column, int row) => picture.Getpoint(picture.Width * (1 + 2 * column) / 4, picture.Height * (1 + 2 * row) / 4)[1];
        Assert.InRange(Green(0, 0), 0, 100);
        Assert.InRange(Green(1, 0), 200, 250);
        Assert.Equal(255, Green(0, 1));
    }

    [Theory]
    [InlineData(1e9)]
    [InlineData(double.MaxValue)]
    public void FarOutliersStayInABoundedPicture(double far)
    {
        var plan = new PlanDocument(TileShape.Square(1), new Position[] { new(-far, 0), new(far, 0) });
        XElement svg = Svg(new PointSet(new[] { -far, far }, new double[2]), plan);
        Assert.InRange((int)svg.Attribute("width")!, 1600, 1700);
        foreach (string layer in (string[])["specimen", "tiles"])
            Assert.Equal(2, Group(svg, layer).Elements().First().Attribute("d")!.Value.Count(c => c == 'M'));
    }

    [Fact]
    public void OnePixelOfALargeMaskIsStillDrawn()
    {
        var pixels = new byte[100_000 * 2];
        pixels[^1] = 1;
        XElement svg = Svg(new MaskImage(pixels, 100_000, 2), new PlanDocument(TileShape.Square(5), default));
        Assert.InRange((int)svg.Attribute("width")!, 1600, 1700);
        Assert.Single(Group(svg, "specimen").Elements());
    }

    [Fact]
    public void AnEmptyPlanIsABlankPicture() =>
        Assert.Empty(Group(Svg(new PointSet(default, default), new PlanDocument(TileShape.Square(5), default)), "specimen").Elements());

    private static XElement Svg(SpecimenData specimen, PlanDocument plan)
    {
        using var stream = new MemoryStream();
        PlanPlot.WriteSvg(stream, specimen, plan);
        stream.Position = 0;
        return XElement.Load(stream);
    }

    private static XElement Group(XElement svg, string id) => svg.Elements().Single(group => (string?)group.Attribute("id") == id);
}
