using BenchmarkDotNet.Attributes;

namespace FastTiling.Benchmarks;

/// <summary>Whole warm solves, indexing included.</summary>
public class HeuristicBenchmarks : IDisposable
{
    private readonly TilingSolver solver = new();

    public static IEnumerable<Workload> Workloads => Workload.PaperSizes;

    [ParamsSource(nameof(Workloads))]
    public Workload Input { get; set; } = null!;

    [Params(TilingMethod.H0, TilingMethod.H1, TilingMethod.H2, TilingMethod.H3, TilingMethod.H4, TilingMethod.H5)]
    public TilingMethod Method { get; set; }

    [Benchmark]
    public int Squares() => Solve(Workload.Square);

    [Benchmark]
    public int Circles() => Solve(Workload.Circle);

    public void Dispose()
    {
        solver.Dispose();
        GC.SuppressFinalize(this);
    }

    private int Solve(TileShape tile) =>
        solver.Solve(Input.Data.AsSpecimen(), tile, new TilingOptions { Method = Method, Threads = 1 }).Count;
}
