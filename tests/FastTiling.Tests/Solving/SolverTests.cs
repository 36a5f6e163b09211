namespace FastTiling.Tests.Solving;

public class SolverTests
{
    private static readonly TileShape Tile = TileShape.Square(10);

    [SeededProperty(MaxTest = 150)]
    public void AWarmSolveAllocatesNothing(Problem problem)
    {
        using var solver = new TilingSolver();
        foreach (TilingMethod method in Problems.Methods)
        {
            var options = new TilingOptions { Method = method, Threads = 1 };
            var destination = new Position[solver.Solve(problem.Specimen, problem.Tile, options).Count];
            long before = GC.GetAllocatedBytesForCurrentThread();
            solver.Solve(problem.Specimen, problem.Tile, destination, options);
            Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
            Assert.Equal(solver.Tiles.ToArray(), destination);
        }
    }

    [SeededProperty(MaxTest = 500)]
    public void AfterReservingEvenTheFirstSolveAllocatesNothing(Problem problem, Random random)
    {
        var options = new TilingOptions { Method = random.Pick(Problems.Methods), Threads = 1 };
        using var solver = new TilingSolver();
        if (problem is PointProblem far && far.X.Any(x => Math.Abs(x) > 1e12 * far.Tile.Width))
            return;
        if (problem is PointProblem points)
            solver.ReserveForPoints(points.X.Length, Range(points.X), Range(points.Y), problem.Tile, options);
        else if (problem is MaskProblem mask)
            solver.ReserveForMasks(mask.Width, mask.Height, problem.Tile, options);
        AssertAllocatesNothing(solver, problem, options);

        static double Range(double[] values) => Math.Min(values.Max() - values.Min(), double.MaxValue);
    }

    /// <summary>Large enough that the fixed part of the reservation cannot hide a wrong figure for each point or tile.</summary>
    [Theory]
    [InlineData(3, 1.0)]
    [InlineData(300, 1.0)]
    [InlineData(3e3, 4.5)]
    [InlineData(1e8, 1.0)]
    public void ReservingHoldsForManyPoints(double across, double size)
    {
        var random = new Random(8);
        double Coordinate() => size == 1 ? random.NextDouble() * across : random.Next((int)across);
        foreach (TileShape tile in new[] { TileShape.Square(size), TileShape.Circle(size) })
        {
            var points = PointProblem.Of(Enumerable.Range(0, 30_000).Select(_ => new Position(Coordinate(), Coordinate())), tile);
            foreach (TilingMethod method in Problems.Methods)
            {
                var options = new TilingOptions { Method = method, Threads = 1 };
                using TilingSolver solver = new();
                solver.ReserveForPoints(points.X.Length, across, across, tile, options);
                AssertAllocatesNothing(solver, points, options);
            }
        }
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(4.5)]
    public void ReservingHoldsForAMaskOfManyTiles(double size)
    {
        var random = new Random(8);
        foreach (TileShape tile in new[] { TileShape.Square(size), TileShape.Circle(size) })
        {
            var mask = MaskProblem.Of(150, 100, tile, (_, _) => random.Next(3) > 0);
            foreach (TilingMethod method in Problems.Methods)
            {
                var options = new TilingOptions { Method = method, Threads = 1 };
                using TilingSolver solver = new();
                solver.ReserveForMasks(mask.Width, mask.Height, tile, options);
                AssertAllocatesNothing(solver, mask, options);
            }
        }
    }

    [Fact]
    public void EmptyInputGivesAnEmptyPlan()
    {
        Assert.Empty(Tiling.Cover(default, Tile).Tiles);
        Assert.Empty(Tiling.Cover(Specimen.FromPoints(Array.Empty<int>(), []), Tile).Tiles);
        Assert.Empty(Tiling.Cover(Specimen.FromMask(new byte[0, 5]), Tile).Tiles);
        Assert.Empty(Tiling.Cover(Specimen.FromMask(new byte[50, 50]), Tile).Tiles);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-3.25)]
    [InlineData(double.MaxValue)]
    public void CopiesOfOnePointNeedOneTile(double value)
    {
        var problem = PointProblem.Of(Enumerable.Repeat(new Position(value, -value), 1000), Tile);
        Assert.All(Problems.Methods, method => Assert.True(problem.Check([Assert.Single(problem.Solve(method))]).IsCovered));
    }

    [Theory]
    [InlineData(double.NaN, 0, "NaN")]
    [InlineData(double.PositiveInfinity, 511, "Infinity")]
    [InlineData(double.NegativeInfinity, 1029, "-Infinity")]
    public void ACoordinateThatIsNotFiniteIsNamed(double value, int index, string text)
    {
        (double[] good, double[] bad) = (new double[1030], new double[1030]);
        bad[index] = value;
        Assert.Contains($"Point {index} is ({text}, 0)", Assert.Throws<ArgumentException>(() => Tiling.Cover(Specimen.FromPoints(bad, good), Tile)).Message);
        Assert.Contains($"Point {index} is (0, {text})", Assert.Throws<ArgumentException>(() => Tiling.Cover(Specimen.FromPoints(good, bad), Tile)).Message);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-2.5)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ABadSizeIsNamed(double size)
    {
        Assert.Contains($"side is {size}", Assert.Throws<ArgumentOutOfRangeException>(() => TileShape.Square(size)).Message);
        Assert.Contains($"height is {size}", Assert.Throws<ArgumentOutOfRangeException>(() => TileShape.Rectangle(1, size)).Message);
        Assert.Contains($"diameter is {size}", Assert.Throws<ArgumentOutOfRangeException>(() => TileShape.Circle(size)).Message);
    }

    [Fact]
    public void OtherBadArgumentsAreNamed()
    {
        static string Refusal(Action call) => Assert.ThrowsAny<ArgumentException>(call).Message;

        Assert.Contains("3 x coordinates but 2 y", Refusal(() => Specimen.FromPoints(new double[3], new double[2])));
        Assert.Contains("width is 17", Refusal(() => Specimen.FromPackedMask(new byte[1, 2], 17, BitOrder.LeastSignificantFirst)));
        Assert.Contains("size 0", Refusal(() => Tiling.Cover(default, default)));
        Assert.Contains("method is 99", Refusal(() => Tiling.Cover(default, Tile, new() { Method = (TilingMethod)99 })));
        Assert.Contains("count is -1", Refusal(() => Tiling.Cover(default, Tile, new() { Threads = -1 })));
        Assert.Contains("more than 50000000 tiles", Refusal(() => Tiling.Cover(Specimen.FromMask(new byte[,] { { 1 } }), TileShape.Square(1e-9))));
    }

    [Fact]
    public void TooShortADestinationIsRefusedAndThePlanIsKept()
    {
        using var solver = new TilingSolver();
        var destination = new Position[2];
        ArgumentException error = Assert.Throws<ArgumentException>(() => solver.Solve(Specimen.FromPoints([0, 50, 100], [0, 0, 0]), Tile, destination));
        Assert.Contains("3 tiles but the destination holds 2", error.Message);
        Assert.Equal(3, solver.Tiles.Length);
        Assert.Equal(new Position[2], destination);
    }

    [Fact]
    public void ADisposedSolverRefusesToSolve()
    {
        var solver = new TilingSolver();
        solver.Dispose();
        Assert.Throws<ObjectDisposedException>(() => solver.Solve(default, Tile));
    }

    private static void AssertAllocatesNothing(TilingSolver solver, Problem problem, TilingOptions options)
    {
        // Another solver pays the runtime's own first-use costs.
        problem.Solve(options);
        long before = GC.GetAllocatedBytesForCurrentThread();
        solver.Solve(problem.Specimen, problem.Tile, options);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
