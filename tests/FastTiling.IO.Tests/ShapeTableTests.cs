using System.Text;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Tests;

public sealed class ShapeTableTests
{
    private const string Napari = "index,shape-type,vertex-index,axis-0,axis-1\n";
    private const string Selections = "#Selection names:,\"A, B\"\n\"#Areas (µm^2): 2, 2\"\nSelection,X,Y\n";

    [Theory]
    [InlineData("#Selection name: A\n#Area (µm^2): 2\nX,Y\n0,0\n2,0\n0,2\n0,0\n", new[] { 3 })]
    [InlineData(Selections + "A,0,0\nA,2,0\nA,0,2\nB,5,5\nB,7,5\nB,5,7\nB,5,5\n", new[] { 3, 6 })]
    [InlineData(Selections + "A,0,0\nA,2,0\nA,0,2\nA,0,0\nA,-2,0\nA,0,-2\n", new[] { 3, 6 })]
    [InlineData(Selections + "A,0,0\nA,2,0\nA,0,2\nA,0,0\nA,5,5\nA,7,5\nA,5,7\nA,5,5\nTotal,9,9\n", new[] { 3, 6 })]
    public void XeniumSelectionsAreRegions(string table, int[] ringEnds)
    {
        var read = Reading.Of(table);
        Assert.Equal(ringEnds, read.Regions.RingEnds.ToArray());
        Assert.Equal(ringEnds.Length, read.Regions.PolygonEnds.Length);
        Assert.Equal([0, 2, 0], read.Regions.X[..3].ToArray());
        Assert.Equal((LengthUnit.Micrometre, 0), (read.Specimen.Unit, read.Warnings.Count));
    }

    [Theory]
    [InlineData("polygon", "0,1 0,5 4,3", new double[] { 1, 5, 3 })]
    [InlineData("rectangle", "0,1 0,5 4,5 4,1", new double[] { 1, 5, 5, 1 })]
    [InlineData("rectangle", "0,1 4,5", new double[] { 1, 5, 5, 1 })]
    [InlineData("line", "0,1 4,5", new double[] { 1, 5 })]
    [InlineData("path", "0,1 0,5 4,3 4,9", new double[] { 1, 5, 3, 9, 3, 5 })]
    public void NapariShapesAreRegions(string type, string vertices, double[] x) =>
        Assert.Equal(x, Reading.Of(Shape(type, vertices)).Regions.X.ToArray());

    [Theory]
    [InlineData("10,0 10,100 50,100 50,0", 50, 0, 0, 20)]
    [InlineData("30,50 20,50", 50, 0, 0, 20)]
    [InlineData("-13,24 67,84 73,76 -7,16", 30, 40, -4, 3)]
    public void AnEllipseIsEnclosedTightly(string vertices, double ux, double uy, double vx, double vy)
    {
        PolygonSet regions = Reading.Of(Shape("ellipse", vertices)).Regions;

        // Measured in half axes from the centre, (50, 30), the ellipse is the unit circle.
        (double A, double B)[] ring = [.. regions.X.ToArray().Zip(regions.Y.ToArray(), (x, y) => (
            ((x - 50) * ux + (y - 30) * uy) / (ux * ux + uy * uy),
            ((x - 50) * vx + (y - 30) * vy) / (vx * vx + vy * vy)))];
        double turned = 0;
        foreach (((double a, double b), (double c, double d)) in ring.Zip(ring.Skip(1).Append(ring[0])))
        {
            Assert.InRange(double.Hypot(a, b), 1, 1.001);
            Assert.InRange(Math.Abs(a * d - b * c) / double.Hypot(c - a, d - b), 1 - 1e-12, 1.001);
            turned += Math.Asin((a * d - b * c) / double.Hypot(a, b) / double.Hypot(c, d));
        }

        Assert.Equal(2 * Math.PI, Math.Abs(turned), 9);
    }

    [Fact]
    public void ShapesAreChosenAndMayBeInDegrees()
    {
        const string Table = Napari + "0,line,0,0,1\n0,line,1,0,2\n1,line,0,0,3\n1,line,1,0,4\n";
        Assert.Equal([2, 4], Reading.Of(Table).Regions.RingEnds.ToArray());
        Assert.Equal([3, 4], Reading.Of(Table, new() { Where = [("index", "1")] }).Regions.X.ToArray());
        Assert.True(Reading.Of(Table, new() { Geographic = true }).Regions.IsInDegrees);
    }

    [Theory]
    [InlineData(Napari + "0,star,0,1,2\n", "Line 2: 'star' is not")]
    [InlineData(Napari + "0,ellipse,0,1,2\n", "wrong number of vertices")]
    [InlineData(Napari + "0,polygon,0,1,2\n0,polygon,2,1,2\n", "Line 3 neither starts")]
    [InlineData(Napari + "0,polygon,0,1,2\n1,polygon,1,1,2\n", "Line 3 neither starts")]
    [InlineData(Napari + "0,ellipse,0,0,0\n0,ellipse,1,9,9\n0,ellipse,2,0,9\n0,ellipse,3,9,0\n", "corners of a box")]
    [InlineData(Selections + "A,0,0\nB,1,1\nA,2,0\n", "Line 6: the selection 'A' starts a second time")]
    [InlineData(Selections + "A,0,0\n,1,1\n", "no name")]
    [InlineData(Selections + "A,0,0\nA,1,1\n", "fewer than 3 corners")]
    [InlineData("xmin,ymin,xmax,ymax\n1,2,3,4\n", "seems to hold boxes")]
    public void BrokenShapesAreRefused(string table, string message) =>
        Assert.Contains(message, Reading.Refusal(table));

    [Theory]
    [InlineData("X,Y,W,H", "boxes")]
    [InlineData("X,Y,BX,BY,Width,Height", "boxes")]
    [InlineData("centroid-0,centroid-1,bbox-0,bbox-1,bbox-2,bbox-3", "boxes")]
    [InlineData("x,y,x_min,y_min,x_max,y_max", "boxes")]
    [InlineData("Location_Center_X,Location_Center_Y,AreaShape_BoundingBoxMinimum_X,AreaShape_BoundingBoxMinimum_Y," +
        "AreaShape_BoundingBoxMaximum_X,AreaShape_BoundingBoxMaximum_Y", "boxes")]
    [InlineData("Selection,X,Y", "shapes")]
    [InlineData("vertex-index,axis-0,axis-1", "shapes")]
    public void ColumnsOfMoreThanAPointGetAWarning(string header, string warning)
    {
        var read = Reading.Of($"{header}\n{string.Join(',', header.Split(',').Select(_ => 1))}\n");
        Assert.Equal(1, read.Points.X.Length);
        Assert.Contains(warning, Assert.Single(read.Warnings));
    }

    [Fact]
    public void AsPositionsTheCornersAreReadWithAWarning()
    {
        List<string> warnings = [];
        PointSet corners = PointTableReader.Read(Encoding.UTF8.GetBytes(Shape("line", "0,1 4,5")), new(), warnings.Add);
        Assert.Equal([1, 5], corners.X.ToArray());
        Assert.Contains("corners of napari shapes", Assert.Single(warnings));
    }

    private static string Shape(string type, string vertices) =>
        Napari + string.Concat(vertices.Split(' ').Select((vertex, i) => $"0,{type},{i},{vertex}\n"));
}
