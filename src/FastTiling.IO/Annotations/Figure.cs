namespace FastTiling.IO.Annotations;

/// <summary>One polygon: its outline and then its holes. As in a <see cref="PolygonSet"/>, it may be a point.</summary>
internal sealed record Figure(params Position[][] Rings)
{
    public bool IsPoint => Rings is [[_]];

    public Polygons.Bounds Box { get; } =
        Polygons.Bounds.Of([.. Rings[0].Select(at => at.X)], [.. Rings[0].Select(at => at.Y)]);

    public static Figure[] Points(Position[] points) => Array.ConvertAll(points, point => new Figure([point]));

    /// <summary>A line comes back the way it went, so that it encloses nothing.</summary>
    public static Figure Line(Position[] vertices) => new([[.. vertices, .. vertices.Skip(1).SkipLast(1).Reverse()]]);

    public static PolygonSet Join(IReadOnlyList<Figure> figures)
    {
        List<double> x = [], y = [];
        List<int> ringEnds = [], polygonEnds = [];
        foreach (Figure figure in figures)
        {
            foreach (Position[] ring in figure.Rings)
            {
                x.AddRange(ring.Select(vertex => vertex.X));
                y.AddRange(ring.Select(vertex => vertex.Y));
                ringEnds.Add(x.Count);
            }

            polygonEnds.Add(ringEnds.Count);
        }

        return new PolygonSet(x.ToArray(), y.ToArray(), ringEnds.ToArray(), polygonEnds.ToArray());
    }

    public static Figure[] Split(PolygonSet polygons)
    {
        static IEnumerable<int> Members(ReadOnlyMemory<int> ends, int index)
        {
            int first = index == 0 ? 0 : ends.Span[index - 1];
            return Enumerable.Range(first, ends.Span[index] - first);
        }

        Position[] Ring(int ring) =>
            [.. Members(polygons.RingEnds, ring).Select(i => new Position(polygons.X.Span[i], polygons.Y.Span[i]))];

        return
        [
            .. Enumerable.Range(0, polygons.PolygonEnds.Length)
                .Select(polygon => new Figure([.. Members(polygons.PolygonEnds, polygon).Select(Ring)])),
        ];
    }

    /// <summary>What is left outside the holes, which may overlap each other and the outline.</summary>
    public Figure[] Without(IReadOnlyList<Figure> holes) => holes.Count == 0
        ? [this]
        : Split(new PolygonSet(RestrictedSpecimen.Except(Join([this]).AsSpecimen(), Join(holes).AsSpecimen())));
}
