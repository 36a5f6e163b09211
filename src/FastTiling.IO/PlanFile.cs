using FastTiling.IO.Geography;
using FastTiling.IO.Images;
using FastTiling.IO.Plans;
using FastTiling.IO.Tables;

namespace FastTiling.IO;

/// <summary>Reads and writes plans. Every coordinate reads back exactly.</summary>
public static class PlanFile
{
    /// <summary>Raised when an older reader would misunderstand a plan; added keys alone do not raise it.</summary>
    internal const int FormatVersion = 1;

    /// <summary>Reads a JSON plan.</summary>
    /// <exception cref="InvalidDataException">The plan is malformed, contradicts itself or has a newer format.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadJson(string path) => InputFile.Parse(path, content => JsonPlanReader.Read(content));

    /// <summary>Reads a JSON plan, which may lack a tile, or a table with columns x and y. The content decides, not the name.</summary>
    /// <exception cref="InvalidDataException">The content is malformed or of another kind.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadPositions(string path, Action<string>? warn = null) => InputFile.Parse(path, content =>
    {
        if (ImageSignature.Detect(content) != ImageFormat.None)
            throw new InvalidDataException("This is an image, not a table of positions or a plan.");
        if (TextDecoder.Decode(content).AsSpan().TrimStart().StartsWith('{'))
            return JsonPlanReader.Read(content, needsTile: false);

        PointSet table = PointTableReader.Read(content, new ReadOptions(), warning => warn?.Invoke($"{path}: {warning}"));
        return new PlanDocument(default, Enumerable.Range(0, table.X.Length).Select(i => new Position(table.X.Span[i], table.Y.Span[i])).ToArray());
    });

    /// <summary>Writes the whole plan as JSON.</summary>
    public static void WriteJson(Stream output, PlanDocument plan) => JsonPlanWriter.Write(output, plan);

    /// <summary>Writes the tiles' centres as CSV with the header <c>x,y</c>.</summary>
    public static void WriteCsv(Stream output, PlanDocument plan) =>
        PointTableWriter.Write(output, plan.Tiles.Length, i => plan.Tiles.Span[i]);

    /// <summary>Writes the points that the plan leaves out, or the top-left corners of such pixels, as CSV with the header <c>x,y</c>.</summary>
    public static void WriteLeftOutCsv(Stream output, SpecimenData specimen, PlanDocument plan)
    {
        Func<Position, Position> asRead = point => point;
        if (specimen is PointSet places && plan.ProjectionCentre is { } centre)
        {
            var map = new LocalMap(places, plan.Tile, centre);
            (specimen, plan, asRead) = (map.Points, map.ToMap(plan), map.PlaceFinder());
        }

        PointTableWriter.Write(output, writeRow => CoverageVerifier.Verify(specimen.AsSpecimen(), plan.Tile, plan.Tiles.Span, plan.Requirements, point => writeRow(asRead(point))));
    }
}
