namespace FastTiling.Verification;

/// <summary>Disjoint sets of points, each with its total weight and the most that one tile holds of it.</summary>
internal sealed class WeightGroups(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    // 128 bits hold any number of 64-bit weights.
    private readonly (Int128 Total, Int128 Most)[] weights = new (Int128, Int128)[count];

    public void Add(int point, Int128 weight, Int128 heldByOneTile)
    {
        ref (Int128 Total, Int128 Most) group = ref weights[RootOf(point)];
        group = (group.Total + weight, Int128.Max(group.Most, heldByOneTile));
    }

    public void Join(int first, int second)
    {
        int one = RootOf(first), other = RootOf(second);
        if (one == other)
            return;

        int kept = Math.Min(one, other), absorbed = Math.Max(one, other);
        parents[absorbed] = kept;
        Add(kept, weights[absorbed].Total, weights[absorbed].Most);
    }

    public int TilesNeeded()
    {
        int tiles = 0;
        for (int i = 0; i < parents.Length; i++)
        {
            if (parents[i] == i)
                tiles += (int)((weights[i].Total + weights[i].Most - 1) / weights[i].Most);
        }

        return tiles;
    }

    public int RootOf(int point)
    {
        while (parents[point] != point)
        {
            parents[point] = parents[parents[point]];
            point = parents[point];
        }

        return point;
    }
}
