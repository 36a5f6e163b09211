using System.CommandLine;
using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary><c>fasttiling verify</c>.</summary>
internal sealed class VerifyCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> input = new("INPUT") { Description = "The mask or table that the plan must cover." };
    private readonly Argument<string> planPath = new("PLAN") { Description = "A JSON plan. It records the tile's shape." };

    public VerifyCommand(Terminal terminal)
        : base("verify", "Check that a plan covers the whole specimen. Exits with 1 if it does not.")
    {
        this.terminal = terminal;
        Add(input);
        Add(planPath);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        PlanDocument plan = PlanFile.ReadJson(parsed.GetRequiredValue(planPath));
        SpecimenData specimen = SpecimenFile.Read(parsed.GetRequiredValue(input), terminal.Warn);
        CoverageReport report = CoverageVerifier.Verify(specimen.AsSpecimen(), plan.Tile, plan.Tiles.Span);
        if (plan.Points is { } planned && planned != report.Points)
            terminal.Warn($"The plan was made for {Wording.Demand(specimen, planned)}, but the input has {report.Points}.");

        terminal.Report(report.IsCovered
            ? $"covered: {Wording.Demand(specimen, report.Points)} in {Wording.Tiles(plan.Tiles.Length)}"
            : $"not covered: {Wording.Misses(specimen, report)}");
        return report.IsCovered ? ExitCode.Done : ExitCode.Uncovered;
    }
}
