using System.Diagnostics;

namespace FastTiling.Figures;

/// <summary>Prints how detection's time and memory grow, on a colour overview of scattered stained cells.</summary>
internal static class DetectionSpeed
{
    private const int Runs = 3;

    public static void Print()
    {
        Console.WriteLine("| Megapixels | One thread | All threads | Allocated |");
        Console.WriteLine("| --- | --- | --- | --- |");
        foreach (double megapixels in (double[])[2.2, 22, 220])
        {
            int side = (int)Math.Sqrt(megapixels * 1e6);
            byte[,] pixels = Paint(side), mask = new byte[side, side];
            double Milliseconds(int threads) => Enumerable.Range(0, Runs).Min(_ =>
            {
                long began = Stopwatch.GetTimestamp();
                SpecimenDetector.Detect(Photograph.FromBytes(pixels, PixelFormat.Rgb), mask, new() { Threads = threads });
                return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
            });

            long before = GC.GetTotalAllocatedBytes();
            double alone = Milliseconds(threads: 1), megabytes = (GC.GetTotalAllocatedBytes() - before) / 1e6 / Runs;
            Console.WriteLine($"| {megapixels} | {alone:F0} ms | {Milliseconds(threads: 0):F0} ms | {megabytes:F0} MB |");
        }
    }

    private static byte[,] Paint(int side)
    {
        const int Pitch = 160, Radius = 30;
        ReadOnlySpan<int> glass = [228, 226, 222], stain = [120, 170, 180];
        var random = new Random(1);
        var pixels = new byte[side, 3 * side];
        for (int y = 0; y < side; y++)
        {
            for (int x = 0; x < side; x++)
            {
                int dx = x % Pitch - Pitch / 2, dy = y % Pitch - Pitch / 2;
                bool isCell = dx * dx + dy * dy < Radius * Radius;
                int noise = random.Next(isCell ? 40 : 8);
                for (int channel = 0; channel < 3; channel++)
                    pixels[y, 3 * x + channel] = (byte)((isCell ? stain : glass)[channel] + noise);
            }
        }

        return pixels;
    }
}
