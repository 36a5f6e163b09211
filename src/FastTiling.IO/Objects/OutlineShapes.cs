namespace FastTiling.IO.Objects;

/// <summary>Objects of one or more polygons each.</summary>
internal sealed class OutlineShapes(PolygonSet polygons, int[] objectEnds) : IObjectShapes
{
    /// <summary>Each polygon is an object.</summary>
    public OutlineShapes(PolygonSet polygons)
        : this(polygons, [.. Enumerable.Range(1, polygons.PolygonEnds.Length)])
    {
    }

    public int Count => objectEnds.Length;

    public Specimen AsSpecimen() => Specimen.FromOutlines(
        polygons.X.Span, polygons.Y.Span, polygons.RingEnds.Span, polygons.PolygonEnds.Span, objectEnds);

    public Position Middle(int index)
    {
        Range vertices = FirstVertex(FirstRing(FirstPolygon(index)))..FirstVertex(FirstRing(objectEnds[index]));
        var box = Polygons.Bounds.Of(polygons.X.Span[vertices], polygons.Y.Span[vertices]);
        return new Position((box.MinX / 2) + (box.MaxX / 2), (box.MinY / 2) + (box.MaxY / 2));
    }

    public IObjectShapes Only(int[] indices)
    {
        List<double> x = [], y = [];
        List<int> ringEnds = [], polygonEnds = [], ends = [];
        foreach (int index in indices)
        {
            for (int polygon = FirstPolygon(index); polygon < objectEnds[index]; polygon++)
            {
                for (int ring = FirstRing(polygon); ring < FirstRing(polygon + 1); ring++)
                {
                    Range vertices = FirstVertex(ring)..FirstVertex(ring + 1);
                    x.AddRange(polygons.X.Span[vertices]);
                    y.AddRange(polygons.Y.Span[vertices]);
                    ringEnds.Add(x.Count);
                }

                polygonEnds.Add(ringEnds.Count);
            }

            ends.Add(polygonEnds.Count);
        }

        return new OutlineShapes(
            new PolygonSet(x.ToArray(), y.ToArray(), ringEnds.ToArray(), polygonEnds.ToArray()), [.. ends]);
    }

    public PolygonSet ToPolygons() => polygons;

    private static int Start(ReadOnlySpan<int> ends, int index) => index == 0 ? 0 : ends[index - 1];

    private int FirstPolygon(int index) => Start(objectEnds, index);

    private int FirstRing(int polygon) => Start(polygons.PolygonEnds.Span, polygon);

    private int FirstVertex(int ring) => Start(polygons.RingEnds.Span, ring);
}
