using System.Diagnostics;
using System.Runtime.InteropServices;
using FastTiling.IO;

namespace FastTiling.Figures;

/// <summary>Microseconds for each method on one thread, beside one read of the input, which is the floor.</summary>
internal static class Speed
{
    private const int Repeats = 200;

    public static void Print()
    {
        Console.WriteLine("| Input | H0 | H1 | H2 | H3 | H4 | H5 | fast | One read |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        using var solver = new TilingSolver();
        TilingMethod[] methods = [.. Enum.GetValues<TilingMethod>().Where(method => method >= TilingMethod.H0), TilingMethod.Fast];
        foreach ((string name, SpecimenData data) in Workload.Tabulated)
        {
            byte[] input = BytesOf(data);
            IEnumerable<double> times = methods.Select(method =>
                Best(() => solver.Solve(data.AsSpecimen(), Workload.Square, Workload.Unrouted(method) with { Threads = 1 }).SolveSeconds));
            Console.WriteLine($"| {name} | {string.Join(" | ", times.Append(Best(() => SecondsToRead(input))).Select(time => $"{time * 1e6:F0}"))} |");
        }
    }

    private static double Best(Func<double> seconds) => Enumerable.Range(0, Repeats).Min(_ => seconds());

    private static byte[] BytesOf(SpecimenData data) => data switch
    {
        PointSet points => [.. MemoryMarshal.AsBytes(points.X.Span), .. MemoryMarshal.AsBytes(points.Y.Span)],
        MaskImage mask => [.. Enumerable.Range(0, mask.Height).SelectMany(y => mask.Row(y).ToArray())],
        _ => throw new ArgumentException("Only points and masks are timed.", nameof(data)),
    };

    private static double SecondsToRead(byte[] input)
    {
        long began = Stopwatch.GetTimestamp();

        // The count is used so that the read cannot be optimised away.
        return input.AsSpan().Count((byte)1) >= 0 ? (Stopwatch.GetTimestamp() - began) / (double)Stopwatch.Frequency : 0;
    }
}
