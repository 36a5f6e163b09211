using System.Diagnostics;
using System.Runtime.InteropServices;
using FastTiling.IO;

namespace FastTiling.Figures;

/// <summary>Microseconds for each method on one thread, beside one read of the input, which is the floor.</summary>
internal static class Speed
{
    private const int Repeats = 200;

    public static void Print(string label)
    {
        using var solver = new TilingSolver();
        TilingMethod[] methods = [.. Enum.GetValues<TilingMethod>().Where(method => method >= TilingMethod.H0), TilingMethod.Fast];
        foreach ((string name, SpecimenData data) in Workloads.All)
        {
            IEnumerable<double> times = methods.Select(method =>
                Best(() => solver.Solve(data.AsSpecimen(), Workloads.Square, Workloads.Unrouted(method) with { Threads = 1 }).SolveSeconds));
            Console.WriteLine($"| {name} | {label} | {string.Join(" | ", times.Append(Best(() => SecondsToRead(data))).Select(time => $"{time * 1e6:F0}"))} |");
        }
    }

    private static double Best(Func<double> seconds) => Enumerable.Range(0, Repeats).Min(_ => seconds());

    private static double SecondsToRead(SpecimenData data)
    {
        long began = Stopwatch.GetTimestamp();
        int found = data is PointSet points
            ? MemoryMarshal.AsBytes(points.X.Span).Count((byte)1) + MemoryMarshal.AsBytes(points.Y.Span).Count((byte)1)
            : ((MaskImage)data).Pixels.Span.Count((byte)1);
        return found >= 0 ? (Stopwatch.GetTimestamp() - began) / (double)Stopwatch.Frequency : 0;
    }
}
