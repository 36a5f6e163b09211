namespace FastTiling.IO.Tables;

/// <summary>
/// The coordinates that Xenium Explorer exports: comments that start with <c>#Selection</c>,
/// then <c>X, Y</c> for one selection or <c>Selection, X, Y</c> for several.
/// </summary>
internal sealed class XeniumSelections(int nameColumn) : ShapeTable
{
    private const int FewestCorners = 3;

    private readonly HashSet<string> names = [];
    private string? name;

    public override string Name => "Xenium selections";

    public override ColumnUnit? Unit => new ColumnUnit("µm");

    public static XeniumSelections? Find(TableLayout layout, IReadOnlyList<string> titles)
    {
        bool isMarked = titles.Select(ColumnName.Stem).Any(title =>
            title.StartsWith("selectionname", StringComparison.Ordinal)
            || title.StartsWith("selectioncoordinates", StringComparison.Ordinal));

        // The cells inside a selection are exported under the same comments, and are points.
        bool listsCorners = layout.HasHeader && layout.Stems[layout.X] is ("x" or "y")
            && !layout.Stems.Contains("cellid");
        return isMarked && listsCorners ? new XeniumSelections(Array.IndexOf(layout.Stems, "selection")) : null;
    }

    protected override string? StartsShape(TableRows row)
    {
        ReadOnlySpan<char> rowName = nameColumn < 0 ? default : row[nameColumn];
        if (nameColumn >= 0 && rowName.IsEmpty)
            throw new InvalidDataException($"Line {row.Line}, column {nameColumn + 1}: the selection has no name.");
        if (name is not null && rowName.SequenceEqual(name))
            return null;

        name = rowName.ToString();
        if (!names.Add(name))
        {
            throw new InvalidDataException(
                $"Line {row.Line}: the selection {Excerpt.Of(name)} starts a second time. " +
                "Keep the rows in the order of the export, and give each selection a name of its own.");
        }

        return name;
    }

    // Neighbours of one name are told apart by their outlines, each of which returns to its first vertex.
    protected override void Draw(Shape shape, Position[] vertices, Outlines outlines)
    {
        if (vertices.Length < FewestCorners)
            throw new InvalidDataException($"Line {shape.Line}: the selection has fewer than {FewestCorners} corners.");

        int start = 0;
        for (int i = 0; i < vertices.Length; i++)
        {
            if (i - start < FewestCorners || vertices[i] != vertices[start])
                continue;
            outlines.AddPolygon(vertices.AsSpan(start..i));
            start = i + 1;
        }

        // What does not close is a further loop from the vertex where the last one did.
        if (start < vertices.Length)
            outlines.AddPolygon(vertices.AsSpan(Math.Max(start - 1, 0)));
    }
}
