using System.Globalization;
using FastTiling.IO;
using FastTiling.IO.Tests;

namespace FastTiling.Cli.Tests;

/// <summary>GeoJSON with <c>--geographic</c>.</summary>
public sealed class GeographicRegionTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Plan => folder.PathOf("plan.json");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(10, 50, 0.3, 0.2, "--tile", 4000)]
    [InlineData(179.9, -17, 0.3, 0.2, "--tile", 5000)]
    [InlineData(-3, 70, 12, 0.001, "--circle", 3000)] // The long edges bend by more than a tile.
    [InlineData(-180, 89.7, 360, 0.3, "--circle", 15_000)]
    public void ABoxIsCoveredOnTheGround(double west, double south, double width, double height, string shape, int size)
    {
        double east = west + width > 180 ? west + width - 360 : west + width;
        string input = Save(FormattableString.Invariant(
            $$"""{"type":"Polygon","coordinates":[[[{{west}},{{south}}],[{{east}},{{south}}],[{{east}},{{south + height}}],[{{west}},{{south + height}}]]]}"""));
        Outcome.Of("cover", input, "--geographic", shape, $"{size}", "--method", "fast", "-o", Plan).AssertDone();
        PlanDocument plan = PlanFile.ReadJson(Plan);
        Position[] centres = plan.Tiles.ToArray();

        double Reach(Position centre, Position place)
        {
            (double distance, double bearing) = Vincenty.Between(centre, place);
            double alongAxis = Math.Max(Math.Abs(Math.Sin(bearing)), Math.Abs(Math.Cos(bearing)));
            return plan.Tile.IsCircle ? distance : distance * alongAxis;
        }

        // Clamping puts a share of the places on the edges.
        var random = new Random(2);
        double Share() => Math.Clamp((1.4 * random.NextDouble()) - 0.2, 0, 1);
        Position AnyPlace() => new(west + (width * Share()), south + (height * Share()));
        Position[] places = [.. Enumerable.Range(0, 600).Select(_ => AnyPlace())];
        Assert.InRange(places.Max(place => centres.Min(centre => Reach(centre, place))), 0.4 * size, size / 2.0);
        string verdict = Outcome.Of("verify", input, Plan).AssertDone().Error;
        Assert.EndsWith($"covered: polygons with 4 vertices in {centres.Length} tiles", verdict);
    }

    [Fact]
    public void WhatIsLeftOutOfPointsAndRegionsIsNamedInDegrees()
    {
        string input = Save("""
            [{"type":"Polygon","coordinates":[[[8,47],[8.001,47],[8,47.001]]]}, {"type":"MultiPoint","coordinates":[[8.0002,47],[8.1,47.05]]}]
            """);
        string rest = folder.PathOf("rest.csv");
        string plot = folder.PathOf("plot.svg");
        Outcome.Of(
            "cover", input, "--geographic", "--circle", "500", "--max-tiles", "1",
            "--left-out", rest, "--plot", plot, "-o", Plan).AssertDone();
        double[] missed = Array.ConvertAll(
            File.ReadAllLines(rest)[1].Split(','), text => double.Parse(text, CultureInfo.InvariantCulture));
        Assert.InRange(Vincenty.Between(new(missed[0], missed[1]), new(8.1, 47.05)).Distance, 0, 0.001);
        Assert.Contains("<circle", File.ReadAllText(plot));
        Assert.Equal(1, Outcome.Of("verify", input, Plan).ExitCode);
    }

    [Fact]
    public void PointsAreRoutedInMetres()
    {
        Outcome.Of("route", Save("""{"type":"MultiPoint","coordinates":[[179.99,10],[-179.99,10]]}"""), "--geographic", "-o", Plan).AssertDone();
        Assert.Equal(
            Vincenty.Between(new(179.99, 10), new(-179.99, 10)).Distance,
            PlanFile.ReadPositions(Plan).Travel!.Value,
            0.01);
    }

    [Fact]
    public void RouteRefusesRegionsAndAPlanarPlan()
    {
        string line = Save("""{"type":"LineString","coordinates":[[0,0],[1,1]]}""");
        Outcome.Of("route", line).AssertRefused("not positions");
        Outcome.Of("cover", line, "--tile", "5", "-o", Plan).AssertDone();
        Outcome.Of("route", Plan, "--geographic").AssertRefused("not in longitude and latitude");
    }

    [Fact]
    public void ABandAroundTheEarthIsNotTakenForALine() => Assert.Contains(
        "beyond 880 km",
        Outcome.Of("cover", Save("""{"type":"Polygon","coordinates":[[[-180,1],[180,1],[180,2],[-180,2]]]}"""), "--geographic", "--circle", "9000").Error);

    private string Save(string text) => folder.Save("input.geojson", text);
}
