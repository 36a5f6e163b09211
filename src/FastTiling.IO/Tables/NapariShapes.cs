using System.Globalization;

namespace FastTiling.IO.Tables;

/// <summary>A shapes layer of napari: <c>index, shape-type, vertex-index, axis-0, axis-1</c>.</summary>
internal sealed class NapariShapes(int indexColumn, int typeColumn, int vertexColumn) : ShapeTable
{
    // How far an ellipse's box may be from a parallelogram, as a share of its size: enough for rounded coordinates.
    private const double MostSkew = 0.01;

    private string index = "", type = "";
    private int nextVertex;

    public override string Name => "napari shapes";

    public static NapariShapes? Find(TableLayout layout)
    {
        int type = Array.IndexOf(layout.Stems, "shapetype"), vertex = Array.IndexOf(layout.Stems, "vertexindex");
        return type < 0 || vertex < 0 ? null : new NapariShapes(Array.IndexOf(layout.Stems, "index"), type, vertex);
    }

    protected override string? StartsShape(TableRows row)
    {
        ReadOnlySpan<char> rowIndex = indexColumn < 0 ? default : row[indexColumn];
        if (NumberReader.AreSame(row[vertexColumn], "0"))
        {
            index = rowIndex.ToString();
            type = row[typeColumn].ToString().ToLowerInvariant();
            nextVertex = 1;
            return type;
        }

        bool goesOn = nextVertex > 0 && NumberReader.AreSame(rowIndex, index)
            && row[typeColumn].Equals(type, StringComparison.OrdinalIgnoreCase)
            && NumberReader.AreSame(row[vertexColumn], nextVertex.ToString(CultureInfo.InvariantCulture));
        if (!goesOn)
        {
            throw new InvalidDataException(
                $"Line {row.Line} neither starts a shape nor goes on with the one above. " +
                "A shape's rows must stand together, with one index and type, and count its vertices from 0.");
        }

        nextVertex++;
        return null;
    }

    protected override void Draw(Shape shape, Position[] vertices, Outlines outlines)
    {
        // napari writes four corners, but also opens the short forms with two rows.
        switch (shape.Label, vertices)
        {
            case ("polygon", _) or ("rectangle", { Length: 4 }):
                outlines.AddPolygon(vertices);
                break;
            case ("rectangle", [var first, var opposite]):
                outlines.AddPolygon([first, new(opposite.X, first.Y), opposite, new(first.X, opposite.Y)]);
                break;
            case ("path" or "polyline", _) or ("line", { Length: 2 }):
                outlines.AddPath(vertices);
                break;
            case ("ellipse", [var centre, var radii]):
                outlines.AddEllipse(centre, new(radii.X, 0), new(0, radii.Y));
                break;
            case ("ellipse", { Length: 4 }):
                DrawEllipse(shape, vertices, outlines);
                break;
            case ("rectangle" or "line" or "ellipse", _):
                throw new InvalidDataException(
                    $"Line {shape.Line}: the {shape.Label} has the wrong number of vertices, {vertices.Length}.");
            default:
                throw new InvalidDataException(
                    $"Line {shape.Line}: {Excerpt.Of(shape.Label)} is not " +
                    "a polygon, rectangle, ellipse, line or path.");
        }
    }

    private static void DrawEllipse(Shape shape, Position[] box, Outlines outlines)
    {
        Position Mix(int a, int b, int c, int d) => new(
            (a * box[0].X + b * box[1].X + c * box[2].X + d * box[3].X) / 4,
            (a * box[0].Y + b * box[1].Y + c * box[2].Y + d * box[3].Y) / 4);
        static double Length(Position vector) => double.Hypot(vector.X, vector.Y);

        Position u = Mix(-1, 1, 1, -1), v = Mix(-1, -1, 1, 1), skew = Mix(1, -1, 1, -1);
        if (Length(skew) > MostSkew * Math.Max(Length(u), Length(v)))
            throw new InvalidDataException($"Line {shape.Line}: the ellipse's vertices are not the corners of a box.");
        outlines.AddEllipse(Mix(1, 1, 1, 1), u, v);
    }
}
