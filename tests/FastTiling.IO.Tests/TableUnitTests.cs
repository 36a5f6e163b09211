using System.Text;

namespace FastTiling.IO.Tests;

public sealed class TableUnitTests
{
    private static readonly ReadOptions ByNumber = new() { XColumn = "1", YColumn = "2" };
    private static readonly ReadOptions Geographic = new() { Geographic = true };

    [Theory]
    [InlineData("x (mm),y (mm)", LengthUnit.Millimetre, "mm")]
    [InlineData("x_mm,y_mm", LengthUnit.Millimetre, "mm")]
    [InlineData("X [\u00B5m],Y [\u03BCm]", LengthUnit.Micrometre, "µm")]
    [InlineData("X [\u039CM],Y [UM]", LengthUnit.Micrometre, "µm")]
    [InlineData("x\u00B5m,y \u00C2\u00B5m", LengthUnit.Micrometre, "µm")]
    [InlineData("x/micron,y (micrometers)", LengthUnit.Micrometre, "µm")]
    [InlineData("Centroid X px,Centroid Y px", LengthUnit.Pixel, "px")]
    [InlineData("x_m,y_m", LengthUnit.Metre, "m")]
    [InlineData("x (in),y (in)", LengthUnit.Inch, "in")]
    [InlineData("x_ft,y_ft", LengthUnit.Foot, "ft")]
    [InlineData("x,y\nnm,[nm]", LengthUnit.Nanometre, "nm")]
    [InlineData("cm,cm\nx,y", LengthUnit.Centimetre, "cm")]
    public void AUnitIsReadAndShown(string header, LengthUnit unit, string symbol)
    {
        var read = Reading.Of($"{header}\n1.5,2\n");
        Assert.Equal((unit, 1.5), (read.Specimen.Unit, Assert.Single(read.Points.X.ToArray())));
        Assert.Contains($", in {symbol}", read.Specimen.Rule);
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void AMicroSignInALegacyCodePageIsRead() =>
        Assert.Equal(LengthUnit.Micrometre, Reading.Of(Encoding.Latin1.GetBytes("X µm,Y µm\n1,2\n")).Specimen.Unit);

    [Fact]
    public void AColumnOfUnitsIsRead()
    {
        const string Table = "Position X,Position Y,Position Z,Unit\n1,2,3,µm\n";
        Assert.Equal(LengthUnit.Micrometre, Reading.Of(Table).Specimen.Unit);
        Assert.Contains("different units", Reading.Refusal(Table + "1,2,3,mm\n"));
        Assert.Null(Reading.Of("x,y,depth,unit\n1,2,3,mm\n").Specimen.Unit);
        Assert.True(Reading.Of("lon,lat,z,unit\n1,2,3,m\n").Specimen.IsInDegrees);
    }

    [Theory]
    [InlineData("x,y")]
    [InlineData("XM,YM")]
    [InlineData("x_in,y_in")]
    [InlineData("centroid[1],centroid[0]")]
    public void NoUnitIsMadeUp(string header)
    {
        var read = Reading.Of($"{header}\n1,2\n", ByNumber);
        Assert.Equal((null, 0), (read.Specimen.Unit, read.Warnings.Count));
    }

    [Theory]
    [InlineData("x (furlong),y (furlong)", "'furlong' is not a known unit")]
    [InlineData("x [0.1 mm],y [0.1 mm]", "'0.1 mm' is not a known unit")]
    [InlineData("X ?m,Y ?m", "'?m' is not a known unit")]
    [InlineData("X \uFFFDm,Y \uFFFDm", "not a known unit")]
    [InlineData("x,y\nfurlong,furlong", "'furlong' is a unit")]
    [InlineData("x (mm),y (px)", "different units")]
    [InlineData("x (deg),y (deg)", "--geographic")]
    [InlineData("# positions in mm\nx,y", "names a unit")]
    public void AUnitInDoubtGetsAWarning(string header, string warning)
    {
        var read = Reading.Of($"{header}\n1,2\n", ByNumber);
        Assert.Null(read.Specimen.Unit);
        Assert.Contains(warning, Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("x (µm),y (m)")]
    [InlineData("x (mm),y")]
    [InlineData("x,y\nmm,µm")]
    [InlineData("x,y\nmm,")]
    [InlineData("x (mm),y (mm)\nµm,µm")]
    public void DifferentUnitsAreRefused(string header) =>
        Assert.Contains("different units", Reading.Refusal($"{header}\n1,2\n"));

    [Fact]
    public void AnyColumnsCanBeDegrees()
    {
        Assert.True(Reading.Of("x,y\n170,-80\n", Geographic).Specimen.IsInDegrees);
        Assert.True(Reading.Of("#Selection name: a\nX,Y\n0,0\n1,0\n0,1\n").Regions is { IsInDegrees: false });
        Assert.Contains("Line 2, column 2: the latitude", Reading.Refusal("x,y\n17,91\n", Geographic));
        Assert.Contains("unit is mm", Reading.Refusal("x_mm,y_mm\n1,2\n", Geographic));
        Assert.Contains("this is an image", Reading.Refusal([0x89, .. "PNG\r\n"u8], Geographic));
    }
}
