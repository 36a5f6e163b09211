namespace FastTiling.IO.Tests;

public sealed class TableHeadAndFootTests
{
    private const string Points = "a,1,2\nb,3,4\n";

    [Theory]
    [InlineData("LABEL,POSITION_X,POSITION_Y\nLabel,X,Y\nLabel,X,Y\n,(micron),(micron)\n", "in µm; 4 rows of headers")]
    [InlineData("NAME,X,Y\nTYPE,numeric,numeric\n", "'Y'; 2 rows of headers")]
    [InlineData("id,x,y\n<chr>,<dbl>,<dbl>\n", "'y'; 2 rows of headers")]
    public void MoreRowsOfHeadersArePassed(string head, string rule)
    {
        var read = Reading.Of(head + Points);
        Assert.Equal([1, 3], read.Points.X.ToArray());
        Assert.EndsWith(rule, read.Specimen.Rule);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("c,NA,NA\n" + Points)]
    [InlineData("c,n/a,n/a\n" + Points)]
    [InlineData("c,,\n" + Points)]
    [InlineData("c,1O,2O\n" + Points)]
    [InlineData("c,left,top\n")]
    public void AFirstRowWithoutAPositionIsNoHeader(string rows) =>
        Assert.Contains("Line 2", Reading.Refusal("id,x,y\n" + rows));

    [Theory]
    [InlineData("Total,4,6\n\n", "the row of totals on line 4")]
    [InlineData("SUM:,,\n", "the row of totals on line 4")]
    [InlineData("Total,2\n", "the row of totals on line 4")]
    [InlineData("Mean,2,3\nSD,1.4,1.4\nMin,1,2\nMax,3,4\n", "4 rows of totals from line 4 on")]
    public void TotalsAreLeftOut(string foot, string note)
    {
        var read = Reading.Of("id,x,y\n" + Points + foot);
        Assert.Equal([1, 3], read.Points.X.ToArray());
        Assert.EndsWith($"left out {note}", read.Specimen.Rule);
    }

    [Theory]
    [InlineData("id,x,y\nMax,1,2\nMoritz,3,4\n", 2, 0)]
    [InlineData("id,x,y\nMoritz,1,2\nMax,3,4\n", 2, 1)]
    [InlineData("id,x,y\nTotal,1,2\n", 1, 1)]
    [InlineData("id,x,y\na,1,2\nmean,3,4\nmean,5,6\n", 3, 1)]
    [InlineData("id,x,y\na,1,2\nTotal,1,2\nb,5,6\n", 3, 1)]
    [InlineData("id,x,y,damage\na,1,2,none\nb,3,4,total\n", 2, 1)]
    [InlineData("x,y\n1,2\n3,4\n5,6\n7,8\n16,20\n", 5, 1)]
    public void WhatMayBeAPointIsKept(string table, int points, int warnings)
    {
        var read = Reading.Of(table);
        Assert.Equal((points, warnings), (read.Points.X.Length, read.Warnings.Count));
    }

    [Theory]
    [InlineData("Max,,\n")]
    [InlineData("Total,,\nc,5,6\n")]
    public void ARowThatIsNoSummaryNeedsAPosition(string foot) =>
        Assert.Contains("Line 4, column 2", Reading.Refusal("id,x,y\n" + Points + foot));

    [Fact]
    public void AnInchMarkIsText()
    {
        // Enough rows that marks fall on either side of the parser's blocks.
        string rows = string.Concat(Enumerable.Repeat("5\" disc,1,2\n\"5\"\" disc\",1,2\n\"a,\nb\",3,4\n", 5000));
        var read = Reading.Of("dish,x,y\n" + rows, new() { Where = [("dish", "5\" disc")] });
        Assert.Equal(Enumerable.Repeat(1.0, 10_000), read.Points.X.ToArray());
    }

    [Fact]
    public void APointBetweenDittoMarksGetsAWarning() =>
        Assert.Contains("Line 3: quotation", Assert.Single(Reading.Of("x,y,n\n1,2,a\n3,4,\"\n5,6,\"\n").Warnings));
}
