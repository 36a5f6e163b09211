namespace FastTiling.Tests.Routes;

public class SolveRouteTests
{
    private const int Side = 110;

    [Theory]
    [InlineData(RouteOrder.Shortest, true)]
    [InlineData(RouteOrder.Shortest, false)]
    [InlineData(RouteOrder.Snake, true)]
    [InlineData(RouteOrder.Snake, false)]
    [InlineData(RouteOrder.Raster, true)]
    [InlineData(RouteOrder.Raster, false)]
    public void ASolveThatIsStoppedAtOnceStillGoesByRows(RouteOrder order, bool isCancelled)
    {
        (int Column, int Row)[] rows = [.. Enumerable.Range(0, Side * Side).Select(i => (i % Side, i / Side))];
        var problem =
            PointProblem.Of([.. rows.Select(p => new Position(10 * p.Column, 10 * p.Row))], TileShape.Square(2));
        Position[] route = problem.Solve(new TilingOptions
        {
            Route = new() { Order = order },
            TimeLimit = isCancelled ? null : TimeSpan.Zero,
            CancellationToken = new(isCancelled),
        });
        Assert.Equal(
            rows.Select(p => order != RouteOrder.Raster && p.Row % 2 == 1 ? (Side - 1 - p.Column, p.Row) : p),
            route.Select(p => ((int)Math.Round(p.X / 10), (int)Math.Round(p.Y / 10))));
    }

    [SeededProperty(MaxTest = 30)]
    public void AnAmpleLimitChangesNoRoute(Problem problem, Random random)
    {
        var options = new TilingOptions { Method = TilingMethod.Fast, Route = RouteCases.Options(random) };
        Assert.Equal(problem.Solve(options), problem.Solve(options with { TimeLimit = TimeSpan.FromDays(1) }));
    }

    [SeededProperty(MaxTest = 200)]
    public void ARouteGoesOnFromTheLastDoneTileAndClosesAtTheFirst(Random random)
    {
        Position Somewhere(int top) => new(random.Next(1000), top + random.Next(1000));
        var problem = PointProblem.Of(
            [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => Somewhere(0))], TileShape.Square(2));
        Position[] done = [Somewhere(1010), Somewhere(1010), Somewhere(-1010)];
        RouteOptions route = RouteCases.Options(random);
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, new() { Done = done, Route = route });

        Position[] home = route.Closed ? [route.Start ?? done[0]] : [];
        RouteOptions open = route with { Start = route.Start ?? done[^1], Closed = false };
        double TravelOf(Position[] tiles) => RouteCases.Travel([.. tiles, .. home], open);
        double travel = plan.Result.Travel;
        Assert.Equal(TravelOf([.. plan.Tiles]), travel, 1e-9 * travel);
        Assert.InRange(travel, 0, 1.02 * RouteCases.Permutations([.. plan.Tiles]).Min(TravelOf));
    }
}
