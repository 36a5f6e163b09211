namespace FastTiling.IO.Samples;

/// <summary>
/// SplitMix64, with distributions made of exactly rounded operations alone. System.Random may change
/// between releases, and Math.Exp or Math.Sin may differ in the last bit between platforms.
/// </summary>
internal sealed class PortableRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>Uniform in [0, 1).</summary>
    public double Fraction()
    {
        ulong z = state += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return ((z ^ (z >> 31)) >> 11) / (double)(1UL << 53);
    }

    public int Below(int limit) => (int)(Fraction() * limit);

    public double Between(double low, double high) => low + (high - low) * Fraction();

    /// <summary>Bell-shaped in (-3, 3), with mean 0 and deviation 1.</summary>
    public double Bell() => 2 * (Fraction() + Fraction() + Fraction()) - 3;

    /// <summary>e^-x for x from 0 to 2000, to about eight digits.</summary>
    public static double Decay(double x)
    {
        const int Halvings = 20;
        double small = x / (1 << Halvings);
        double result = 1 - small * (1 - small / 2 * (1 - small / 3 * (1 - small / 4)));
        for (int i = 0; i < Halvings; i++)
            result *= result;
        return result;
    }
}
