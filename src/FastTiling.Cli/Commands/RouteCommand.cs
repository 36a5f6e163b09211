using System.CommandLine;
using System.Diagnostics;
using FastTiling.IO;
using FastTiling.IO.Geography;

namespace FastTiling.Cli;

/// <summary><c>fasttiling route</c>.</summary>
internal sealed class RouteCommand : Command
{
    private readonly Terminal terminal;
    private readonly TableOptions tableOptions;
    private readonly ColumnOptions columnOptions;
    private readonly TravelOptions travelOptions;
    private readonly TileOptions tileOptions;
    private readonly FocusOptions focusOptions;
    private readonly OutputOptions outputOptions;
    private readonly Argument<string> input = new("POSITIONS")
    {
        Description = "A position list, a table, GeoJSON points or a JSON plan; - is standard input.",
    };
    private readonly RealsOption timeLimit = new(
        "--time-limit",
        "SECONDS",
        "Improve the route until then. Without it, the work is fixed and the order reproducible.");

    public RouteCommand(Terminal terminal)
        : base("route", "Put a list of positions into visiting order.")
    {
        this.terminal = terminal;
        Add(input);
        tableOptions = new TableOptions(this);
        columnOptions = new ColumnOptions(this);
        travelOptions = new TravelOptions(this);
        Add(timeLimit);
        tileOptions = new TileOptions(this);
        focusOptions = new FocusOptions(this);
        outputOptions = new OutputOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var source = new Input(parsed.GetRequiredValue(input));
        RouteOptions route = travelOptions.Read(parsed);
        TimeSpan? limit = timeLimit.Time(parsed);
        PlanDocument plan = ReadPlan(parsed, source);
        var destinations = new Destinations(parsed, [source], focusOptions.AllPaths(parsed, source));
        PlanOutput output = outputOptions.Prepare(parsed, plan, destinations, source);
        plan = focusOptions.Read(parsed, source, plan, terminal).Apply(plan, terminal);
        if (plan.ProjectionCentre is not null)
            GeographicUsage.Check(output.Format, route);
        ReadOnlyMemory<Position> stops = LocalMap.PlanarCentres(plan);
        RouteOptions fromStage = route with { Start = route.Start ?? LastDone(plan) };

        var order = new int[plan.Tiles.Length];
        int[] regions = RegionNumbers(plan);
        long started = Stopwatch.GetTimestamp();
        (double travel, bool wasCancelled) = terminal.Interruption.DuringSolve(token => (
            Routing.OrderByRegion(stops.Span, regions, order, fromStage, limit, token), token.IsCancellationRequested));
        output.Write(terminal, plan.InOrder(order) with
        {
            Route = route,
            Travel = travel,
            Points = plan.Points ?? order.Length,
            SolveSeconds = plan.SolveSeconds ?? Stopwatch.GetElapsedTime(started).TotalSeconds,
        });
        if (wasCancelled)
            terminal.Warn("Interrupted; this is the best route so far.");
        string unit = plan.Unit is { } stated ? $" in {stated.Symbol()}" : "";
        terminal.Report(order.Length == 0
            ? $"0 positions: {(plan.Done.IsEmpty ? "the input is empty" : "all tiles are done")}"
            : Wording.Positions(order.Length) + unit + Wording.Travel(travel, route));
        return ExitCode.Done;
    }

    /// <summary>Empty if there are no regions. Otherwise the tiles that have none count as one more.</summary>
    private static int[] RegionNumbers(PlanDocument plan)
    {
        string[] regions = Array.ConvertAll(plan.Info.ToArray(), tile => tile.Region ?? "");
        Dictionary<string, int> numbers = regions.Distinct().Index().ToDictionary(at => at.Item, at => at.Index);
        return numbers.Count > 1 ? Array.ConvertAll(regions, region => numbers[region]) : [];
    }

    private static Position? LastDone(PlanDocument plan) =>
        plan.Done.IsEmpty ? null : LocalMap.PlanarCentres(plan with { Tiles = plan.Done[^1..] }).Span[0];

    private PlanDocument ReadPlan(ParseResult parsed, Input source)
    {
        ReadOptions reading = columnOptions.Override(tableOptions.Override(new ReadOptions(), parsed), parsed);
        PlanDocument plan = source.ReadPositions(reading, columnOptions.Read(parsed), terminal);
        if (tileOptions.ReadIfGiven(parsed) is { } tile)
        {
            plan = plan.HasTile
                ? throw new UsageException(
                    "This plan has its own tile; --tile and --circle are for a list without one.")
                : plan with { Tile = tile };
        }

        return plan with { Name = outputOptions.ReadName(parsed) ?? plan.Name };
    }
}
