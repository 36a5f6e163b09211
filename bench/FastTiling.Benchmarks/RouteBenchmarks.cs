using BenchmarkDotNet.Attributes;

namespace FastTiling.Benchmarks;

/// <summary>Routes at the fixed effort that every solve spends.</summary>
public class RouteBenchmarks
{
    private Position[] positions = [];
    private int[] order = [];

    [Params(500, 300_000)]
    public int Tiles { get; set; }

    [Params("scattered", "grid", "clusters")]
    public string Layout { get; set; } = "";

    [GlobalSetup]
    public void Place()
    {
        (var random, int side) = (new Random(1), (int)Math.Sqrt(Tiles));
        order = new int[Tiles];
        positions = [.. Enumerable.Range(0, Tiles).Select(i => Layout switch
        {
            "grid" => new Position(i % side, i / side),
            "clusters" => new Position((i % 5 * 100) + random.NextDouble(), (i % 7 * 100) + random.NextDouble()),
            _ => new Position(random.NextDouble(), random.NextDouble()),
        })];
    }

    [Benchmark]
    public double Shortest() => Routing.Order(positions, order);

    [Benchmark]
    public double Snake() => Routing.Order(positions, order, new RouteOptions { Order = RouteOrder.Snake });
}
