namespace FastTiling.Running;

/// <summary>
/// The SplitMix64 generator: it needs no allocation, and gives the same numbers on every platform and runtime.
/// </summary>
internal struct SplitMix(ulong state)
{
    public ulong Next()
    {
        state += 0x9E3779B97F4A7C15;
        ulong bits = state;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>A number from 0 to <paramref name="count"/> - 1.</summary>
    public int Below(int count) => (int)(((Next() >> 32) * (ulong)count) >> 32);

    /// <summary>A number in [0, 1).</summary>
    public double Fraction() => (Next() >> 11) / (double)(1UL << 53);
}
