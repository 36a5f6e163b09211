using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary><c>fasttiling cover</c>.</summary>
internal sealed class CoverCommand : Command
{
    private static readonly Dictionary<string, Action<Stream, PlanDocument>> PlanWriters = new()
    {
        [".json"] = PlanFile.WriteJson,
        [".csv"] = PlanFile.WriteCsv,
    };

    private static readonly Dictionary<string, Action<Stream, SpecimenData, PlanDocument>> PlotWriters = new()
    {
        [".png"] = PlanPlot.WritePng,
        [".svg"] = PlanPlot.WriteSvg,
    };

    private readonly Terminal terminal;
    private readonly TileOptions tileOptions;
    private readonly SolveOptions solveOptions;
    private readonly Argument<string> input = new("INPUT") { Description = "A PNG or TIFF mask, or a table with columns x and y." };
    private readonly Option<int> repeat = NumberOption.Whole("--repeat", "Solve this many times and report the best time.", 1, 1);
    private readonly Option<string> output = new("--output", "-o") { Description = "The plan, .json or .csv. Without it, JSON goes to standard output.", HelpName = "FILE" };
    private readonly Option<string> plot = new("--plot") { Description = "A picture of specimen and tiles, .png or .svg.", HelpName = "FILE" };
    private readonly Option<string> leftOut = new("--left-out") { Description = "A .csv of the points or pixels that --max-tiles leaves out.", HelpName = "FILE" };

    public CoverCommand(Terminal terminal)
        : base("cover", "Place tiles so that they cover the whole specimen.")
    {
        this.terminal = terminal;
        Add(input);
        tileOptions = new TileOptions(this);
        solveOptions = new SolveOptions(this);
        foreach (Option option in (Option[])[repeat, output, plot, leftOut])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string inputPath = parsed.GetRequiredValue(input);
        TileShape tile = tileOptions.Read(parsed);
        TilingOptions options = solveOptions.Read(parsed);
        OutputFile? planFile = parsed.GetValue(output) is { } planPath ? OutputFile.Prepare(planPath, PlanWriters.Keys, inputPath) : null;
        OutputFile? plotFile = parsed.GetValue(plot) is { } plotPath ? OutputFile.Prepare(plotPath, PlotWriters.Keys, inputPath) : null;
        OutputFile? leftOutFile = parsed.GetValue(leftOut) is { } leftOutPath ? OutputFile.Prepare(leftOutPath, [".csv"], inputPath) : null;
        if (planFile is not null && leftOutFile is not null && planFile.IsSameFileAs(leftOutFile))
            throw new UsageException("--left-out and -o name the same file.");

        SpecimenData specimen = SpecimenFile.Read(inputPath, terminal.Warn);
        using var solver = new TilingSolver();
        (PlanDocument plan, TilingResult result) = terminal.Interruption.DuringSolve(token => Solution.BestOf(
            parsed.GetValue(repeat), solver, specimen.AsSpecimen(), tile, options with { CancellationToken = token, Progress = terminal.Progress }));
        terminal.EraseProgress();
        if (FindFault(specimen, plan) is { } fault)
        {
            terminal.Error($"The plan failed its own check and was not written: {fault}. This is a bug in FastTiling.");
            return ExitCode.CheckFailed;
        }

        string summary = Summarise(solver, specimen, tile, result, options);
        terminal.WriteData(planFile, stream => PlanWriters[planFile?.Extension ?? ".json"](stream, plan));
        if (leftOutFile is not null)
            terminal.WriteData(leftOutFile, stream => PlanFile.WriteLeftOutCsv(stream, specimen, plan));
        if (plotFile is not null)
            terminal.WriteData(plotFile, stream => PlotWriters[plotFile.Extension](stream, specimen, plan));
        if (result.WasCancelled)
            terminal.Warn("Interrupted; this is the best plan so far.");
        terminal.Report(summary);
        return ExitCode.Done;
    }

    private static string? FindFault(SpecimenData specimen, PlanDocument plan)
    {
        if (plan.Tiles.Length > plan.MaxTiles)
            return $"it has {Wording.Tiles(plan.Tiles.Length)} where {plan.MaxTiles} are allowed";

        CoverageReport report = CoverageVerifier.Verify(specimen.AsSpecimen(), plan.Tile, plan.Tiles.Span);
        return report.Uncovered == (plan.Uncovered ?? 0) ? null : Wording.Misses(specimen, report) + Wording.Declared(plan, report);
    }

    private static string Summarise(TilingSolver solver, SpecimenData specimen, TileShape tile, TilingResult result, TilingOptions options)
    {
        if (result.Points == 0)
            return "0 tiles: the input is empty, so there is nothing to cover";
        if (result.Uncovered > 0)
            return Wording.Shortfall(specimen, result);

        string ending = (options.MaxTiles is null ? "" : "; nothing is left out") + Wording.Bound(result);
        if (options.Method == TilingMethod.Grid)
            return $"{Wording.Tiles(result.Count)} on a grid{ending}";

        TilingResult grid = solver.Solve(specimen.AsSpecimen(), tile, new TilingOptions { Method = TilingMethod.Grid, Threads = options.Threads });
        return Wording.Saving(result.Count, grid.Count) + ending;
    }
}
