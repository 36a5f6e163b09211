using FastTiling.IO.Objects;
using FastTiling.IO.Tables;

namespace FastTiling.IO.Lists;

/// <summary>What a reader finds in another program's list, in micrometres, and what it cannot take.</summary>
/// <param name="kind">What messages call the file, such as "a Nikon multipoint list".</param>
internal sealed class PositionList(string kind)
{
    private readonly List<Position> centres = [];
    private readonly List<TileInfo> info = [];
    private readonly List<string> leftOut = [];
    private readonly SortedSet<string> passedOver = new(StringComparer.Ordinal);

    /// <summary>What a message calls the entry that is being read.</summary>
    public string Next => $"Position {centres.Count + leftOut.Count + 1}";

    public string? StageLabel { get; set; }

    public string? FocusLabel { get; set; }

    /// <summary>A warning about how z was read.</summary>
    public string? Doubt { get; set; }

    /// <summary>Null if the content is none of the lists that have a reader.</summary>
    public static PositionList? Read(byte[] content)
    {
        var text = new ListText(content);
        try
        {
            return PlanFormat.All.Select(format => format.Read?.Invoke(text)).FirstOrDefault(list => list is not null);
        }
        catch (InvalidOperationException error)
        {
            // An escape that is not a character.
            throw new InvalidDataException($"The list is not valid JSON. {error.Message}", error);
        }
    }

    public void Add(double x, double y, TileInfo tile)
    {
        centres.Add(new Position(x, y));
        info.Add(tile with { Name = NullIfBlank(tile.Name), Region = NullIfBlank(tile.Region) });
    }

    /// <summary>Counts an entry that is no position to visit, for a reason such as "switched off".</summary>
    public void LeaveOut(string reason) => leftOut.Add(reason);

    /// <summary>Notes a setting that a plan has no room for.</summary>
    public void PassOver(string setting) => passedOver.Add(setting);

    public PlanDocument ToPlan(ReadOptions options, Action<string> warn)
    {
        OptionScope.RefuseImageOptions(options, kind);
        OptionScope.RefuseTableOptions(options, kind);
        OptionScope.RefuseGeographic(options, kind);
        if (options.Whole || options.WeightColumn is not null || options.Where.Count > 0)
            throw new InvalidDataException($"--whole, --weight and --where do not apply to {kind}.");

        if (leftOut.Count > 0)
        {
            IEnumerable<string> reasons = leftOut.CountBy(reason => reason).Select(of => $"{of.Value} {of.Key}");
            warn($"Left out {leftOut.Count} of {leftOut.Count + centres.Count} entries: {string.Join(", ", reasons)}.");
        }

        if (Doubt is not null)
            warn(Doubt);

        // Micro-Manager puts every position that is not from a grid into the first cell.
        bool hasGrid = info.Any(tile => tile.Cell.GetValueOrDefault() != default);
        return new PlanDocument(default, centres.ToArray())
        {
            Info = TileInfo.UnlessBlank([.. info.Select(tile => hasGrid ? tile : tile with { Cell = null })]),
            Unit = LengthUnit.Micrometre,
            StageLabel = NullIfBlank(StageLabel),
            FocusLabel = NullIfBlank(FocusLabel),
        };
    }

    public PointSet ToPoints(ReadOptions options, Action<string> warn)
    {
        Position[] points = ToPlan(options, warn).Tiles.ToArray();
        return new PointSet(Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y))
        {
            Rule = $"{kind}, as points in µm",
            Unit = LengthUnit.Micrometre,
            Items = new ItemFacts("position") { Names = options.RegionColumn is { } key ? Names(key) : null },
        };
    }

    /// <summary>For a caller that writes the list again.</summary>
    public void ReportPassedOver(Action<string> warn)
    {
        if (passedOver.Count > 0)
            warn($"Only positions, names and z are kept. These are not: {Excerpt.OfList([.. passedOver])}.");
    }

    private static string? NullIfBlank(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    private string[] Names(string key) => key.ToUpperInvariant() switch
    {
        "NAME" => [.. info.Select(tile => tile.Name ?? "")],
        "REGION" => [.. info.Select(tile => tile.Region ?? "")],
        _ => throw new InvalidDataException($"This is {kind}, which has a name and a region but no {Excerpt.Of(key)}."),
    };
}
