namespace FastTiling.Tests.Routes;

public class RouteProperties
{
    [SeededProperty(MaxTest = 500)]
    public void EveryOrderIsAPermutationWithItsTravelAndShortestBeatsSnake(Random random)
    {
        Position[] positions = RouteCases.Positions(random, random.Next(random.Pick(6, 30, 400)));
        RouteOptions options = RouteCases.Options(random);
        double Checked(RouteOrder kind, TimeSpan? limit = null, bool isCancelled = false)
        {
            int[] order = new int[positions.Length];
            double travel = Routing.Order(positions, order, options with { Order = kind }, limit, new CancellationToken(isCancelled));
            Assert.Equal(Enumerable.Range(0, positions.Length), kind == RouteOrder.None ? order : order.Order());
            Assert.Equal(RouteCases.Travel(order.Select(i => positions[i]), options), travel, 1e-9 * travel);
            return travel;
        }

        Checked(RouteOrder.None);
        Checked(RouteOrder.Raster);
        double snake = Checked(RouteOrder.Snake);
        Assert.InRange(Checked(RouteOrder.Shortest), 0, snake);
        Assert.InRange(Checked(RouteOrder.Shortest, TimeSpan.FromMilliseconds(1)), 0, snake);
        Assert.InRange(Checked(RouteOrder.Shortest, isCancelled: true), 0, snake);
    }

    [SeededProperty(MaxTest = 300)]
    public void TinyRoutesAreNearlyOptimal(Random random)
    {
        (Position[] positions, RouteOptions options) = (RouteCases.Positions(random, random.Next(1, 8)), RouteCases.Options(random));
        Assert.InRange(RouteCases.Travel(RouteCases.Routed(positions, options), options), 0, 1.02 * RouteCases.LeastTravel(positions, options));
    }

    [SeededProperty]
    public void AGridIsVisitedByItsRowsFromTheCornerNearestTheStart(Random random)
    {
        double[] Lines() => [.. Enumerable.Range(0, random.Next(2, 12)).Select(_ => random.NextDouble()).Order()];
        (double[] xs, double[] ys, RouteOptions options) = (Lines(), Lines(), RouteCases.Options(random));
        options = options with { Order = random.Pick(RouteOrder.Snake, RouteOrder.Raster) };
        if (options.Start is { } start)
        {
            Array.Reverse(xs, 0, start.X >= 1 ? xs.Length : 0);
            Array.Reverse(ys, 0, start.Y >= 1 ? ys.Length : 0);
        }

        bool alongY = options.SpeedY > options.SpeedX;
        Position[] expected = [.. (alongY ? xs : ys).SelectMany((across, row) =>
        {
            IEnumerable<Position> line = alongY ? ys.Select(y => new Position(across, y)) : xs.Select(x => new Position(x, across));
            return options.Order == RouteOrder.Snake && row % 2 == 1 ? line.Reverse() : line;
        })];
        Position[] shuffled = [.. expected];
        random.Shuffle(shuffled);
        Assert.Equal(expected, RouteCases.Routed(shuffled, options));
    }

    [SeededProperty(MaxTest = 30)]
    public void AShakenGridKeepsItsRows(Random random)
    {
        int pitch = random.Pick(30, 100, 300);
        Position[] rows = [.. Enumerable.Range(0, 120).Select(i => new Position((i % 12 * 100) + (5 * random.NextDouble()), (i / 12 * pitch) + (5 * random.NextDouble())))];
        Assert.Equal(rows, RouteCases.Routed(rows, new RouteOptions { Order = RouteOrder.Raster }));
    }

    [SeededProperty(MaxTest = 30)]
    public void MostTravelIsAlongTheFasterAxis(Random random)
    {
        Position[] positions = [.. Enumerable.Range(0, 300).Select(_ => new Position(random.NextDouble(), random.NextDouble()))];
        Position[] route = RouteCases.Routed(positions, RouteCases.Options(random) with { SpeedX = 10, SpeedY = 1 });
        Assert.True(route.Zip(route[1..], (a, b) => Math.Abs(a.X - b.X) - (2 * Math.Abs(a.Y - b.Y))).Sum() > 0);
    }

    [SeededProperty(MaxTest = 50)]
    public void TheLargestCoordinatesAndSpeedsStillGiveARoute(Random random)
    {
        double Coordinate() => random.Pick(double.MaxValue, 1e308, 1, double.Epsilon) * random.Pick(-1, 1, random.NextDouble());
        Position[] positions = [.. Enumerable.Range(0, 200).Select(_ => new Position(Coordinate(), Coordinate()))];
        int[] order = new int[positions.Length];
        Assert.True(Routing.Order(positions, order, RouteCases.Options(random) with { SpeedX = random.Pick(1, 1e308, 1e-308) }) > 0);
        Assert.Equal(Enumerable.Range(0, order.Length), order.Order());
    }

    [SeededProperty]
    public void ASolveReordersItsTilesWithoutAllocating(Random random)
    {
        Problem problem = Problems.Any(random);
        var options = new TilingOptions { Method = TilingMethod.Fast, Threads = 1, Route = RouteCases.Options(random) };
        using var solver = new TilingSolver();
        solver.Solve(problem.Specimen, problem.Tile, options);
        Specimen specimen = problem.Specimen;
        long before = GC.GetAllocatedBytesForCurrentThread();
        double travel = solver.Solve(specimen, problem.Tile, options).Travel;
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());

        Position[] routed = solver.Tiles.ToArray(), placed = problem.Solve(options with { Route = new() { Order = RouteOrder.None } });
        Assert.Equal(RouteCases.Travel(routed, options.Route), travel, 1e-9 * travel);
        Assert.Equal(placed.OrderBy(p => (p.X, p.Y)), routed.OrderBy(p => (p.X, p.Y)));
    }

    [Fact]
    public void ALongListIsSortedIntoRowsEvenIfCancelled()
    {
        Position[] rows = [.. Enumerable.Range(0, 20_001).Select(i => new Position(i % 150, i / 150))], shuffled = [.. rows];
        new Random(1).Shuffle(shuffled);
        Assert.Equal(rows, RouteCases.Routed(shuffled, new RouteOptions { Order = RouteOrder.Raster }));

        int[] order = new int[rows.Length];
        Routing.Order(shuffled, order, new() { Order = RouteOrder.Raster }, null, new CancellationToken(true));
        Assert.Equal(rows, order.Select(i => shuffled[i]));
    }

    [Fact]
    public void TheReservedBytesHoldALargeRoute()
    {
        var random = new Random(1);
        Position[] tiles = [.. Enumerable.Range(0, 50_000).Select(_ => new Position(random.NextDouble(), random.NextDouble()))];
        using var arena = new Memory.Arena();
        arena.Reserve(FastTiling.Routes.Router.MostBytes(tiles.Length));
        long reserved = arena.Capacity;
        FastTiling.Routes.Router.Arrange(tiles, TileShape.Square(0.005), default, Running.StopSignal.Never, arena);
        Assert.Equal(reserved, arena.Capacity);
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.ThrowsAny<ArgumentException>(() => Routing.Order([new(0, double.NaN)], new int[1]));
        Assert.ThrowsAny<ArgumentException>(() => Routing.Order([new(0, 0)], new int[2]));
        Assert.ThrowsAny<ArgumentException>(() => Routing.Order([], [], new RouteOptions { SpeedX = 0 }));
        Assert.ThrowsAny<ArgumentException>(() => Routing.Order([], [], timeLimit: TimeSpan.FromSeconds(-1)));
    }
}
