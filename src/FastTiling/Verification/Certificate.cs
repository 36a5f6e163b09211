namespace FastTiling.Verification;

/// <summary>Counts the tiles that weighted points on the stage prove necessary.</summary>
internal static class Certificate
{
    /// <summary>The bound if every point must lie in a tile.</summary>
    public static int TilesNeeded(GrownTile tile, WeightedPoint[] points)
    {
        var neighbourhood = new Neighbourhood(tile, points);
        var heaviest = new HeaviestTile(tile);
        var groups = new WeightGroups(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            ReadOnlySpan<Neighbour> neighbours = neighbourhood.Of(i);
            groups.Add(i, points[i].Weight, heaviest.Touching(neighbours));
            foreach (Neighbour neighbour in neighbours)
                groups.Join(i, neighbour.Index);
        }

        return groups.TilesNeeded();
    }

    /// <summary>
    /// The bound if some points must lie in a whole tile, and some in a tile of middles. One tile can serve both kinds,
    /// so each group that whole tiles join needs the greater of its two bounds, not their sum.
    /// </summary>
    public static int TilesNeeded(GrownTile whole, GrownTile middles, Claim[] claims)
    {
        WeightedPoint[] points = Array.ConvertAll(claims, claim => claim.Point);
        var neighbourhood = new Neighbourhood(whole, points);
        var groups = new WeightGroups(points.Length);
        for (int i = 0; i < points.Length; i++)
        {
            foreach (Neighbour neighbour in neighbourhood.Of(i))
                groups.Join(i, neighbour.Index);
        }

        var members = new List<int>?[points.Length];
        for (int i = 0; i < points.Length; i++)
            (members[groups.RootOf(i)] ??= []).Add(i);

        int tiles = 0;
        foreach (List<int>? group in members)
        {
            if (group is null)
                continue;

            WeightedPoint[] Those(Predicate<int> isOfKind) =>
                Array.ConvertAll(group.FindAll(isOfKind).ToArray(), i => points[i]);

            int forOverlap = TilesNeeded(middles, Those(i => claims[i].NeedsOverlap));
            tiles += AtLeast(forOverlap, whole, Those(i => claims[i].NeedsCover));
        }

        return tiles;
    }

    /// <summary>The greater of a known bound and that of one group. It stops at a tile too heavy for a gain.</summary>
    private static int AtLeast(int known, GrownTile tile, WeightedPoint[] points)
    {
        Int128 total = 0;
        foreach (WeightedPoint point in points)
            total += point.Weight;

        var neighbourhood = new Neighbourhood(tile, points);
        var heaviest = new HeaviestTile(tile);
        Int128 most = 1;
        for (int i = 0; i < points.Length && most * known < total; i++)
            most = Int128.Max(most, heaviest.Touching(neighbourhood.Of(i)));
        return (int)Int128.Max(known, (total + most - 1) / most);
    }

    /// <summary>A point, and whether a new tile must hold it and whether one must hold its patch.</summary>
    public readonly record struct Claim(WeightedPoint Point, bool NeedsCover, bool NeedsOverlap);
}
