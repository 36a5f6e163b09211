namespace FastTiling.Tests.Solving;

/// <summary>Inputs past the sizes at which indexing, sweeps and the fast method split their work.</summary>
public class LargeInputTests
{
    private static readonly string[] Names = ["uniform", "line", "one bucket", "alone", "outlier", "whole", "mask", "sparse mask"];

    public static IEnumerable<object[]> Layouts => Names.SelectMany(name => new object[][] { [name, false], [name, true] });

    [Theory]
    [MemberData(nameof(Layouts))]
    public void TheyAreCoveredWithTheSamePlanOnOneThreadAndTwo(string layout, bool isCircle)
    {
        Problem problem = Make(layout, isCircle ? TileShape.Circle(layout.EndsWith("mask", StringComparison.Ordinal) ? 33 : 7) : TileShape.Rectangle(5, 7));
        foreach (TilingMethod method in new[] { TilingMethod.Fast, TilingMethod.H3 })
        {
            var options = new TilingOptions { Method = method, Threads = 1, Route = new() { Order = RouteOrder.None } };
            Position[] tiles = problem.Solve(options);
            Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, tiles).IsCovered, $"{method}");
            Assert.True(tiles.AsSpan().SequenceEqual(problem.Solve(options with { Threads = 2 })), $"{method}");
        }
    }

    [Fact]
    public void SlabsKeepAnExactFit() =>
        Assert.Equal(300 * 300, MaskProblem.Of(1500, 1500, TileShape.Square(5), (_, _) => true).Solve(TilingMethod.Fast).Length);

    [Fact]
    public void TheFirstBadPointIsNamedWhateverThreadFindsIt()
    {
        double[] values = new double[300_000];
        values[123_456] = values[290_000] = double.NaN;
        Assert.Contains("Point 123456 ", Assert.Throws<ArgumentException>(() => Tiling.Cover(Specimen.FromPoints(values, values), TileShape.Square(1), new() { Threads = 2 })).Message);
    }

    private static Problem Make(string layout, TileShape tile)
    {
        var random = new Random(4);
        Position Within(double width, double height) => new(random.NextDouble() * width, random.NextDouble() * height);
        Problem Points(Func<int, Position> at, int count = 270_000) => PointProblem.Of(Enumerable.Range(0, count).Select(at), tile);
        return layout switch
        {
            "uniform" => Points(_ => Within(2000, 1200)),
            "line" => Points(_ => Within(400_000, 0)),
            "one bucket" => Points(_ => Within(0.1, 0.1)),
            "alone" => Points(_ => Within(1e5, 1e6), 70_000),
            "outlier" => Points(i => i == 9 ? new(-1e12, 5) : Within(2000, 1200)),
            "whole" => Points(_ => new(random.Next(2100), random.Next(1200))),
            "mask" => MaskProblem.Of(7001, 5003, tile, (x, y) => ((x / 90) + (y / 70)) % 9 == 0),
            _ => MaskProblem.Of(7001, 5003, tile, (x, y) => x > 2000 && ((x / 3 * 7919) + (y / 4 * 104_729)) % 997 == 0),
        };
    }
}
