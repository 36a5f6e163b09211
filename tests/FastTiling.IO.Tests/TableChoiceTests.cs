using System.Text;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Tests;

public sealed class TableChoiceTests
{
    private const string TwoImages = "Image,x,y\n1,10,0\n2,20,0\n2.0,30,0\n";
    private readonly List<string> warnings = [];

    [Theory]
    [InlineData("id,east,north\n7,1,2\n", "EAST", "north", "x is 'east', y is 'north'")]
    [InlineData("id,east,north\n7,1,2\n", "2", "north", "x is 'east', y is 'north'")]
    [InlineData("Title\nid;east;north\n7;1;2\n", "2", "3", "x is 'east', y is 'north'")]
    [InlineData("a,2,1\n", "3", "2", "no header, x is column 3, y is column 2")]
    public void ColumnsAreChosenByNameOrNumber(string table, string x, string y, string rule)
    {
        PointSet points = Read(table, new() { XColumn = x, YColumn = y });
        Assert.Equal((1, 2, rule), (Assert.Single(points.X.ToArray()), points.Y.Span[0], points.Rule));
    }

    [Theory]
    [InlineData("x", null, "both")]
    [InlineData("x", "2", "same column")]
    [InlineData("0", "1", "counted from 1")]
    [InlineData("2", "9", "no columns '2' and '9'")]
    public void ABadChoiceIsRefused(string x, string? y, string message) => AssertRefused(TwoImages, new() { XColumn = x, YColumn = y }, message);

    [Theory]
    [InlineData("image", "2", new double[] { 20, 30 })]
    [InlineData("Image!", "2", new double[] { 10 })]
    [InlineData("Image", "*", new double[] { 10, 20, 30 })]
    public void WhereChoosesRows(string column, string value, double[] x) => Assert.Equal(x, Read(TwoImages, new() { Where = [(column, value)] }).X.ToArray());

    [Theory]
    [InlineData("Image", "3", "None of the 3 rows")]
    [InlineData("Well", "3", "no column 'Well'")]
    public void AFilterThatFindsNothingIsRefused(string column, string value, string message) => AssertRefused(TwoImages, new() { Where = [(column, value)] }, message);

    [Fact]
    public void RowsWithoutAPositionAreLeftOutOnlyOnRequest()
    {
        const string Table = "n;X;Y\n1;1;2\n2;;\n3;4;\n";
        AssertRefused(Table, new(), "--where X!= --where Y!=");
        Assert.EndsWith("left out 2 of 3 rows", Read(Table, new() { Where = [("X!", ""), ("Y!", "")] }).Rule);
    }

    [Fact]
    public void LongitudeIsX()
    {
        PointSet points = Read("Latitude (deg),Longitude (deg)\n59.5,17.5\n", new());
        Assert.Equal((true, 17.5, 59.5), (points.IsGeographic, points.X.Span[0], points.Y.Span[0]));
    }

    [Theory]
    [InlineData("x;y\n1.234,5;2\n", 1234.5, 0)]
    [InlineData("x;y\n1\u00A0234,5;2\n", 1234.5, 0)]
    [InlineData("x,y\n\"1,234.5\",2\n", 1234.5, 0)]
    [InlineData("x;y\n1,234;2,000\n", 1.234, 0)]
    [InlineData("x;y\n1.234;2\n", 1.234, 1)]
    [InlineData("x\ty\n1,234\t2,000\n", 1.234, 1)]
    public void ADoubtfulDecimalMarkGetsAWarning(string table, double x, int expected) => Assert.Equal((x, expected), (Read(table, new()).X.Span[0], warnings.Count));

    [Fact]
    public void LimitsAreNamed()
    {
        AssertRefused("x,y\r\n" + new string('1', TableText.LongestLine + 1), new(), "Line 2 is longer than the limit");
        AssertRefused(new string('\n', TableText.MostLines) + "1,2", new(), "limit of 25000000 lines");
    }

    [Fact]
    public void DamagedTablesEndInPointsOrClearErrors()
    {
        string[] seeds = [TwoImages, "1 2\n3 4\n", "Title\n\nn;X;Y\n\"a\nb\";1,5;2\nc;1.003,5;4\n", "lat\tlon\r\n1.5\t2\r\n", "axis-0,axis-1\n1,2\n3e2,4\n"];
        ReadOptions[] choices = [new(), new() { XColumn = "2", YColumn = "1" }, new() { Where = [("1", "*")] }];
        ReadOnlySpan<byte> marks = ",;\t| \"\r\n.-e#x1"u8;
        var random = new Random(7);
        int read = 0;
        for (int i = 0; i < 10_000; i++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(seeds[i % seeds.Length])];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, random.Next(2));
                if (random.Next(4) > 0)
                    bytes.Insert(at, random.Next(5) > 0 ? marks[random.Next(marks.Length)] : (byte)random.Next(256));
            }

            try
            {
                PointSet points = PointTableReader.Read([.. bytes], choices[i % choices.Length], warnings.Add);
                Assert.All([.. points.X.Span, .. points.Y.Span], (double value) => Assert.True(double.IsFinite(value)));
                read++;
            }
            catch (InvalidDataException error)
            {
                Assert.DoesNotContain(error.Message, char.IsControl);
            }
        }

        Assert.InRange(read, 1000, 9000);
    }

    private PointSet Read(string table, ReadOptions options) => PointTableReader.Read(Encoding.UTF8.GetBytes(table), options, warnings.Add);

    private void AssertRefused(string table, ReadOptions options, string message) =>
        Assert.Contains(message, Assert.Throws<InvalidDataException>(() => Read(table, options)).Message);
}
