using System.Diagnostics;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Figures;

/// <summary>Time and memory at one size and at ten times that size, for ordinary and awkward layouts.</summary>
internal static class Scaling
{
    private const int Points = 10_000_000, Side = 30_000;

    public static void Print(string filter)
    {
        Console.WriteLine("| Input | Method | Tiles | 1 thread | 2 threads | Speed-up | Memory | Time for 10x | Memory for 10x |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
        TileShape square = Workload.Square;
        (string Name, Func<double, Input> Make, TileShape Tile, TilingMethod Method)[] rows =
        [
            ("10 million points", Uniform, square, TilingMethod.Fast),
            ("10 million points", Uniform, square, TilingMethod.H3),
            ("10 million points", Uniform, square, TilingMethod.Search),
            ("10 million points, circles", Uniform, Workload.Circle, TilingMethod.Fast),
            ("10 million points in one bucket", part => Scatter(part, (random, _) => (random.NextDouble(), random.NextDouble())), square, TilingMethod.Fast),
            ("10 million points on a line", part => Scatter(part, (random, side) => (random.NextDouble() * side * side / 50, 7.5)), square, TilingMethod.Fast),
            ("10 million points and an outlier", WithOutlier, square, TilingMethod.Fast),
            ("1 million points, each alone", part => Scatter(part / 10, (random, side) => (random.NextDouble() * side * 300, random.NextDouble() * side * 300)), square, TilingMethod.Fast),
            ("30 000 x 30 000 mask", Tissue, square, TilingMethod.Fast),
            ("30 000 x 30 000 mask", Tissue, square, TilingMethod.Search),
            ("30 000 x 30 000 mask, tile 3000", Tissue, TileShape.Square(3000), TilingMethod.Fast),
            ("9 500 x 9 500 mask, tile 3", part => Tissue(part / 10), TileShape.Square(3), TilingMethod.Fast),
        ];
        foreach ((string name, Func<double, Input> make, TileShape tile, TilingMethod method) in rows.Where(row => $"{row.Name} {row.Method}".Contains(filter, StringComparison.Ordinal)))
        {
            (Input small, Input large) = (make(0.1), make(1));
            (Run tenth, Run one, Run two) = (Measure(small, tile, method, 2), Measure(large, tile, method, 1), Measure(large, tile, method, 2));
            string memory = large.Pixels is null ? $"{two.Bytes / large.X.Length:F0} B a point" : $"{two.Bytes * 8 / large.Pixels.Length:F1} x packed";
            Console.WriteLine(
                $"| {name} | {method.ToString().ToLowerInvariant()} | {two.Tiles} | {one.Seconds:F2} s | {two.Seconds:F2} s | {one.Seconds / two.Seconds:F1} | {memory} "
                + $"| {two.Seconds / tenth.Seconds:F1} | {two.Bytes / tenth.Bytes:F1} |");
        }
    }

    /// <summary>The first solve of a new solver gives the memory; the time is the best of it and of up to three more.</summary>
    private static Run Measure(Input input, TileShape tile, TilingMethod method, int threads)
    {
        GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        long before = Environment.WorkingSet;
        using var solver = new TilingSolver();
        var options = new TilingOptions { Method = method, Threads = threads, Route = new() { Order = RouteOrder.None } };
        TilingResult result = solver.Solve(input.Specimen, tile, options);
        var run = new Run(result.Count, result.SolveSeconds, Environment.WorkingSet - before);
        var clock = Stopwatch.StartNew();
        for (int i = 0; i < 3 && run.Seconds < 3 && clock.Elapsed.TotalSeconds < 1; i++)
            run = run with { Seconds = Math.Min(run.Seconds, solver.Solve(input.Specimen, tile, options).SolveSeconds) };
        return run;
    }

    /// <summary>The density of the paper's largest uniform instances, some 50 points a tile.</summary>
    private static Input Uniform(double part) => Scatter(part, (random, side) => (random.NextDouble() * side, random.NextDouble() * side));

    private static Input WithOutlier(double part)
    {
        Input input = Uniform(part);
        input.X[0] = input.Y[0] = 1e9;
        return input;
    }

    private static Input Scatter(double part, Func<Random, double, (double, double)> next)
    {
        (Random random, int count) = (new(1), (int)(Points * part));
        var input = new Input(new double[count], new double[count], null, 0);
        for (int i = 0; i < count; i++)
            (input.X[i], input.Y[i]) = next(random, Math.Sqrt(count / 0.03));
        return input;
    }

    /// <summary>Solid lobes that fill about two thirds of the slide.</summary>
    private static Input Tissue(double part)
    {
        int side = (int)(Side * Math.Sqrt(part));
        byte[] pixels = new byte[side * side];
        double[] wave = [.. Enumerable.Range(0, side).Select(i => Math.Sin(i / 700.0) + (0.3 * Math.Sin(i / 93.0)))];
        for (int y = 0; y < side; y++)
        {
            for (int x = 0; x < side; x++)
                pixels[(y * side) + x] = wave[x] + wave[y] > -0.5 ? (byte)1 : (byte)0;
        }

        return new Input([], [], pixels, side);
    }

    private sealed record Input(double[] X, double[] Y, byte[]? Pixels, int Side)
    {
        internal Specimen Specimen => Pixels is null ? Specimen.FromPoints(X, Y) : Specimen.FromMask(new ReadOnlySpan2D<byte>(Pixels, Side, Side));
    }

    private readonly record struct Run(int Tiles, double Seconds, double Bytes);
}
