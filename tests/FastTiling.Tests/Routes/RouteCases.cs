namespace FastTiling.Tests.Routes;

/// <summary>Random lists and options, and a travel that shares no code with the library's.</summary>
internal static class RouteCases
{
    public static Position[] Positions(Random random, int count)
    {
        Func<int, Position> layout = random.Pick<Func<int, Position>>(
            _ => new(100 * random.NextDouble(), 100 * random.NextDouble()),
            _ => new(random.Next(-3, 4), random.Next(-3, 4)),
            _ => new(random.Next(100), 7),
            i => new(i % 13 * 10, i / 13 * 3),
            i => new((i % 3 * 1e4) + random.NextDouble(), (i % 4 * 1e4) + random.NextDouble()),
            i => i == 0 ? new(1e300, -1e300) : new(random.NextDouble(), random.NextDouble()),
            _ => new(1e-300 * random.NextDouble(), 1e-300 * random.NextDouble()));
        Position[] positions = [.. Enumerable.Range(0, count).Select(layout)];
        random.Shuffle(positions);
        return positions;
    }

    public static RouteOptions Options(Random random) => new()
    {
        Closed = random.Pick(false, true),
        Start = random.Pick<Position?>(null, null, new(0, 0), new(random.Next(-50, 150), random.Next(-50, 150))),
        Metric = random.Pick(Enum.GetValues<TravelMetric>()),
        SpeedX = random.Pick(1, 1, 10, 0.3),
        SpeedY = random.Pick(1, 1, 4.0),
    };

    public static Position[] Routed(Position[] positions, RouteOptions options)
    {
        int[] order = new int[positions.Length];
        Routing.Order(positions, order, options);
        return [.. order.Select(i => positions[i])];
    }

    public static double Travel(IEnumerable<Position> route, RouteOptions options)
    {
        List<Position> stops = options.Start is { } start ? [start, .. route] : [.. route];
        if (options.Closed && stops.Count > 0)
            stops.Add(stops[0]);
        return stops.Zip(stops.Skip(1), (a, b) =>
        {
            (double x, double y) = (Math.Abs(a.X - b.X) / options.SpeedX, Math.Abs(a.Y - b.Y) / options.SpeedY);
            return options.Metric switch { TravelMetric.Euclidean => double.Hypot(x, y), TravelMetric.Chebyshev => Math.Max(x, y), _ => x + y };
        }).Sum();
    }

    public static double LeastTravel(Position[] positions, RouteOptions options) => Permutations(positions).Min(route => Travel(route, options));

    public static IEnumerable<Position[]> Permutations(Position[] items) => items.Length == 0
        ? [[]]
        : items.SelectMany((first, i) => Permutations([.. items[..i], .. items[(i + 1)..]]).Select(rest => (Position[])[first, .. rest]));
}
