using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The options that say which part of the specimen counts.</summary>
internal sealed class RegionOptions
{
    private readonly Option<string> within = new("--within")
    {
        Description = "Only specimen inside these regions or this mask counts. It is in the input's coordinates.",
        HelpName = "FILE",
    };

    private readonly Option<string> except = new("--except")
    {
        Description = "Only specimen outside these regions or this mask counts.",
        HelpName = "FILE",
    };

    public RegionOptions(Command command)
    {
        command.Add(within);
        command.Add(except);
    }

    /// <summary>
    /// A plan names its files as they were typed, so one that is not found is sought beside the plan.
    /// </summary>
    public static ReadOptions FindFiles(ReadOptions options, string planPath)
    {
        string? Find(string? path)
        {
            if (path is null || File.Exists(path))
                return path;

            string folder = Path.GetDirectoryName(planPath) ?? "";
            string[] places = [Path.Combine(folder, path), Path.Combine(folder, Path.GetFileName(path))];
            return Array.Find(places, File.Exists) ?? path;
        }

        return options with { Within = Find(options.Within), Except = Find(options.Except) };
    }

    public ReadOptions Override(ReadOptions options, ParseResult parsed, Input input) => options with
    {
        Within = input.Expand(parsed.GetValue(within)) ?? options.Within,
        Except = input.Expand(parsed.GetValue(except)) ?? options.Except,
    };
}
