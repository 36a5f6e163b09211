using System.Text;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Tests;

public sealed class PointTableTests
{
    [Theory]
    [InlineData("x,y\n1.5,2\n-3,4e2\n")]
    [InlineData("x,y\r\n1.5,2\r\n-3,400")]
    [InlineData("x,y\r1.5,2\r-3,400\r")]
    [InlineData("Y;X\n2;1.5\n400;-3\n")]
    [InlineData("x\ty\t\n1.5\t2\n-3\t400\t\n")]
    [InlineData("\n,,\n ,Area,X,Y\n1,9,1.5,2\n,,,\n\n2,9,-3,400\n")]
    [InlineData("\"x\", \"y\"\n\"1.5\", 2 \n-3,\"400\"\n")]
    [InlineData("name,x,y\n\"a, \"\"b\"\"\nc\",1.5,2\n,-3,400\n")]
    [InlineData("BMI, kg;x;y\n1,5;1.5;2\n2,5;-3;400\n")]
    [InlineData("1.5,2\n-3,400\n")]
    [InlineData("1,5;2\n-3;400\n")]
    [InlineData("  1.5   2\n-3 400 \n")]
    [InlineData("# x y\n1.5 2\n-3 400\n")]
    [InlineData("x|y\n1,5|2\n-3|400\n")]
    [InlineData("x,y\n\"1,5\",2\n-3,400\n")]
    [InlineData("sep=;\nNuclei, day 2\n\nx;y\nµm;µm\n1,5;2\n-3;400\n")]
    [InlineData("```csv\nx,y\n1.5,2\n-3,400\n```\n")]
    [InlineData(" ,XM,YM,X,Y\n1,0,0,1.5,2\n2,0,0,-3,400\n")]
    [InlineData("Label,XM,YM\na.tif:1,1.5,2\na.tif:2,-3,400\n")]
    [InlineData("Image\tCentroid X µm\tCentroid Y µm\na\t1.5\t2\na\t-3\t400\n")]
    [InlineData("ImageNumber,Nuclei_AreaShape_Center_X,Nuclei_AreaShape_Center_Y\n1,1.5,2\n1,-3,400\n")]
    [InlineData("LOCATION_CENTER_Y,LOCATION_CENTER_X\n2,1.5\n400,-3\n")]
    [InlineData("index,axis-0,axis-1,axis-2\n0,7,2,1.5\n1,8,400,-3\n")]
    [InlineData("label,centroid-0,centroid-1\n1,2,1.5\n2,400,-3\n")]
    [InlineData("dish,x,y\n5\" wide,1.5,2\n6\" wide,-3,400\n")]
    [InlineData("5\",x,y\n\"a, b\",1.5,2\n2\"x3\" or 4\",-3,400\n")]
    [InlineData("Y,X, \n2,1.5,1\n400,-3,2\n")]
    [InlineData("id,x,y\n-,-,-\n1,1.5,2\n2,-3,400\n")]
    public void ReadsTheSamePointsFromEveryLayout(string table) => AssertPoints(Encoding.UTF8.GetBytes(table));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void ReadsTheSamePointsFromEveryEncoding(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertPoints([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("x,café,y\n1.5,é,2\n-3,µ,400\n")]);
    }

    [Theory]
    [InlineData("")]
    [InlineData(" \n\n")]
    [InlineData("x,y\n")]
    public void ATableWithoutRowsHasNoPoints(string table) => Assert.True(PointTableReader.Read(Encoding.UTF8.GetBytes(table), new ReadOptions(), _ => { }).X.IsEmpty);

    [Theory]
    [InlineData("x,y\n1,2\n\n3,abc\n", "Line 4, column 2: y is 'abc'")]
    [InlineData("x,y\r\n1,2\r\n,4\r\n", "Line 3, column 1: x is empty")]
    [InlineData("x,y,note\r\n1,2,\"a\r\nb\"\r\n3,?,c\r\n", "Line 4, column 2")]
    [InlineData("x,y\nNaN,2\n", "x is 'NaN'")]
    [InlineData("x,y\n1,1e999\n", "y is '1e999'")]
    [InlineData("x,y\n1,5,2,5\n", "Line 2: the header has 2 columns but this row has 4")]
    [InlineData("id,x,y,area\n1,2,3\n", "Line 2: the header has 4 columns but this row has 3")]
    [InlineData("x,y,dish\n1,2,\"open\n3,4,6\" wide\n", "Line 2, column 3: a quotation mark")]
    [InlineData("x,y,dish\n1,2,\"open\n3,4,\"b\"\n", "Line 2, column 3: a quotation mark")]
    [InlineData("x,y,\"5\n1,2,a\n", "Line 1, column 3: a quotation mark")]
    [InlineData("x,y,X\n1,2,3\n", "Columns 1 ('x') and 3 ('X')")]
    [InlineData("PK\u0003\u0004\0\0", "neither")]
    [InlineData("x;y\n1,5;1.234\n", "mix decimal points and commas")]
    [InlineData("x\ty\n1,234\t987\n", "thousands separator")]
    [InlineData("x;y\n1.2.3;4\n", "not a finite number")]
    [InlineData("1,2,3\n4,5,6\n", "--x and --y")]
    [InlineData("area,mean\n4,5\n", "The columns are 'area', 'mean'")]
    [InlineData("?,2\n3,4\n", "Line 1, column 1")]
    [InlineData("1,2\nx,y\n3,4\n", "Line 1 looks like a point")]
    [InlineData("ImageNumber,x,y\n1,1,2\n2,3,4\n", "--where ImageNumber=1, or take all rows with --where ImageNumber=*")]
    [InlineData("Label,x,y\na.tif:1,1,2\nb.tif:1,3,4\n", "--where Label=a.tif")]
    [InlineData("lat,lon\n91,0\n", "Line 2, column 1: the latitude")]
    [InlineData("lat,lon\n0,-181\n", "Line 2, column 2: the longitude")]
    [InlineData("X,Y,lat,lon\n1,2,2,1\n", "--x lon --y lat")]
    [InlineData("x (mm),y (px)\n1,2\n", "different units")]
    [InlineData("x,y,\n1,5,2,\n", "the header has 2 columns but this row has 4")]
    [InlineData("id,x,y\n1,-,-\n", "Line 2, column 2")]
    public void RefusesWhatItCouldMisread(string table, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => PointTableReader.Read(Encoding.UTF8.GetBytes(table), new ReadOptions(), _ => { })).Message);

    [Fact]
    public void WrittenPointsReadBackExactly()
    {
        double[] x = [0.1 + 0.2, double.MaxValue, 5e-324], y = [-1.0 / 3, 1e22, 123456789.123456789];
        using var stream = new MemoryStream();
        SpecimenFile.WriteCsv(stream, new PointSet(x, y));
        PointSet read = PointTableReader.Read(stream.ToArray(), new ReadOptions(), _ => { });
        Assert.Equal(x, read.X.ToArray());
        Assert.Equal(y, read.Y.ToArray());
    }

    private static void AssertPoints(byte[] content)
    {
        PointSet points = PointTableReader.Read(content, new ReadOptions(), _ => { });
        Assert.Equal([1.5, -3], points.X.ToArray());
        Assert.Equal([2, 400], points.Y.ToArray());
    }
}
