using FastTiling.IO.Objects;

namespace FastTiling.IO.Tables;

/// <summary>Collects shapes as polygons of one ring each.</summary>
internal sealed class Outlines
{
    // The polygon around an ellipse then reaches 0.03% of the radius past it. A multiple of 4 touches it on its axes.
    private const int EllipseSides = 128;

    // As many as the longest table has rows.
    private const int MostVertices = TableText.MostLines;

    private readonly List<double> x = [], y = [];
    private readonly List<int> ends = [], firstRows = [];

    /// <summary>The index of the row that starts the shape being drawn.</summary>
    public int FirstRow { get; set; }

    public void AddPolygon(ReadOnlySpan<Position> vertices)
    {
        if (x.Count + vertices.Length > MostVertices)
            throw new InvalidDataException($"The shapes have more than the limit of {MostVertices} vertices.");

        foreach (Position vertex in vertices)
        {
            if (!double.IsFinite(vertex.X) || !double.IsFinite(vertex.Y))
                throw new InvalidDataException($"Shape {ends.Count + 1} is too large for finite coordinates.");
            x.Add(vertex.X);
            y.Add(vertex.Y);
        }

        ends.Add(x.Count);
        firstRows.Add(FirstRow);
    }

    /// <summary>A path comes back the way it went, so that it encloses nothing.</summary>
    public void AddPath(Position[] vertices) => AddPolygon([.. vertices, .. vertices.Skip(1).SkipLast(1).Reverse()]);

    /// <summary>Encloses an ellipse, given its centre and the vectors of its half axes.</summary>
    public void AddEllipse(Position centre, Position u, Position v)
    {
        double outward = 1 / double.CosPi(1.0 / EllipseSides);
        Span<Position> vertices = stackalloc Position[EllipseSides];
        for (int i = 0; i < EllipseSides; i++)
        {
            (double sin, double cos) = double.SinCosPi((2.0 * i + 1) / EllipseSides);

            // Rounding must not push a side out of the ellipse's box, or an exact fit would need more tiles.
            double a = Math.Clamp(cos * outward, -1, 1), b = Math.Clamp(sin * outward, -1, 1);
            vertices[i] = new Position(centre.X + a * u.X + b * v.X, centre.Y + a * u.Y + b * v.Y);
        }

        AddPolygon(vertices);
    }

    public PolygonSet ToPolygons(string rule, LengthUnit? unit, bool isInDegrees, string[]? namesOfRows) =>
        new(x.ToArray(), y.ToArray(), ends.ToArray(), Enumerable.Range(1, ends.Count).ToArray())
        {
            Rule = rule,
            Unit = unit,
            IsInDegrees = isInDegrees,
            Items = new ItemFacts("shape") { Names = namesOfRows?.At([.. firstRows]) },
        };
}
