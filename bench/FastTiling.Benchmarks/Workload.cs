using FastTiling.IO;
using FastTiling.IO.Samples;

namespace FastTiling.Benchmarks;

/// <summary>A named specimen of one of the paper's sizes.</summary>
public sealed record Workload(string Name, SpecimenData Data)
{
    public static IEnumerable<Workload> PaperSizes =>
    [
        new("uniform 10000", SampleGenerator.Uniform(10_000, 1)),
        new("clustered 30000", SampleGenerator.Clustered(30_000, 1)),
        new("smear 20000", SampleGenerator.Smear(20_000, 1)),
        new("smear 55000", SampleGenerator.Smear(55_000, 1)),
    ];

    public override string ToString() => Name;
}
