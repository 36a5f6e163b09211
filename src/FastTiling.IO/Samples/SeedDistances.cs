namespace FastTiling.IO.Samples;

/// <summary>The distance from each point of a square lattice to the nearest of some random seed points.</summary>
internal sealed class SeedDistances
{
    private readonly int side;

    /// <summary>For each lattice point, the distance to the nearest seed in its own column.</summary>
    private readonly int[] vertical;

    /// <summary>Squared distances, found on first use; -1 until then.</summary>
    private readonly int[] squared;

    public SeedDistances(int side, int seeds, PortableRandom random)
    {
        this.side = side;
        vertical = new int[side * side];
        squared = new int[side * side];
        Array.Fill(vertical, 2 * side);
        Array.Fill(squared, -1);
        for (int i = 0; i < seeds; i++)
            vertical[random.Below(vertical.Length)] = 0;

        for (int i = side; i < vertical.Length; i++)
            vertical[i] = Math.Min(vertical[i], vertical[i - side] + 1);
        for (int i = vertical.Length - side - 1; i >= 0; i--)
            vertical[i] = Math.Min(vertical[i], vertical[i + side] + 1);
    }

    public double At(int x, int y)
    {
        ref int known = ref squared[y * side + x];
        if (known < 0)
            known = NearestSquared(vertical.AsSpan(y * side, side), x);
        return Math.Sqrt(known);
    }

    private static int NearestSquared(ReadOnlySpan<int> row, int x)
    {
        int best = int.MaxValue;
        for (int step = 0; step < row.Length && step * step < best; step++)
        {
            int nearer = Math.Min(row[Math.Max(x - step, 0)], row[Math.Min(x + step, row.Length - 1)]);
            best = Math.Min(best, step * step + nearer * nearer);
        }

        return best;
    }
}
