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
    private readonly Argument<string> input = new("INPUT") { Description = "A PNG or TIFF mask, or a table with columns x and y." };
    private readonly Option<int> threads = NumberOption.Whole("--threads", "The most threads to use; 0 for all processors.", 0, default(TilingOptions).Threads);
    private readonly Option<ulong> seed = NumberOption.Whole("--seed", "Seeds every random choice.", 0UL, default(TilingOptions).Seed);
    private readonly Option<int> repeat = NumberOption.Whole("--repeat", "Solve this many times and report the best time.", 1, 1);
    private readonly Option<string> output = new("--output", "-o") { Description = "The plan, .json or .csv. Without it, JSON goes to standard output.", HelpName = "FILE" };
    private readonly Option<string> plot = new("--plot") { Description = "A picture of specimen and tiles, .png or .svg.", HelpName = "FILE" };
    private readonly Option<string> method = new("--method")
    {
        Description = "How tiles are placed.",
        HelpName = string.Join('|', MethodNames.All),
        DefaultValueFactory = _ => MethodNames.Of(default(TilingOptions).Method),
    };

    public CoverCommand(Terminal terminal)
        : base("cover", "Place tiles so that they cover the whole specimen.")
    {
        this.terminal = terminal;
        Add(input);
        tileOptions = new TileOptions(this);
        foreach (Option option in (Option[])[method, threads, seed, repeat, output, plot])
            Add(option);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string inputPath = parsed.GetRequiredValue(input);
        TileShape tile = tileOptions.Read(parsed);
        var options = new TilingOptions
        {
            Method = MethodNames.Parse(parsed.GetRequiredValue(method)),
            Threads = parsed.GetValue(threads),
            Seed = parsed.GetValue(seed),
        };
        OutputFile? planFile = parsed.GetValue(output) is { } planPath ? OutputFile.Prepare(planPath, PlanWriters.Keys, inputPath) : null;
        OutputFile? plotFile = parsed.GetValue(plot) is { } plotPath ? OutputFile.Prepare(plotPath, PlotWriters.Keys, inputPath) : null;

        SpecimenData specimen = SpecimenFile.Read(inputPath, terminal.Warn);
        using var solver = new TilingSolver();
        PlanDocument plan = Solve(solver, specimen.AsSpecimen(), tile, options, parsed.GetValue(repeat));
        CoverageReport report = CoverageVerifier.Verify(specimen.AsSpecimen(), tile, plan.Tiles.Span);
        if (!report.IsCovered)
        {
            terminal.Error($"The plan failed its own check and was not written: {Wording.Misses(specimen, report)}. This is a bug in FastTiling.");
            return ExitCode.Uncovered;
        }

        string summary = Summarise(solver, specimen, plan, options);
        terminal.WriteData(planFile, stream => PlanWriters[planFile?.Extension ?? ".json"](stream, plan));
        plotFile?.Write(stream => PlotWriters[plotFile.Extension](stream, specimen, plan));
        terminal.Report(summary);
        return ExitCode.Done;
    }

    private static PlanDocument Solve(TilingSolver solver, Specimen specimen, TileShape tile, TilingOptions options, int repeats)
    {
        TilingResult result = solver.Solve(specimen, tile, options);
        double bestSeconds = result.SolveSeconds;
        for (int i = 1; i < repeats; i++)
            bestSeconds = Math.Min(bestSeconds, solver.Solve(specimen, tile, options).SolveSeconds);

        return new PlanDocument(tile, solver.Tiles.ToArray())
        {
            Method = MethodNames.Of(options.Method),
            Points = result.Points,
            SolveSeconds = bestSeconds,
        };
    }

    private static string Summarise(TilingSolver solver, SpecimenData specimen, PlanDocument plan, TilingOptions options)
    {
        if (plan.Points == 0)
            return "0 tiles: the input is empty, so there is nothing to cover";
        if (options.Method == TilingMethod.Grid)
            return $"{Wording.Tiles(plan.Tiles.Length)} on a grid";

        TilingResult grid = solver.Solve(specimen.AsSpecimen(), plan.Tile, options with { Method = TilingMethod.Grid });
        return Wording.Saving(plan.Tiles.Length, grid.Count);
    }
}
