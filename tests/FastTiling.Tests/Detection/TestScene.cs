using CommunityToolkit.HighPerformance;

namespace FastTiling.Tests.Detection;

/// <summary>A generated grey overview: textured discs on unevenly lit glass, with noise. Its values lie between 0 and 1.</summary>
internal sealed class TestScene
{
    private readonly (int X, int Y, int Radius)[] discs;

    public TestScene(int seed, bool isEmpty = false)
    {
        var random = new Random(seed);
        Width = random.Next(160, 300);
        Height = random.Next(120, 240);
        IsBright = random.Next(2) == 0;
        discs = [.. Enumerable.Range(0, isEmpty ? 0 : random.Next(1, 6)).Select(_ => (random.Next(Width), random.Next(Height), random.Next(4, 30)))];

        // The faintest specimen has six times the noise.
        double noise = 0.002 + 0.01 * random.NextDouble(), slope = 0.1 * random.NextDouble();
        double[] contrasts = Array.ConvertAll(discs, _ => 6 * noise + 0.3 * random.NextDouble());
        Values = new double[Height, Width];
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                int disc = DiscAt(x, y);
                double light = disc < 0 ? 0 : contrasts[disc] * (1 + 0.5 * random.NextDouble());
                double gaussian = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
                double dark = 0.1 + slope * x / Width + light + noise * gaussian;
                Values[y, x] = IsBright ? 1 - dark : dark;
            }
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsBright { get; }

    public double[,] Values { get; }

    public bool IsSpecimen(int x, int y) => DiscAt(x, y) >= 0;

    /// <summary>Detects in this scene, as <paramref name="expose"/> stores it, with padding of one value at the right and below.</summary>
    public (byte[,] Mask, DetectionResult Result) Detect<T>(Func<double, int, int, T> expose, T? padding = null, DetectionOptions options = default)
        where T : struct
    {
        int extra = padding is null ? 0 : 60;
        var pixels = new T[Height + extra, Width + extra];
        for (int y = 0; y < Height + extra; y++)
        {
            for (int x = 0; x < Width + extra; x++)
                pixels[y, x] = x < Width && y < Height ? expose(Values[y, x], x, y) : padding!.Value;
        }

        Photograph photograph = pixels switch
        {
            byte[,] bytes => Photograph.FromChannels(bytes, 1),
            ushort[,] words => Photograph.FromChannels(words, 1),
            _ => Photograph.FromChannels((ReadOnlySpan2D<float>)(float[,])(object)pixels, 1),
        };
        var mask = new byte[Height + extra, Width + extra];
        return (mask, SpecimenDetector.Detect(photograph, mask, options));
    }

    /// <summary>All the specimen is in the mask, and nothing that lies farther from it than the widest margin.</summary>
    public void AssertFound(byte[,] mask)
    {
        const int Margin = 14;
        for (int y = 0; y < mask.GetLength(0); y++)
        {
            for (int x = 0; x < mask.GetLength(1); x++)
            {
                bool isInside = x < Width && y < Height;
                Assert.False(isInside && IsSpecimen(x, y) && mask[y, x] == 0, $"Pixel ({x}, {y}) is lost.");
                Assert.False(mask[y, x] != 0 && DiscAt(x, y, Margin) < 0, $"Pixel ({x}, {y}) is glass.");
            }
        }
    }

    private int DiscAt(int x, int y, int margin = 0) =>
        Array.FindIndex(discs, disc => double.Hypot(x - disc.X, y - disc.Y) <= disc.Radius + margin);
}
