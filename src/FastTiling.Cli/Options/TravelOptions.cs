using System.CommandLine;

namespace FastTiling.Cli;

/// <summary>The options that become <see cref="RouteOptions"/>.</summary>
internal sealed class TravelOptions
{
    private readonly ChoiceOption<RouteOrder> order = new("--route", "The visiting order.");
    private readonly RealsOption start = new("--start", "X,Y", "Where the stage is before the first position.");
    private readonly Option<bool> closed = new("--closed")
    {
        Description = "Return at the end, to --start or else to the first position.",
        Arity = ArgumentArity.Zero,
    };
    private readonly ChoiceOption<TravelMetric> metric = new(
        "--metric", "What a move costs: the straight line, the slower axis, or both axes in turn.");
    private readonly RealsOption speed = new(
        "--speed", "V[xV]", "The stage's speed, for both axes or each. The travel is then a time.");

    public TravelOptions(Command command)
    {
        foreach (Option option in (Option[])[order, start, closed, metric, speed])
            command.Add(option);
    }

    public RouteOptions Read(ParseResult parsed)
    {
        (double speedX, double speedY) = speed.PositivePerAxis(parsed) ?? (1, 1);
        return new RouteOptions
        {
            Order = order.Read(parsed),
            Start = start.Point(parsed),
            Closed = parsed.GetValue(closed),
            Metric = metric.Read(parsed),
            SpeedX = speedX,
            SpeedY = speedY,
        };
    }
}
