namespace FastTiling.IO.Samples;

/// <summary>
/// The kinds of instance in section 4 of Brotcorne, Laporte and Semet (2002).
/// The same arguments give the same specimen on every platform.
/// </summary>
public static class SampleGenerator
{
    /// <summary>The middle of the paper's three values of phi.</summary>
    public const double DefaultPhi = 0.06;

    private const int Side = 1000;
    private const int PointsPerSeed = 100;
    private const int MostPoints = 50_000_000;
    private const int StripeWidth = 41;

    // The gap is one pixel wider than a tile, so that no tile touches two stripes.
    private const int StripePitch = 2 * StripeWidth + 1;

    /// <summary>Points with whole coordinates from 0 to 999, all equally likely. They may repeat.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is not from 0 to 50 million.</exception>
    public static PointSet Uniform(int count, ulong seed)
    {
        RequireCount(count, MostPoints);
        return Scatter(count, new PortableRandom(seed), (_, _) => true);
    }

    /// <summary>
    /// Uniform points, each kept with probability exp(-phi * d), where d is its distance to the nearest of count / 100
    /// seed points.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The count is not from 0 to 50 million, or phi is not from 0 to 1.
    /// </exception>
    public static PointSet Clustered(int count, ulong seed, double phi = DefaultPhi)
    {
        RequireCount(count, MostPoints);
        if (phi is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(phi), FormattableString.Invariant($"Phi is {phi}; it must be from 0 to 1."));
        }

        var random = new PortableRandom(seed);
        var distances = new SeedDistances(Side, Math.Max(count / PointsPerSeed, 1), random);
        return Scatter(count, random, (x, y) => random.Fraction() < PortableRandom.Decay(phi * distances.At(x, y)));
    }

    /// <summary>
    /// A 1364 x 640 mask like a cytology smear, with exactly <paramref name="count"/> specimen pixels.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or more than the mask holds.</exception>
    public static MaskImage Smear(int count, ulong seed) => Paint(count, seed, _ => true);

    /// <summary>
    /// A smear of which only vertical stripes remain, 41 pixels wide and 42 apart, with exactly
    /// <paramref name="count"/> specimen pixels. H5 covers it optimally with 41 x 41 tiles.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative or more than the stripes hold.</exception>
    public static MaskImage Stripes(int count, ulong seed) => Paint(count, seed, x => x % StripePitch < StripeWidth);

    private static MaskImage Paint(int count, ulong seed, Func<int, bool> keepsColumn)
    {
        RequireCount(count, Enumerable.Range(0, SmearPainter.Width).Count(keepsColumn) * SmearPainter.Height);
        return new SmearPainter(count, seed, keepsColumn).Paint();
    }

    private static PointSet Scatter(int count, PortableRandom random, Func<int, int, bool> accepts)
    {
        double[] xs = new double[count], ys = new double[count];
        for (int kept = 0; kept < count;)
        {
            int x = random.Below(Side), y = random.Below(Side);
            if (accepts(x, y))
            {
                (xs[kept], ys[kept]) = (x, y);
                kept++;
            }
        }

        return new PointSet(xs, ys);
    }

    private static void RequireCount(int count, int most)
    {
        if (count < 0 || count > most)
            throw new ArgumentOutOfRangeException(nameof(count), $"The count is {count}; it must be from 0 to {most}.");
    }
}
