using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary><c>fasttiling cover</c>.</summary>
internal sealed class CoverCommand : Command
{
    private static readonly Dictionary<string, Action<Stream, SpecimenData, PlanDocument>> PlotWriters = new()
    {
        [".png"] = PlanPlot.WritePng,
        [".svg"] = PlanPlot.WriteSvg,
    };

    private readonly Terminal terminal;
    private readonly TileOptions tileOptions;
    private readonly SolveOptions solveOptions;
    private readonly StageOptions stageOptions;
    private readonly TravelOptions travelOptions;
    private readonly OutputOptions outputOptions;
    private readonly Argument<string> input = new("INPUT") { Description = "A PNG or TIFF mask, or a table with columns x and y." };
    private readonly Option<int> repeat = NumberOption.Whole("--repeat", "Solve this many times and report the best time.", 1, 1);
    private readonly Option<string> plot = new("--plot") { Description = "A picture of specimen, tiles and route, .png or .svg.", HelpName = "FILE" };
    private readonly Option<string> leftOut = new("--left-out") { Description = "A .csv of the points or pixels that --max-tiles leaves out.", HelpName = "FILE" };

    public CoverCommand(Terminal terminal)
        : base("cover", "Place tiles so that they cover the whole specimen.")
    {
        this.terminal = terminal;
        Add(input);
        tileOptions = new TileOptions(this);
        solveOptions = new SolveOptions(this);
        stageOptions = new StageOptions(this);
        travelOptions = new TravelOptions(this);
        outputOptions = new OutputOptions(this);
        foreach (Option option in (Option[])[repeat, plot, leftOut])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string inputPath = parsed.GetRequiredValue(input);
        TileShape tile = tileOptions.Read(parsed);
        TilingOptions options = stageOptions.AddTo(solveOptions.Read(parsed), parsed, tile) with { Route = travelOptions.Read(parsed) };
        string? name = outputOptions.ReadName(parsed);
        PlanOutput output = outputOptions.Prepare(parsed, new PlanDocument(tile, default) { Name = name }, inputPath);
        OutputFile? plotFile = parsed.GetValue(plot) is { } plotPath ? OutputFile.Prepare(plotPath, PlotWriters.Keys, inputPath) : null;
        OutputFile? leftOutFile = parsed.GetValue(leftOut) is { } leftOutPath ? OutputFile.Prepare(leftOutPath, [".csv"], inputPath) : null;
        if (output.File is not null && leftOutFile is not null && output.File.IsSameFileAs(leftOutFile))
            throw new UsageException("--left-out and -o name the same file.");

        SpecimenData specimen = SpecimenFile.Read(inputPath, warn: terminal.Warn);
        if (specimen is MaskImage && output.Format.IsInMicrometres && !stageOptions.GivesScale(parsed))
            throw new UsageException($"A {output.Format.Name} list holds stage positions, but a mask is in pixels. Give --pixel-size in micrometres, or --affine.");

        using var solver = new TilingSolver();
        (Solution solution, string summary, string? fault) = new CoverJob(tile, options, parsed.GetValue(repeat)).Run(specimen, solver, terminal);
        if (fault is not null)
        {
            terminal.Error($"The plan failed its own check and was not written: {fault}. This is a bug in FastTiling.");
            return ExitCode.CheckFailed;
        }

        PlanDocument plan = solution.Plan with { Name = name };
        output.Write(terminal, plan);
        if (leftOutFile is not null)
            terminal.WriteData(leftOutFile, stream => PlanFile.WriteLeftOutCsv(stream, specimen, plan));
        if (plotFile is not null)
            terminal.WriteData(plotFile, stream => PlotWriters[plotFile.Extension](stream, specimen, plan));
        if (solution.Result.WasCancelled)
            terminal.Warn("Interrupted; this is the best plan so far.");
        terminal.Report(summary);
        return ExitCode.Done;
    }
}
