using System.Text;
using static FastTiling.IO.Tests.RegionAssert;

namespace FastTiling.IO.Tests;

public sealed class AnnotationXmlTests
{
    [Fact]
    public void NegativeRegionsAreHolesInTheirOwnLayer()
    {
        string first = Layer(
            "a", Region(1, "0 0 100 100"), Region(1, "20 20 60 60", 1), Region(1, "40 40 150 80", 1),
            Region(1, "25 25 30 30"));
        Reading reading = Reading.Of(Aperio(first, Layer("b", Region(1, "70 50 75 55"), Region(1, "0 0 9 9", 1))));
        HoldsAll(reading.Regions, [new(5, 5), new(27, 27), new(72, 52), new(90, 90)]);
        HoldsNone(reading.Regions, [new(22, 50), new(50, 50), new(90, 60), new(120, 60)]);
        Assert.Contains("a hole in no region of its layer", Assert.Single(reading.Warnings));
    }

    [Fact]
    public void AnEllipseGrowsAndAnEllipticHoleShrinks()
    {
        PolygonSet ring =
            Reading.Of(Aperio(Layer("", Region(2, "2000 0 0 1000"), Region(2, "500 250 1500 750", 1)))).Regions;
        HoldsAll(ring, Ellipse(1000, 500, 999.999, 499.999).Concat(Ellipse(1000, 500, 500.001, 250.001)));
        HoldsNone(ring, Ellipse(1000, 500, 1001, 501).Concat(Ellipse(1000, 500, 499, 249)));
    }

    [Fact]
    public void PinsArePointsAndRulersAndArrowsAreReported()
    {
        Reading aperio =
            Reading.Of(Aperio(Layer("", Region(5, "1 2 3 4"), Region(3, "0 0 9 9"), Region(4, "0 0 9 9"))));
        Assert.Equal([1, 3], aperio.Points.X.ToArray());
        Assert.Equal(2, aperio.Warnings.Count);

        Reading asap =
            Reading.Of(Asap(Mark("Dot", "1,5 2"), Mark("PointSet", "3 4 5 6"), Mark("Measurement", "0 0 9 9")));
        Assert.Equal([1.5, 3, 5], asap.Points.X.ToArray());
        Assert.Contains("a ruler is no specimen", Assert.Single(asap.Warnings));
    }

    [Fact]
    public void AsapsVerticesFollowTheirOrder()
    {
        string swapped = Asap(Mark("Polygon", "0 0 9 9 9 0 0 9"))
            .Replace("Order='1'", "Order='2.0'").Replace("Order='2'", "Order='1'");
        Assert.Equal([0, 0, 9, 9], Reading.Of(swapped).Regions.Y.ToArray());
    }

    // Between equally spaced points, the curve's middle is (9 (b + c) - (a + d)) / 16.
    [Fact]
    public void AsapsSplineBulges()
    {
        PolygonSet spline = Reading.Of(Asap(Mark("Spline", "0 0 80 0 80 80 0 80"))).Regions;
        Assert.Equal((true, false), (spline.Holds(89.99, 40), spline.Holds(90.1, 40)));
    }

    [Fact]
    public void LayersAndGroupsAreClasses()
    {
        var options = new ReadOptions { Where = [("class", "tumor")], RegionColumn = "class" };
        string aperio = Aperio(Layer("Tumor", Region(1, "0 0 9 9")), Layer("Fat", Region(1, "0 0 99 99")));
        string asap = Asap(Mark("Rectangle", "0 0 9 0 9 9 0 9", "Tumor"), Mark("Polygon", "0 0 99 0 0 99", "Fat"));
        foreach (string text in (string[])[aperio, asap])
        {
            byte[][] forms = [Packed.Gzip(Encoding.UTF8.GetBytes(text)), Encoding.Unicode.GetBytes($"\uFEFF\n{text}")];
            foreach (PolygonSet regions in forms.Select(form => Reading.Of(form, options).Regions))
            {
                Assert.Equal((0, 0, 9, 9), regions.Extent());
                Assert.Equal(["Tumor"], regions.Items.Names!);
            }
        }
    }

    [Fact]
    public void NoEntityIsResolved()
    {
        using var folder = new ScratchFolder();
        string number = new Uri(folder.Save("number.txt", "5")).AbsoluteUri;
        string definitions = new Uri(folder.Save("types.dtd", "<!ENTITY e '5'>")).AbsoluteUri;
        string[] types = ["[<!ENTITY e '5'>]", $"[<!ENTITY e SYSTEM '{number}'>]", $"SYSTEM '{definitions}'"];
        foreach (string type in types.Select(type => $"<!DOCTYPE ASAP_Annotations {type}>"))
        {
            Assert.Contains("undeclared entity", Reading.Refusal(type + Asap(Mark("Dot", "&e; 1"))));
            Assert.Contains("undeclared entity", Reading.Refusal(type + Asap("&e;")));
            Assert.Equal(1, Reading.Of(type + Asap(Mark("Dot", "5 1"))).Points.X.Length);
        }
    }

    [Fact]
    public void BadContentIsRefusedByItsLine()
    {
        Assert.Contains("line 2: X is 'NaN'", Reading.Refusal("\n" + Asap(Mark("Dot", "NaN 1"))));
        Assert.Contains("'Cloud' is not a type", Reading.Refusal(Asap(Mark("Cloud", "1 1"))));
        Assert.Contains("'9' is not a type", Reading.Refusal(Aperio(Layer("", Region(9, "1 1")))));
        Assert.Contains("is in no Region", Reading.Refusal(Aperio(Layer("", "<Vertex X='1' Y='1'/>"))));
        Assert.Contains("not valid XML", Reading.Refusal(Asap(Mark("Dot", "1 1"))[..^9]));
        Assert.Contains("nested", Reading.Refusal(Asap(string.Concat(Enumerable.Repeat("<a>", 99)))));
        Assert.Contains("This is an XML file.", Reading.Refusal("<OME><Annotations/></OME>"));
    }

    private static string Aperio(params string[] layers) => $"<Annotations>{string.Concat(layers)}</Annotations>";

    private static string Layer(string name, params string[] regions) =>
        $"<Annotation Name='{name}'><Regions>{string.Concat(regions)}</Regions></Annotation>";

    private static string Region(int type, string numbers, int negative = 0) =>
        $"<Region Type='{type}' NegativeROA='{negative}'><Vertices>{Vertices("Vertex", numbers)}</Vertices></Region>";

    private static string Asap(params string[] marks) =>
        $"<ASAP_Annotations><Annotations>{string.Concat(marks)}</Annotations></ASAP_Annotations>";

    private static string Mark(string type, string numbers, string group = "None") =>
        $"<Annotation Type='{type}' PartOfGroup='{group}'><Coordinates>{Vertices("Coordinate", numbers)}</Coordinates>"
        + "</Annotation>";

    private static string Vertices(string tag, string numbers) => string.Concat(
        numbers.Split(' ').Chunk(2).Select((pair, i) => $"<{tag} Order='{i}' X='{pair[0]}' Y='{pair[1]}'/>"));
}
