namespace FastTiling.Tests.Support;

/// <summary>The true optimum for a few points, by brute force.</summary>
internal static class ExactCover
{
    public static int FewestTiles(Position[] points, TileShape tile)
    {
        int[] sets = Placements(points, tile);
        int[] fewest = new int[1 << points.Length];
        for (int left = 1; left < fewest.Length; left++)
            fewest[left] = 1 + sets.Where(set => (set & left & -left) != 0).Min(set => fewest[left & ~set]);
        return fewest[^1];
    }

    public static int MostUnderOneTile(Position[] points, TileShape tile) => Placements(points, tile).Max(set => int.PopCount(set));

    /// <summary>The points under each placement that has one or two of them on its border, as bits.</summary>
    private static int[] Placements(Position[] points, TileShape tile) =>
        [.. points.SelectMany(a => points.SelectMany(b => Centres(a, b, tile)))
            .Select(centre => Enumerable.Range(0, points.Length).Sum(i => CoverageOracle.Points([points[i]], tile, [centre]).IsCovered ? 1 << i : 0)).Distinct()];

    private static Position[] Centres(Position a, Position b, TileShape tile)
    {
        if (!tile.IsCircle)
            return [new(a.X + (tile.Width / 2), b.Y + (tile.Height / 2))];
        double distance = double.Hypot(b.X - a.X, b.Y - a.Y), aside = Math.Sqrt(Math.Max((tile.Width * tile.Width) - (distance * distance), 0)) / 2 / distance;
        return distance == 0 ? [a] : [new(((a.X + b.X) / 2) + (aside * (b.Y - a.Y)), ((a.Y + b.Y) / 2) - (aside * (b.X - a.X)))];
    }
}
