using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace FastTiling.IO.Tests;

public sealed class PlanFormatTests
{
    private const string Awkward = "a \"b\",c;\n<&\\µ";

    private static readonly PlanDocument Plan = new(TileShape.Rectangle(10, 6), new Position[] { new(-1500, 250), new(1e-5, 3) }) { Name = Awkward };

    [Fact]
    public void MicroManagerMovesTheDefaultStage()
    {
        JsonNode entry = JsonNode.Parse(Write("micromanager", Plan))!["map"]!["StagePositions"]!["array"]![0]!, device = entry["DevicePositions"]!["array"]![0]!;
        Assert.Equal(Awkward + "_0000", (string?)entry["Label"]!["scalar"]);
        Assert.Equal((Awkward, Awkward), ((string?)entry["DefaultXYStage"]!["scalar"], (string?)device["Device"]!["scalar"]));
        Assert.Equal("""{"type":"DOUBLE","array":[-1500,250]}""", device["Position_um"]!.ToJsonString());
    }

    [Fact]
    public void UseqKeepsTextAndNumbersApart()
    {
        Assert.Equal(Awkward + "_0001", (string?)JsonNode.Parse(Write("useq-json", Plan))!["stage_positions"]![1]!["name"]);
        Assert.Equal("""- {x: 1.0E-05, y: 3.0, name: "a \"b\",c;\u000A<&\\\u00B5_0001"}""", Write("useq-yaml", Plan).Split('\n')[2]);
        Assert.Equal("stage_positions: []\n", Write("useq-yaml", Plan with { Tiles = default }));
    }

    [Fact]
    public void SquidTakesMillimetres() => Assert.StartsWith("region,x (mm),y (mm)\n\"a \"\"b\"\",c;\n<&\\µ\",-1.5,0.25\n", Write("squid", Plan));

    [Fact]
    public void FijiTakesCornersInCameraPixels() => Assert.StartsWith("dim = 2\ntile_0000.tif; ; (-3010, 494)\n", Write("fiji", Plan with { Name = null }));

    [Fact]
    public void QuPathTakesInputCoordinates()
    {
        JsonNode feature = JsonNode.Parse(Write("qupath", Plan with { Calibration = Calibration.FromPixelSize(2, 2, new(-1505, 253), flipY: true) }))!["features"]![0]!;
        Assert.Equal([0, 3, 5, 3, 5, 0, 0, 0, 0, 3], feature["geometry"]!["coordinates"]![0]!.AsArray().SelectMany(corner => corner!.AsArray().GetValues<double>()));
        Assert.Equal(Awkward + "_0000", (string?)feature["properties"]!["name"]);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    public void OnlyAnUprightEllipseIsMarked(double shear, bool isMarked) => Assert.Equal(
        isMarked, Write("qupath", Plan with { Tile = TileShape.Circle(4), Calibration = Calibration.FromAffine(2, shear, 0, 3) }).Contains("isEllipse"));

    [Theory]
    [InlineData("squid", "=1+1")]
    [InlineData("squid", "1e3")]
    [InlineData("squid", "NA")]
    [InlineData("fiji", "a;b")]
    [InlineData("fiji", "a\nb")]
    [InlineData("fiji", "dimer")]
    [InlineData("json", " ")]
    [InlineData("json", "a\u0007")]
    public void ANameWithNoEscapeIsRefused(string format, string name) => Assert.Throws<ArgumentException>("Name", () => Write(format, Plan with { Name = name }));

    [Fact]
    public void APlotKeepsTheNameAndDrawsTheRoute()
    {
        using var stream = new MemoryStream();
        PlanPlot.WriteSvg(stream, new MaskImage([1], 1, 1), Plan with { Route = new RouteOptions { Start = new(0, 0) } });
        XElement svg = XElement.Parse(Encoding.UTF8.GetString(stream.ToArray()));
        Assert.StartsWith(Awkward, svg.Elements().First().Value);
        Assert.Equal(3, svg.Descendants(svg.Name.Namespace + "polyline").Single().Attribute("points")!.Value.Split(' ').Length);
    }

    private static string Write(string format, PlanDocument plan)
    {
        using var stream = new MemoryStream();
        PlanFormat.All.Single(known => known.Name == format).Write(stream, plan, new ListOptions { StageLabel = Awkward, CameraPixelSize = 0.5 });
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
