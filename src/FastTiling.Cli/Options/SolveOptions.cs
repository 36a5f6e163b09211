using System.CommandLine;

namespace FastTiling.Cli;

/// <summary>The options that become <see cref="TilingOptions"/>.</summary>
internal sealed class SolveOptions
{
    private readonly RealsOption timeLimit = new(
        "--time-limit",
        "SECONDS",
        "Search until then, or until the plan is proven optimal. Without it, "
        + "the work is fixed and the plan reproducible.");

    private readonly Option<bool> bound = new("--bound")
    {
        Description = "Compute the strong lower bound, and save its certificate in a JSON plan.",
        Arity = ArgumentArity.Zero,
    };
    private readonly Option<int> maxTiles =
        NumberOption.Whole<int>("--max-tiles", "Cover as much as possible with at most this many tiles.", 1, null);
    private readonly Option<string> atLeast = new("--at-least")
    {
        Description = "The fewest tiles that cover this share, such as 99%.",
        HelpName = "PERCENT",
    };
    private readonly Option<int> refuseOver = NumberOption.Whole<int>(
        "--refuse-over", "Refuse a plan of more tiles, before any work if the specimen's area shows it.", 1, null);
    private readonly Option<int> threads = NumberOption.Whole(
        "--threads", "The most threads to use; 0 for all processors.", 0, default(TilingOptions).Threads);
    private readonly Option<ulong> seed =
        NumberOption.Whole("--seed", "Seeds every random choice.", 0UL, default(TilingOptions).Seed);
    private readonly ChoiceOption<TilingMethod> method = new("--method", "How tiles are placed.");

    public SolveOptions(Command command)
    {
        foreach (Option option in (Option[])[method, timeLimit, bound, maxTiles, atLeast, refuseOver, threads, seed])
            command.Add(option);
    }

    public TilingOptions Read(ParseResult parsed) => new()
    {
        Method = method.Read(parsed),
        TimeLimit = timeLimit.Time(parsed),
        StrongBound = parsed.GetValue(bound),
        MaxTiles = parsed.GetResult(maxTiles) is null ? null : parsed.GetValue(maxTiles),
        AtLeast = parsed.GetValue(atLeast) is { } percent ? Share(percent) : null,
        RefuseOver = parsed.GetResult(refuseOver) is null ? null : parsed.GetValue(refuseOver),
        Threads = parsed.GetValue(threads),
        Seed = parsed.GetValue(seed),
    };

    // Without its sign, 0.99 could be meant as a share or as a percentage.
    private static double Share(string text) =>
        NumberOption.TryParseReal(text.EndsWith('%') ? text[..^1] : text, out double percent)
        && percent is > 0 and <= 100 && (percent > 1 || text.EndsWith('%'))
            ? percent / 100
            : throw new UsageException($"--at-least is '{text}'; it must be above 0% and at most 100%, as in 99%.");
}
