using System.Text;

namespace FastTiling.IO.Tests;

public sealed class ListUnitTests
{
    [Theory]
    [InlineData(LengthUnit.Millimetre, 1.001, "micromanager", " 1001,")]
    [InlineData(LengthUnit.Millimetre, 23.4, "squid", ",23.4,")]
    [InlineData(LengthUnit.Inch, 1.1, "squid", ",27.94,")]
    [InlineData(LengthUnit.Nanometre, 1500, "useq-json", "\"x\": 1.5,")]
    [InlineData(LengthUnit.Metre, 0.0234, "useq-yaml", "x: 23400.0,")]
    [InlineData(null, 23_400, "squid", ",23.4,")]
    [InlineData(LengthUnit.Millimetre, 23.4, "csv", "\n23.4,")]
    public void AListGetsItsOwnUnit(LengthUnit? unit, double x, string format, string expected)
    {
        using var list = new MemoryStream();
        Write(list, format, unit, x);
        Assert.Contains(expected, Encoding.UTF8.GetString(list.ToArray()));
    }

    [Theory]
    [InlineData(LengthUnit.Pixel, 1, "Unit")]
    [InlineData(LengthUnit.Kilometre, 1e305, "Tiles")]
    public void WhatCannotBeConvertedWritesNothing(LengthUnit unit, double x, string property)
    {
        using var list = new MemoryStream();
        Assert.Throws<ArgumentException>(property, () => Write(list, "micromanager", unit, x));
        Assert.Equal(0, list.Length);
    }

    private static void Write(Stream list, string format, LengthUnit? unit, double x) => PlanFormat.All
        .Single(known => known.Name == format)
        .Write(list, new PlanDocument(default, new Position[] { new(x, 0) }) { Unit = unit },
            new ListOptions { StageLabel = "XY" });
}
