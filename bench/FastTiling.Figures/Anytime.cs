using FastTiling.IO;

namespace FastTiling.Figures;

/// <summary>The search's tile count against its time limit.</summary>
internal static class Anytime
{
    private static readonly int[] Milliseconds = [1, 10, 100, 1000];

    public static void Print()
    {
        Console.WriteLine("| Input | Tile | Grid | 1 ms | 10 ms | 100 ms | 1 s |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        using var solver = new TilingSolver();
        foreach ((string name, SpecimenData data) in Workload.Tabulated)
        {
            foreach (TileShape tile in new[] { Workload.Square, Workload.Circle })
            {
                int Count(TilingOptions options) => solver.Solve(data.AsSpecimen(), tile, options).Count;

                // A first search warms the workspace.
                Count(default);
                IEnumerable<int> counts = Milliseconds.Select(limit => Count(Workload.Unrouted(TilingMethod.Search) with { TimeLimit = TimeSpan.FromMilliseconds(limit) }));
                Console.WriteLine($"| {name} | {tile} | {Count(Workload.Unrouted(TilingMethod.Grid))} | {string.Join(" | ", counts)} |");
            }
        }
    }
}
