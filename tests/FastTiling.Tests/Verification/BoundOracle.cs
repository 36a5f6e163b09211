namespace FastTiling.Tests.Verification;

/// <summary>The bound of a certificate by brute force over subsets, for a dozen points or so.</summary>
internal static class BoundOracle
{
    public static int Of(WeightedPoint[] points, TileShape tile)
    {
        int[] group = [.. Enumerable.Range(0, points.Length)];
        var misfits = new List<int>();
        for (int a = 0; a < points.Length; a++)
        {
            for (int b = 0; b < a; b++)
            {
                (int from, int to) = (group[a], group[b]);
                if (Fit(points[a], points[b], points[b], tile))
                    group = [.. group.Select(label => label == from ? to : label)];
                for (int c = 0; c <= b; c++)
                {
                    if (!Fit(points[a], points[b], points[c], tile))
                        misfits.Add(1 << a | 1 << b | 1 << c);
                }
            }
        }

        // By Helly's theorem, points fit in one tile if every three of them do.
        int[] held = [.. Enumerable.Range(0, 1 << points.Length).Where(subset => misfits.All(misfit => (subset & misfit) != misfit))];
        long Weight(int subset) => points.Where((_, i) => (subset >> i & 1) != 0).Sum(point => point.Weight);
        return group.Distinct()
            .Select(label => group.Select((other, i) => other == label ? 1 << i : 0).Sum())
            .Sum(members => (int)Math.Ceiling((double)Weight(members) / held.Max(subset => Weight(subset & members))));
    }

    private static bool Fit(WeightedPoint a, WeightedPoint b, WeightedPoint c, TileShape tile)
    {
        const double Grown = 1 + 2e-6;
        double bx = (b.X - a.X) / tile.Width, by = (b.Y - a.Y) / tile.Height, cx = (c.X - a.X) / tile.Width, cy = (c.Y - a.Y) / tile.Height;
        if (!tile.IsCircle)
            return ((double[])[bx, by, cx, cy, (c.X - b.X) / tile.Width, (c.Y - b.Y) / tile.Height]).All(distance => Math.Abs(distance) <= Grown);

        double[] squares = [bx * bx + by * by, cx * cx + cy * cy, (cx - bx) * (cx - bx) + (cy - by) * (cy - by)];
        Array.Sort(squares);
        bool isAcute = squares[0] + squares[1] > squares[2] + 1e-12;
        double diameter = isAcute ? Math.Sqrt(squares[0] * squares[1] * squares[2]) / Math.Abs(bx * cy - by * cx) : Math.Sqrt(squares[2]);
        return diameter <= Grown;
    }
}
