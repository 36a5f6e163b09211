using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

public sealed class GeographyTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    private string Wells => Save([new(8.5, 47.25), new(8.501, 47.25), new(8.75, 47.5)]);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void TheOracleMatchesThePublishedLineFromFlindersPeakToBuninyong() =>
        Assert.Equal(54972.271, Vincenty.Between(new(144.424867889, -37.951033417), new(143.926495528, -37.652821139)).Distance, 0.002);

    [Theory]
    [InlineData(8.5, 47, 0.01, "--circle", 150)]
    [InlineData(30, 0, 4.5, "--circle", 60_000)]
    [InlineData(180, -17, 4, "--circle", 80_000)]
    [InlineData(-100, 86, 3.9, "--circle", 30_000)]
    [InlineData(-180, 60, 0.15, "--tile", 2000)]
    public void TheCoverIsTrueOnTheGround(double longitude, double latitude, double spread, string shape, int size)
    {
        var random = new Random(1);
        double Near(double middle) => middle + (spread * ((2 * random.NextDouble()) - 1));
        Position[] places = [.. Enumerable.Range(0, 600).Select(_ => new Position(Math.IEEERemainder(Near(longitude), 360), Near(latitude)))];
        string input = Save(places);
        Outcome outcome = Outcome.Of("cover", input, shape, $"{size}", "--margin", "5", "--plot", folder.PathOf("plot.svg"), "-o", Plan).AssertDone();
        Assert.DoesNotMatch("needed|optimal", outcome.Error);
        PlanDocument plan = PlanFile.ReadJson(Plan);
        Assert.Equal((size, null), ((int)plan.Tile.Width, plan.LowerBound));

        double Reach(Position centre, Position place)
        {
            (double distance, double bearing) = Vincenty.Between(centre, place);
            return plan.Tile.IsCircle ? distance : distance * Math.Max(Math.Abs(Math.Sin(bearing)), Math.Abs(Math.Cos(bearing)));
        }

        Position[] centres = plan.Tiles.ToArray();
        Assert.InRange(places.Max(place => centres.Min(centre => Reach(centre, place))), 0.45 * size, (size / 2.0) - 5);
        Assert.StartsWith("covered with a margin of 5: 600 points", Outcome.Of("verify", input, Plan).AssertDone().Error);
    }

    [Fact]
    public void WhatIsLeftOutIsNamedInDegrees()
    {
        string rest = folder.PathOf("rest.csv");
        Outcome.Of("cover", Wells, "--circle", "500", "--max-tiles", "1", "--left-out", rest, "-o", Plan).AssertDone();
        Assert.Equal("x,y\n8.75,47.5\n", File.ReadAllText(rest));
        Outcome verdict = Outcome.Of("verify", Wells, Plan);
        Assert.Equal(1, verdict.ExitCode);
        Assert.Contains("x = 8.75, y = 47.5", verdict.Error);
    }

    [Fact]
    public void ATileAtTheAntipodeCoversNothing()
    {
        string plan = folder.Save("far.json", """
            {"formatVersion":1,"tile":{"shape":"circle","diameter":500},"count":1,"tiles":[{"x":180,"y":0}],
             "projection":{"name":"orthographic-wgs84","longitude":0,"latitude":0}}
            """);
        Assert.Equal(1, Outcome.Of("verify", Save([new(0, 0)]), plan).ExitCode);
    }

    [Fact]
    public void ARouteIsMeasuredInMetres()
    {
        Position[] places = [new(179.99, 10), new(-179.99, 10)];
        Outcome.Of("route", Save(places), "-o", Plan).AssertDone();
        Assert.Equal(Vincenty.Between(places[0], places[1]).Distance, PlanFile.ReadPositions(Plan).Travel!.Value, 0.01);
    }

    [Theory]
    [InlineData("--pixel-size 2", "--pixel-size does not apply")]
    [InlineData("--overlap 10%", "--overlap does not apply")]
    [InlineData("--limits 0,0,9,50", "--limits does not apply")]
    [InlineData("--start 8,47", "--start does not apply")]
    [InlineData("--bound", "--bound does not apply")]
    [InlineData("--format useq-json", "cannot hold longitude")]
    public void StageFlagsAreRefused(string options, string message) => Outcome.Of(["cover", Wells, "--circle", "500", .. options.Split(' ')]).AssertRefused(message);

    [Theory]
    [InlineData(40, "--circle", "Split them")]
    [InlineData(180, "--circle", "Split them")]
    [InlineData(5, "--tile", "Use a circle")]
    public void ALargeExtentIsRefused(double longitude, string shape, string advice) =>
        Outcome.Of("cover", Save([new(0, 50), new(longitude, 50)]), shape, "500").AssertRefused(advice);

    [Fact]
    public void DegreesAndPlanarPointsDoNotMix()
    {
        Outcome.Of("cover", Wells, "--circle", "500", "-o", Plan).AssertDone();
        Outcome.Of("verify", folder.Save("flat.csv", "x,y\n8.5,47.25\n"), Plan).AssertRefused("Only the plan is in longitude and latitude");
    }

    private string Save(Position[] places) =>
        folder.Save("places.csv", "latitude,longitude\n" + string.Concat(places.Select(place => FormattableString.Invariant($"{place.Y},{place.X}\n"))));
}
