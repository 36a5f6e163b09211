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

    /// <summary>Reads a JSON plan, which may lack a tile, or a table of positions. The content decides, not the name.</summary>
    /// <exception cref="InvalidDataException">The content is malformed or of another kind.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadPositions(string path, ReadOptions? options = null, Action<string>? warn = null) =>
        InputFile.Parse(path, content => ParsePositions(content, path, options, warn));

    /// <summary>Does the same for the rest of a stream, which messages call <paramref name="name"/>.</summary>
    /// <exception cref="InvalidDataException">The content is malformed or of another kind.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static PlanDocument ReadPositions(Stream input, string name, ReadOptions? options = null, Action<string>? warn = null) =>
        InputFile.Named(name, () => ParsePositions(InputFile.Load(input), name, options, warn));

    /// <summary>Writes the whole plan as JSON.</summary>
    public static void WriteJson(Stream output, PlanDocument plan) => JsonPlanWriter.Write(output, plan);

    /// <summary>Writes the tiles' centres as CSV with the header <c>x,y</c>.</summary>
    internal static void WriteCsv(Stream output, PlanDocument plan) =>
        PointTableWriter.Write(output, plan.Tiles.Length, i => plan.Tiles.Span[i]);

    /// <summary>Writes the points that the plan leaves out, or the top-left corners of such pixels, as CSV with the header <c>x,y</c>.</summary>
    public static void WriteLeftOutCsv(Stream output, SpecimenData specimen, PlanDocument plan)
    {
        Func<Position, Position> asRead = point => point;
        if (plan.ProjectionCentre is { } centre)
        {
            var map = LocalMap.Of(specimen, plan.Tile, centre);
            (specimen, plan, asRead) = (map.Projected, map.ToMap(plan), map.PlaceFinder());
        }

        PointTableWriter.Write(output, writeRow => CoverageVerifier.Verify(specimen.AsSpecimen(), plan.Tile, plan.Tiles.Span, plan.Requirements, point => writeRow(asRead(point))));
    }

    private static PlanDocument ParsePositions(byte[] content, string name, ReadOptions? options, Action<string>? warn)
    {
        if (ImageSignature.Detect(content) != ImageFormat.None)
            throw new InvalidDataException("This is an image, not a table of positions or a plan.");

        options ??= new ReadOptions();
        if (TextDecoder.Decode(content).AsSpan().TrimStart().StartsWith('{'))
        {
            OptionScope.RefuseTableOptions(options, "a plan");
            return JsonPlanReader.Read(content, needsTile: false);
        }

        PointSet table = PointTableReader.Read(content, options, warning => warn?.Invoke($"{name}: {warning}"));
        Position[] positions = [.. LocalMap.Positions(table)];
        return new PlanDocument(default, positions) { ProjectionCentre = table.IsGeographic ? TangentPlane.Middle(positions) : null };
    }
}
