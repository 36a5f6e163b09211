using FastTiling.IO;

namespace FastTiling.Figures;

/// <summary>The search's tile count against its time limit.</summary>
internal static class Anytime
{
    private const int Runs = 5;

    private static readonly int[] Milliseconds = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];

    public static void Save(string path)
    {
        using var solver = new TilingSolver();
        List<TimeChart.Line> lines = [];
        foreach ((string name, SpecimenData data) in Workload.Tabulated)
        {
            foreach ((string shape, TileShape tile) in new[] { ("squares", Workload.Square), ("circles", Workload.Circle) })
            {
                int Count(TilingOptions options) => solver.Solve(data.AsSpecimen(), tile, options).Count;
                int Median(int limit) => Enumerable.Range(0, Runs)
                    .Select(_ => Count(Workload.Unrouted(TilingMethod.Search) with { TimeLimit = TimeSpan.FromMilliseconds(limit) }))
                    .Order()
                    .ElementAt(Runs / 2);

                // A first search warms the workspace.
                Count(default);
                int[] counts = [.. Milliseconds.Select(Median)];
                lines.Add(new($"{name}, {shape}: {counts[^1]}", [.. counts.Select(count => (100.0 * count / counts[^1]) - 100)]));
                Console.WriteLine($"{name}, {shape}: {string.Join(' ', counts)}");
            }
        }

        TimeChart.Save(path, Milliseconds, lines);
    }
}
