using System.Xml.Linq;
using FastTiling.IO.Polygons;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Annotations;

/// <summary>The annotations of ASAP, as its <c>XmlRepository</c> saves them. A group is a class.</summary>
internal static class AsapXml
{
    public const string Root = "ASAP_Annotations";

    // Early files have the same root as Aperio's.
    public static bool Matches(XElement root) => root.Is(Root) || root.All("Coordinates").Any();

    public static void Read(XElement root, AnnotationSet regions)
    {
        root.RequireOwner("Coordinate", "Annotation");
        foreach (XElement annotation in root.All("Annotation"))
        {
            if (annotation.Text("Type").Equals("Measurement", StringComparison.OrdinalIgnoreCase))
            {
                regions.Pass(annotation.Place(), "a ruler");
                continue;
            }

            var properties = new RegionProperties();
            properties.Add(RegionProperties.Name, annotation.Text("Name"));
            if (annotation.Text("PartOfGroup") is not "None" and var group)
                properties.Add(RegionProperties.Class, group);
            regions.Add(annotation.Place(), properties, Figures(annotation, regions));
        }
    }

    private static Figure[] Figures(XElement annotation, AnnotationSet regions)
    {
        Position[] points =
        [
            .. annotation.All("Coordinate")
                .OrderBy(coordinate => coordinate.Text("Order") is "" ? 0 : coordinate.Number("Order"))
                .Select(AnnotationXml.Vertex),
        ];
        return (annotation.Text("Type").ToUpperInvariant(), points) switch
        {
            (_, []) => [],
            ("DOT" or "POINTSET", _) => Figure.Points(points),
            ("RECTANGLE", [var corner, var opposite]) => [regions.Area(Contour.Box(corner, opposite))],
            ("SPLINE", [_, _, _, ..]) => Spline(points, regions),
            ("POLYGON" or "RECTANGLE" or "SPLINE" or "NONE" or "", _) => [new Figure(points)],
            _ => throw annotation.Fault($"{Excerpt.Of(annotation.Text("Type"))} is not a type of ASAP's annotations."),
        };
    }

    // ASAP shows the curve, but makes its masks of the straight polygon, so specimen may be in either.
    private static Figure[] Spline(Position[] points, AnnotationSet regions)
    {
        Figure curved = regions.Area(Splines.CatmullRom(points));
        return regions.Side == CurveSide.Outside ? [curved, new Figure(points)] : [curved];
    }
}
