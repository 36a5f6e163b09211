using FastTiling.IO;
using FastTiling.IO.Samples;

namespace FastTiling.Figures;

/// <summary>
/// The experiments of Brotcorne, Laporte and Semet (2002). As there, a figure is the mean ratio of a method's tiles to the
/// best of H0 to H5 on the same instance. No time limit is used, so every run prints the same numbers.
/// </summary>
internal static class PaperTables
{
    private const int Instances = 10;

    /// <summary>The search and the bound take a thousand times as long as the rest, and run on the first few instances only.</summary>
    private const int SearchedInstances = 2;

    private static readonly TilingMethod[] Heuristics = [.. Enum.GetValues<TilingMethod>().Where(method => method >= TilingMethod.H0)];

    public static void Print()
    {
        Func<ulong, SpecimenData> Smear(int count) => seed => SampleGenerator.Smear(count, seed);
        Func<ulong, SpecimenData> Stripes(int count) => seed => SampleGenerator.Stripes(count, seed);
        Func<ulong, SpecimenData> Uniform(int count) => seed => SampleGenerator.Uniform(count, seed);
        Func<ulong, SpecimenData> Clustered(int count, double phi) => seed => SampleGenerator.Clustered(count, seed, phi);

        Table("Table 2: smears, squares", Workload.Square, [
            new("6 000", Smear(6000), "1.098 1.015 1.005 1.014 1.009 1.037"),
            new("15 000", Smear(15_000), "1.113 1.015 1.013 1.007 1.013 1.027"),
            new("25 000", Smear(25_000), "1.111 1.013 1.030 1.002 1.030 1.019"),
            new("35 000", Smear(35_000), "1.097 1.013 1.045 1.001 1.045 1.014"),
            new("48 000", Smear(48_000), "1.085 1.012 1.071 1.001 1.067 1.004")]);
        Table("Table 3: smears, circles", Workload.Circle, [
            new("6 000", Smear(6000), "1.106 1.007 1.012 1.024 1.036 1.060"),
            new("15 000", Smear(15_000), "1.136 1.008 1.013 1.009 1.033 1.057"),
            new("25 000", Smear(25_000), "1.152 1.012 1.021 1.002 1.040 1.059"),
            new("35 000", Smear(35_000), "1.179 1.013 1.031 1.000 1.047 1.073"),
            new("48 000", Smear(48_000), "1.207 1.007 1.049 1.001 1.052 1.088")]);
        Table("Table 4: striped smears, squares", Workload.Square, [
            new("5 000", Stripes(5000), "1.087 1.022 1.038 1.043 1.053 1.000"),
            new("15 000", Stripes(15_000), "1.082 1.021 1.047 1.060 1.063 1.000"),
            new("25 000", Stripes(25_000), "1.063 1.010 1.051 1.048 1.062 1.000")]);
        Table("Table 5: uniform points", Workload.Square, [
            new("10 000", Uniform(10_000), "1.122 1.011 1.070 1.008 1.071 1.000"),
            new("20 000", Uniform(20_000), "1.086 1.022 1.084 1.019 1.083 1.000"),
            new("30 000", Uniform(30_000), "1.085 1.032 1.095 1.031 1.096 1.000")]);
        Table("Table 6: clustered points", Workload.Square, [
            new("10 000, φ 0.04", Clustered(10_000, 0.04), "1.132 1.013 1.047 1.001 1.050 1.009"),
            new("10 000, φ 0.06", Clustered(10_000, 0.06), "1.134 1.013 1.028 1.000 1.033 1.012"),
            new("10 000, φ 0.08", Clustered(10_000, 0.08), "1.148 1.025 1.022 1.001 1.024 1.009"),
            new("20 000, φ 0.04", Clustered(20_000, 0.04), "1.097 1.018 1.071 1.011 1.073 1.000"),
            new("20 000, φ 0.06", Clustered(20_000, 0.06), "1.099 1.018 1.059 1.002 1.059 1.001"),
            new("20 000, φ 0.08", Clustered(20_000, 0.08), "1.114 1.016 1.054 1.000 1.056 1.004"),
            new("30 000, φ 0.04", Clustered(30_000, 0.04), "1.084 1.021 1.073 1.016 1.078 1.000"),
            new("30 000, φ 0.06", Clustered(30_000, 0.06), "1.091 1.022 1.080 1.012 1.082 1.000"),
            new("30 000, φ 0.08", Clustered(30_000, 0.08), "1.092 1.017 1.065 1.006 1.066 1.000")]);
    }

    private static void Table(string title, TileShape tile, Row[] rows)
    {
        Console.WriteLine($"## {title}\n");
        Console.WriteLine("| Points | | H0 | H1 | H2 | H3 | H4 | H5 | `fast` | `search` | Bound |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        using var solver = new TilingSolver();
        foreach (Row row in rows)
        {
            double[][] ratios = [.. Enumerable.Range(0, Instances).Select(i => Ratios(solver, row.Make((ulong)i + 1), tile, i < SearchedInstances))];
            IEnumerable<double> means = Enumerable.Range(0, ratios[0].Length).Select(column => ratios.Where(r => column < r.Length).Average(r => r[column]));
            Console.WriteLine($"| {row.Name} | paper | {row.Published.Replace(" ", " | ", StringComparison.Ordinal)} | | | |");
            Console.WriteLine($"| | ours | {string.Join(" | ", means.Select(mean => $"{mean:F3}"))} |");
        }

        Console.WriteLine();
    }

    private static double[] Ratios(TilingSolver solver, SpecimenData data, TileShape tile, bool searches)
    {
        List<int> counts = [.. Heuristics.Append(TilingMethod.Fast).Select(method => solver.Solve(data.AsSpecimen(), tile, Workload.Unrouted(method)).Count)];
        double best = counts.Take(Heuristics.Length).Min();
        if (searches && solver.Solve(data.AsSpecimen(), tile, Workload.Unrouted(TilingMethod.Search) with { StrongBound = true }) is var result)
            counts.AddRange(result.Count, result.LowerBound);
        return [.. counts.Select(count => count / best)];
    }

    /// <summary>A size class, how to make an instance of it from a seed, and the paper's ratios for H0 to H5.</summary>
    private sealed record Row(string Name, Func<ulong, SpecimenData> Make, string Published);
}
