using System.CommandLine;

namespace FastTiling.Cli;

/// <summary>An option that holds one or more real numbers. Each reading is null if the option was not given.</summary>
internal sealed class RealsOption : Option<string>
{
    private const double LongestSeconds = 1e9;

    public RealsOption(string name, string form, string description)
        : base(name)
    {
        HelpName = form;
        Description = description;
    }

    public double? Number(ParseResult parsed) => List(parsed, 1, "a finite number")?[0];

    public Position? Point(ParseResult parsed) =>
        List(parsed, 2, "a position such as -1200,350.5") is [var x, var y] ? new Position(x, y) : null;

    public TimeSpan? Time(ParseResult parsed) =>
        List(parsed, 1, "a number of seconds from 0 to 1e9", seconds => seconds is >= 0 and <= LongestSeconds)
            is [var time] ? TimeSpan.FromSeconds(time) : null;

    /// <summary>
    /// Numbers between commas. Unless <paramref name="isAllowed"/> says otherwise, they must be finite.
    /// </summary>
    public double[]? List(ParseResult parsed, int count, string expected, Func<double, bool>? isAllowed = null)
    {
        if (parsed.GetValue(this) is not { } text)
            return null;
        double[] numbers = Array.ConvertAll(text.Split(','), Parse);
        return numbers.Length == count && numbers.All(isAllowed ?? double.IsFinite)
            ? numbers
            : throw Refusal(text, expected);
    }

    /// <summary>One positive number for both axes, or one for each.</summary>
    public (double X, double Y)? PositivePerAxis(ParseResult parsed) =>
        PerAxis(
            parsed,
            "a positive number, or one for each axis as in 2.5x2",
            (part, _) => Parse(part) is > 0 and var value ? value : double.NaN);

    /// <summary>A length or a percentage of the tile's side, for both axes or for each.</summary>
    public (double X, double Y)? LengthPerAxis(ParseResult parsed, TileShape tile) => PerAxis(
        parsed,
        "a percentage or a length, not negative, as in 10%, 25 or 10%x25",
        (part, isX) => part.EndsWith('%') ? Parse(part[..^1]) * (isX ? tile.Width : tile.Height) / 100 : Parse(part));

    private static double Parse(string text) => text.Trim() switch
    {
        "inf" => double.PositiveInfinity,
        "-inf" => double.NegativeInfinity,
        _ => NumberOption.TryParseReal(text, out double value) ? value : double.NaN,
    };

    private (double X, double Y)? PerAxis(ParseResult parsed, string expected, Func<string, bool, double> parse)
    {
        if (parsed.GetValue(this) is not { } text)
            return null;
        string[] parts = text.Split('x', 'X', '×');
        (double x, double y) = (parse(parts[0], true), parse(parts[^1], false));
        return parts.Length <= 2 && x >= 0 && y >= 0 && double.IsFinite(x + y) ? (x, y) : throw Refusal(text, expected);
    }

    private UsageException Refusal(string text, string expected) => new($"{Name} is '{text}'; it must be {expected}.");
}
