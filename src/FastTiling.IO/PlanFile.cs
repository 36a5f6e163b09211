using FastTiling.IO.Geography;
using FastTiling.IO.Plans;
using FastTiling.IO.Tables;

namespace FastTiling.IO;

/// <summary>Reads and writes plans. Every coordinate reads back exactly.</summary>
public static class PlanFile
{
    /// <summary>Raised when an older reader would misunderstand a plan; added keys alone do not raise it.</summary>
    internal const int FormatVersion = 1;

    /// <summary>Reads a JSON plan.</summary>
    /// <exception cref="InvalidDataException">
    /// The plan is malformed, contradicts itself or has a newer format.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadJson(string path) => InputFile.Parse(path, content => JsonPlanReader.Read(content));

    /// <summary>
    /// Does the same, and tells <paramref name="warn"/> of unknown keys that could change the specimen or the limits.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The plan is malformed, contradicts itself or has a newer format.
    /// </exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadJson(string path, Action<string> warn) =>
        InputFile.Parse(path, content => JsonPlanReader.Read(content, warn: warning => warn($"{path}: {warning}")));

    /// <summary>
    /// Reads a JSON plan, which may lack a tile, a table of positions or GeoJSON points. The content decides, not the
    /// name.
    /// </summary>
    /// <exception cref="InvalidDataException">The content is malformed or of another kind.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PlanDocument ReadPositions(string path, ReadOptions? options = null, Action<string>? warn = null) =>
        InputFile.Parse(path, content => ParsePositions(content, path, options, warn));

    /// <summary>Does the same for the rest of a stream, which messages call <paramref name="name"/>.</summary>
    /// <exception cref="InvalidDataException">The content is malformed or of another kind.</exception>
    /// <exception cref="IOException">The stream cannot be read.</exception>
    public static PlanDocument ReadPositions(
        Stream input, string name, ReadOptions? options = null, Action<string>? warn = null) =>
        InputFile.Named(name, () => ParsePositions(InputFile.Load(input), name, options, warn));

    /// <summary>Writes the whole plan as JSON.</summary>
    public static void WriteJson(Stream output, PlanDocument plan) => JsonPlanWriter.Write(output, plan);

    /// <summary>Writes the tiles' centres as CSV with the header <c>x,y</c>.</summary>
    internal static void WriteCsv(Stream output, PlanDocument plan) =>
        PointTableWriter.Write(output, plan.Tiles.Length, i => plan.Tiles.Span[i]);

    /// <summary>
    /// Writes the points that the plan leaves out, or the top-left corners of such pixels, as CSV with the header
    /// <c>x,y</c>.
    /// </summary>
    public static void WriteLeftOutCsv(Stream output, SpecimenData specimen, PlanDocument plan)
    {
        Func<Position, Position> asRead = point => point;
        if (plan.ProjectionCentre is { } centre)
        {
            var map = LocalMap.Of(specimen, plan.Tile, centre);
            specimen = map.Projected;
            plan = map.ToMap(plan);
            asRead = map.PlaceFinder();
        }

        PointTableWriter.Write(
            output,
            writeRow => CoverageVerifier.Verify(
                specimen.AsSpecimen(),
                plan.Tile,
                plan.Tiles.Span,
                plan.Requirements,
                point => writeRow(asRead(point))));
    }

    private static PlanDocument ParsePositions(
        byte[] content, string name, ReadOptions? options, Action<string>? warn) =>
        PositionsReader.Read(content, options ?? new ReadOptions(), warning => warn?.Invoke($"{name}: {warning}"));
}
