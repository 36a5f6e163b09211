using System.CommandLine;
using System.CommandLine.Parsing;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>The options that say where a plan goes and in which format.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The plan or position list. Without it, standard output.",
        HelpName = "FILE",
    };
    private readonly Option<string> name = new("--name")
    {
        Description = "Names the plan, and its tiles NAME_0000, NAME_0001 and so on.",
        HelpName = "NAME",
    };
    private readonly Option<string> stageLabel = new("--stage-label")
    {
        Description = "The XY stage's device label, for micromanager.",
        HelpName = "LABEL",
    };
    private readonly Option<string> focusLabel = new("--focus-label")
    {
        Description = "The focus drive's device label, for micromanager with z.",
        HelpName = "LABEL",
    };
    private readonly RealsOption cameraPixelSize = new(
        "--camera-pixel-size", "S", "Stage units for one camera pixel, for fiji.");
    private readonly Option<string> imageNames = new("--image-names")
    {
        Description = "The image files, such as scan_{iii}.tif, for fiji.",
        HelpName = "PATTERN",
    };
    private readonly Option<string> format = new("--format")
    {
        Description = "The output's format. Without it, the extension decides, and standard output takes json.",
        HelpName = string.Join('|', PlanFormat.All.Select(known => known.Name)),
    };

    public OutputOptions(Command command)
    {
        foreach (Option option in (Option[])[output, format, name, stageLabel, focusLabel, cameraPixelSize, imageNames])
            command.Add(option);
    }

    public string? ReadName(ParseResult parsed) => parsed.GetValue(name);

    /// <summary>
    /// Checks that a plan like <paramref name="draft"/> can be written, before any work is spent on it.
    /// </summary>
    public PlanOutput Prepare(ParseResult parsed, PlanDocument draft, Destinations destinations, Input input)
    {
        IReadOnlyList<PlanFormat> candidates = parsed.GetValue(format) is { } chosen ? [Named(chosen)] : PlanFormat.All;
        OutputFile? file = destinations.Prepare(
            output,
            input,
            candidates[0].Extensions[0],
            [.. candidates.SelectMany(candidate => candidate.Extensions).Distinct()]);
        if (file is null && destinations.AreSeveral)
            throw new UsageException("Several inputs need -o with a folder or a pattern such as {name}.json.");
        var prepared = new PlanOutput(
            file,
            candidates.First(candidate => file is null || candidate.Extensions.Contains(file.Extension)),
            new ListOptions
            {
                StageLabel = parsed.GetValue(stageLabel),
                FocusLabel = parsed.GetValue(focusLabel),
                CameraPixelSize = cameraPixelSize.Number(parsed),
                ImageNames = parsed.GetValue(imageNames),
            });
        bool getsFocus = parsed.CommandResult.Children.OfType<OptionResult>()
            .Any(given => !given.Implicit && given.Option.Name is "--focus" or "--z");
        bool willHaveZ = getsFocus || draft.Info.ToArray().Any(tile => tile.Z is not null);
        if (prepared.Format.NeedsZ && !willHaveZ)
            throw new UsageException($"A {prepared.Format.Name} list needs a z for every tile. {PlanOutput.AdviceOnZ}");
        prepared.Check(getsFocus ? AsIfFocused(draft) : draft);
        return prepared;
    }

    /// <summary>A stand-in for checking alone: it has a tile, and every tile has some z.</summary>
    private static PlanDocument AsIfFocused(PlanDocument draft)
    {
        ReadOnlyMemory<Position> tiles = draft.Tiles.IsEmpty ? new Position[1] : draft.Tiles;
        TileInfo[] info = draft.Info.IsEmpty ? new TileInfo[tiles.Length] : draft.Info.ToArray();
        return draft with { Tiles = tiles, Info = Array.ConvertAll(info, tile => tile with { Z = 0 }) };
    }

    private static PlanFormat Named(string chosen) =>
        PlanFormat.All.FirstOrDefault(known => known.Name.Equals(chosen, StringComparison.OrdinalIgnoreCase))
        ?? throw new UsageException(
            $"--format is '{chosen}'; it must be one of "
            + $"{string.Join(", ", PlanFormat.All.Select(known => known.Name))}.");
}
