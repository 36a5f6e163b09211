using System.CommandLine;

namespace FastTiling.Cli;

/// <summary><c>--tile</c> and <c>--circle</c>, of which exactly one must be given.</summary>
internal sealed class TileOptions
{
    private readonly Option<string> tile = new("--tile")
    {
        Description = "A rectangular tile (one camera field), in stage units.",
        HelpName = "W[xH]",
    };
    private readonly Option<string> circle = new("--circle")
    {
        Description = "A circular tile, by its diameter.",
        HelpName = "D",
    };

    public TileOptions(Command command)
    {
        command.Add(tile);
        command.Add(circle);
    }

    public TileShape? ReadIfGiven(ParseResult parsed) =>
        parsed.GetValue(tile) is null && parsed.GetValue(circle) is null ? null : Read(parsed);

    public TileShape Read(ParseResult parsed) => (parsed.GetValue(tile), parsed.GetValue(circle)) switch
    {
        ({ } size, null) => Rectangle(size),
        (null, { } diameter) => Circle(diameter),
        _ => throw new UsageException("Give the tile's size with either --tile W[xH] or --circle D."),
    };

    private static TileShape Rectangle(string size)
    {
        string[] sides = size.Split('x', 'X', '×');
        return sides.Length <= 2
            && NumberOption.TryParseReal(sides[0], out double width)
            && NumberOption.TryParseReal(sides[^1], out double height)
            ? TileShape.Rectangle(width, height)
            : throw new UsageException($"--tile is '{size}'; it must be a size such as 41 or 665.6x532.5.");
    }

    private static TileShape Circle(string diameter) => NumberOption.TryParseReal(diameter, out double value)
        ? TileShape.Circle(value)
        : throw new UsageException($"--circle is '{diameter}'; it must be a diameter such as 56 or 12.5.");
}
