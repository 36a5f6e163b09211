using FastTiling.Heuristics;

namespace FastTiling.Tests.Solving;

public class HeuristicProperties
{
    [SeededProperty(MaxTest = 300)]
    public void ImprovementNeverAddsATile(Problem problem)
    {
        Assert.InRange(problem.Solve(TilingMethod.H3).Length, 0, problem.Solve(TilingMethod.Grid).Length);
        Assert.InRange(problem.Solve(TilingMethod.H1).Length, 0, problem.Solve(TilingMethod.H0).Length);
    }

    [SeededProperty]
    public void H5IsOptimalOnSeparatedStripes(Random random)
    {
        const int Side = 10;
        double scale = random.Pick(1, 0.325);
        (int X, int Y)[][] stripes = [.. Enumerable.Range(0, random.Next(1, 6)).Select(stripe =>
            Enumerable.Range(0, random.Next(1, 40)).Select(_ => ((stripe * 21) + random.Next(Side + 1), random.Next(200))).ToArray())];

        // Points more than a side apart in y need a tile each, so the longest such chain is a lower bound.
        int optimum = stripes.Sum(stripe => stripe.Select(p => p.Y).Order()
            .Aggregate((Count: 0, Last: int.MinValue), (chain, y) => y > chain.Last + Side ? (chain.Count + 1, y) : chain).Count);
        var problem = PointProblem.Of(stripes.SelectMany(s => s).Select(p => new Position(p.X * scale, p.Y * scale)), TileShape.Square(Side * scale));
        Assert.Equal(optimum, problem.Solve(TilingMethod.H5).Length);
    }

    [SeededProperty]
    public void TheGridIsTheOccupiedCellsOfAMesh(Random random)
    {
        Position[] points = [new(0, 0), .. Enumerable.Range(0, 50).Select(_ => new Position(random.Next(200) + 0.5, random.Next(200) + 0.5))];
        IEnumerable<Position> cells = points.Select(p => new Position((Math.Floor(p.X / 10) * 10) + 5, (Math.Floor(p.Y / 6) * 6) + 3));
        Assert.Equal(cells.Distinct().OrderBy(c => (c.X, c.Y)), PointProblem.Of(points, TileShape.Rectangle(10, 6)).Solve(TilingMethod.Grid).OrderBy(c => (c.X, c.Y)));
    }

    [Theory]
    [InlineData(20, 10, 4)]
    [InlineData(108, 10.8, 100)]
    [InlineData(205, 41, 25)]
    [InlineData(100, 100.0 / 7, 49)]
    [InlineData(3, 0.5, 36)]
    public void AMaskThatFitsExactlyNeedsNoExtraTile(int side, double tile, int expected)
    {
        var problem = MaskProblem.Of(side + 9, side + 5, TileShape.Square(tile), (x, y) => x >= 9 && y >= 5);
        Assert.All(Enum.GetValues<TilingMethod>(), method => Assert.Equal(expected, problem.Solve(method).Length));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0.325, 0)]
    [InlineData(0.325, -1234.5)]
    [InlineData(1, 1e12)]
    public void PointsThatFitExactlyNeedNoExtraTile(double pitch, double offset)
    {
        var problem = PointProblem.Of(Enumerable.Range(0, 206).Select(i => new Position(offset + (i * pitch), i % 42 * pitch)), TileShape.Square(41 * pitch));
        Assert.All([TilingMethod.Grid, TilingMethod.H3, TilingMethod.H4, TilingMethod.H5], method => Assert.Equal(5, problem.Solve(method).Length));
    }

    [SeededProperty(MaxTest = 30)]
    public void AFarOutlierCostsOneTile(Random random)
    {
        Position[] near = [.. Enumerable.Range(0, 300).Select(_ => new Position(random.NextDouble() * 100, random.NextDouble() * 100))];
        Position outlier = new(random.Pick(1e9, -1e9, 1e300), 1e9);
        TileShape tile = random.Pick(TileShape.Square(10), TileShape.Circle(15));
        Assert.Equal(
            PointProblem.Of(near, tile).Solve(TilingMethod.H5).Length + 1, PointProblem.Of([.. near, outlier], tile).Solve(TilingMethod.H5).Length);
    }

    [SeededProperty(MaxTest = 4)]
    public void SweepsInStepPlaceTheTilesOfSweepsInTurn(Random random)
    {
        const int Near = 120;
        bool[] specimen = [.. Enumerable.Range(0, Near * Near).Select(_ => random.Next(12) == 0)];
        TileShape tile = random.Pick(TileShape.Square(10), TileShape.Rectangle(14, 6));

        // One far pixel makes the record, at a bit for each pixel, too large for the sweeps to run in step.
        int side = (int)Math.Sqrt(8.0 * ImprovementSweep.LargestRecordInStep) + Near;
        bool IsSet(int x, int y) => x < Near && y < Near ? specimen[(y * Near) + x] : x == side - 1 && y == side - 1;
        Position[] inStep = MaskProblem.Of(Near, Near, tile, IsSet).Solve(TilingMethod.H3);
        Position[] inTurn = MaskProblem.Of(side, side, tile, IsSet).Solve(TilingMethod.H3);

        Assert.Equal(inStep.Length + 1, inTurn.Length);
        Assert.Subset(inTurn.ToHashSet(), inStep.ToHashSet());
    }

    [Fact]
    public void OnUniformPointsTheHeuristicsRankAsInThePaper()
    {
        var random = new Random(5);
        var problem = PointProblem.Of(Enumerable.Range(0, 10_000).Select(_ => new Position(random.Next(1000), random.Next(1000))), TileShape.Square(41));
        double Ratio(TilingMethod method) => (double)problem.Solve(method).Length / problem.Solve(TilingMethod.H5).Length;

        // Table 5 has 1.122, 1.070 and 1.008.
        Assert.InRange(Ratio(TilingMethod.H0), 1.08, 1.16);
        Assert.InRange(Ratio(TilingMethod.H4), 1.03, 1.11);
        Assert.InRange(Ratio(TilingMethod.H3), 0.98, 1.04);
    }
}
