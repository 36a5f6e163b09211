using FastTiling.IO;
using FastTiling.IO.Samples;

namespace FastTiling.Benchmarks;

/// <summary>A generated specimen of one of the paper's sizes. The benchmarks and the figures share these.</summary>
public sealed record Workload(string Name, SpecimenData Data)
{
    public static TileShape Square => TileShape.Square(41);

    public static TileShape Circle => TileShape.Circle(56);

    public static IEnumerable<Workload> PaperSizes =>
    [
        Uniform,
        new("clustered 30 000", SampleGenerator.Clustered(30_000, 1)),
        new("smear 20 000", SampleGenerator.Smear(20_000, 1)),
        LargeSmear,
    ];

    /// <summary>The point set and the mask in the tables of docs/performance.md.</summary>
    public static IEnumerable<Workload> Tabulated => [Uniform, LargeSmear];

    private static Workload Uniform => new("uniform 10 000", SampleGenerator.Uniform(10_000, 1));

    private static Workload LargeSmear => new("smear 55 000", SampleGenerator.Smear(55_000, 1));

    public static TilingOptions Unrouted(TilingMethod method) =>
        new() { Method = method, Route = new() { Order = RouteOrder.None } };

    public override string ToString() => Name;
}
