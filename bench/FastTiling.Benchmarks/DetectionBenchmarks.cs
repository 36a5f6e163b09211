using BenchmarkDotNet.Attributes;

namespace FastTiling.Benchmarks;

/// <summary>Detection in a colour overview of scattered stained cells, against one copy of its pixels.</summary>
[MemoryDiagnoser]
public class DetectionBenchmarks
{
    private byte[,] pixels = new byte[0, 0], copy = new byte[0, 0], mask = new byte[0, 0];

    [Params(2.2, 22, 220)]
    public double Megapixels { get; set; }

    [GlobalSetup]
    public void Paint()
    {
        const int Pitch = 160, Radius = 30;
        ReadOnlySpan<int> glass = [228, 226, 222], stain = [120, 170, 180];
        int side = (int)Math.Sqrt(Megapixels * 1e6);
        var random = new Random(1);
        pixels = new byte[side, 3 * side];
        copy = new byte[side, 3 * side];
        mask = new byte[side, side];
        for (int y = 0; y < side; y++)
        {
            for (int x = 0; x < side; x++)
            {
                bool isCell = double.Hypot(x % Pitch - Pitch / 2, y % Pitch - Pitch / 2) < Radius;
                int noise = isCell ? random.Next(40) : random.Next(8);
                for (int channel = 0; channel < 3; channel++)
                    pixels[y, 3 * x + channel] = (byte)((isCell ? stain : glass)[channel] + noise);
            }
        }
    }

    [Benchmark(Baseline = true)]
    public void Copy() => Array.Copy(pixels, copy, pixels.Length);

    [Benchmark]
    public long OneThread() => Detect(threads: 1);

    [Benchmark]
    public long AllThreads() => Detect(threads: 0);

    private long Detect(int threads) =>
        SpecimenDetector.Detect(Photograph.FromBytes(pixels, PixelFormat.Rgb), mask, new DetectionOptions { Threads = threads }).Pixels;
}
