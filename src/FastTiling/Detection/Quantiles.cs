namespace FastTiling.Detection;

/// <summary>
/// A sorted sample of many values. All of detection's statistics are ranks, which a few wild pixels cannot move.
/// </summary>
internal readonly struct Quantiles
{
    private const int MostSamples = 6000;

    private readonly List<float> sorted = [];

    /// <summary>
    /// Samples <paramref name="valueAt"/> from 0 to <paramref name="count"/> - 1, and skips what is NaN.
    /// </summary>
    public Quantiles(int count, Func<int, float> valueAt)
    {
        foreach (int i in Indices(count))
        {
            if (valueAt(i) is var value && !float.IsNaN(value))
                sorted.Add(value);
        }

        sorted.Sort();
    }

    public int Count => sorted.Count;

    public float Median => this[0.5];

    /// <summary>The value that this share of the sample lies below; 0 for no sample.</summary>
    public float this[double share] => Count == 0 ? 0 : sorted[(int)(share * (Count - 1) + 0.5)];

    /// <summary>
    /// Rising indices, each shifted within its stretch so that they do not line up in a picture's columns.
    /// </summary>
    public static IEnumerable<int> Indices(int count)
    {
        const uint GoldenRatio = 2654435769;
        int step = (count + MostSamples - 1) / MostSamples;
        for (int i = 0; i * (long)step < count; i++)
            yield return Math.Min(i * step + (int)(((ulong)((uint)i * GoldenRatio) * (ulong)step) >> 32), count - 1);
    }
}
