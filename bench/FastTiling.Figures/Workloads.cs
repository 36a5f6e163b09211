using FastTiling.IO;
using FastTiling.IO.Samples;

namespace FastTiling.Figures;

/// <summary>Generated specimens of the paper's sizes, and its tiles.</summary>
internal static class Workloads
{
    public static TileShape Square => TileShape.Square(41);

    public static TileShape Circle => TileShape.Circle(56);

    public static (string Name, SpecimenData Data)[] All { get; } =
    [
        ("uniform 10 000", SampleGenerator.Uniform(10_000, 1)),
        ("smear 55 000", SampleGenerator.Smear(55_000, 1)),
    ];

    public static TilingOptions Unrouted(TilingMethod method) => new() { Method = method, Route = new() { Order = RouteOrder.None } };
}
