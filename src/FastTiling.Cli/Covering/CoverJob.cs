using FastTiling.IO;
using FastTiling.IO.Geography;

namespace FastTiling.Cli;

/// <summary>Covers one specimen: solves, checks the plan and sums it up. It reads and writes no file.</summary>
internal sealed record CoverJob(TileShape Tile, TilingOptions Options, int Repeats)
{
    /// <summary>The plan, its summary line, and what its own check found wrong, if anything.</summary>
    public (Solution Solution, string Summary, string? Fault) Run(
        SpecimenData specimen, TilingSolver solver, Terminal terminal)
    {
        Solution solution = Solve(specimen, solver, terminal, terminal.Progress);
        return (solution, Summarise(specimen, solver, solution.Result), FindFault(specimen, solution.Plan));
    }

    /// <summary>
    /// The same for places on the ground. The plan is in degrees, and is checked as it will be saved.
    /// </summary>
    public (Solution Solution, string Summary, string? Fault) Run(LocalMap map, TilingSolver solver, Terminal terminal)
    {
        // The bound holds only for the map's shrunk tile, so it is never shown.
        CoverJob onMap = this with { Tile = map.Tile };
        Action<TilingProgress>? progress =
            terminal.Progress is { } show ? state => show(state with { LowerBound = 0 }) : null;
        Solution flat = onMap.Solve(map.Projected, solver, terminal, progress);
        var solution = new Solution(map.ToGround(flat.Plan), flat.Result with { LowerBound = 0 });
        string? fault = FindFault(map.Projected, map.ToMap(solution.Plan));
        return (solution, onMap.Summarise(map.Projected, solver, solution.Result), fault);
    }

    private Solution Solve(
        SpecimenData specimen, TilingSolver solver, Terminal terminal, Action<TilingProgress>? progress)
    {
        Solution solution = terminal.Interruption.DuringSolve(token => Solution.BestOf(
            Repeats,
            solver,
            specimen.AsSpecimen(),
            Tile,
            Options with { CancellationToken = token, Progress = progress }));
        terminal.EraseProgress();
        return solution;
    }

    private static string? FindFault(SpecimenData specimen, PlanDocument plan)
    {
        if (plan.Tiles.Length > plan.MaxTiles)
            return $"it has {Wording.Tiles(plan.Tiles.Length)} where {plan.MaxTiles} are allowed";

        CoverageReport report =
            CoverageVerifier.Verify(specimen.AsSpecimen(), plan.Tile, plan.Tiles.Span, plan.Requirements);

        // A plan that is cut short cannot keep the overlap either, but its centres must still be allowed.
        bool isAsDeclared = plan.Uncovered > 0
            ? report.Uncovered == plan.Uncovered && report.CentresOutsideLimits == 0
            : report.IsValid;
        return isAsDeclared ? null : string.Join("; ", Wording.Findings(specimen, plan, report));
    }

    private string Summarise(SpecimenData specimen, TilingSolver solver, TilingResult result) => result.Points == 0
        ? $"0 tiles: {Wording.Absence(specimen)}, so there is nothing to cover"
        : DescribeCover(specimen, solver, result) + Wording.Travel(result.Travel, Options.Route);

    private string DescribeCover(SpecimenData specimen, TilingSolver solver, TilingResult result)
    {
        if (result.Uncovered > 0)
            return Wording.Shortfall(specimen, result);

        string ending = (Options.MaxTiles is null ? "" : "; nothing is left out") + Wording.Bound(result);
        if (Options.Method == TilingMethod.Grid)
            return $"{Wording.Tiles(result.Count)} on a grid{ending}";

        TilingOptions plainGrid = Options with
        {
            Method = TilingMethod.Grid,
            TimeLimit = null,
            StrongBound = false,
            MaxTiles = null,
            Route = new RouteOptions { Order = RouteOrder.None },
        };
        return Wording.Saving(result.Count, solver.Solve(specimen.AsSpecimen(), Tile, plainGrid).Count) + ending;
    }
}
