namespace FastTiling.Verification;

/// <summary>Checks polygons exactly: each edge as a line, which takes care of slivers and points, and the inside as trapezoids.</summary>
internal sealed class PolygonCheck
{
    private readonly GrownTile tile;
    private readonly PolygonCover cover;
    private readonly Position[] centres;
    private readonly double[] centreYs;
    private readonly List<(double From, double To)> stretches = [];

    private PolygonCheck(GrownTile tile, ReadOnlySpan<Position> tiles)
    {
        (this.tile, cover, centres) = (tile, new PolygonCover(tile), tiles.ToArray());
        centreYs = Array.ConvertAll(centres, centre => centre.Y);
        Array.Sort(centreYs, centres);
    }

    public static CoverageReport Run(in Specimen polygons, Calibration map, GrownTile tile, ReadOnlySpan<Position> tiles, Action<Position>? onUncovered)
    {
        var check = new PolygonCheck(tile, tiles);
        (long uncovered, Position? first) = (0, null);
        void Miss(Position onStage)
        {
            (uncovered, first) = (uncovered + 1, first ?? map.ToInput(onStage));
            onUncovered?.Invoke(map.ToInput(onStage));
        }

        for (int polygon = 0; polygon < polygons.PolygonEnds.Length; polygon++)
        {
            List<PolygonEdge> edges = PolygonEdge.AllOf(polygons, polygon, map);
            foreach (PolygonEdge edge in edges)
            {
                if (check.FirstGap(edge.From, edge.To) is { } gap)
                    Miss(gap);
            }

            Trapezoids.Of(edges, corners =>
            {
                if (!check.cover.Covers(corners, check.Between(corners[0].Y, corners[2].Y)))
                    Miss(new Position((corners[0].X + corners[1].X + corners[2].X + corners[3].X) / 4, (corners[0].Y + corners[2].Y) / 2));
            });
        }

        return new CoverageReport { Points = polygons.X.Length, Uncovered = uncovered, FirstUncovered = first };
    }

    /// <summary>The tiles that reach a band of y.</summary>
    private ReadOnlySpan<Position> Between(double top, double bottom)
    {
        int Before(double y)
        {
            (int low, int high) = (0, centreYs.Length);
            while (low < high)
                (low, high) = centreYs[(low + high) / 2] < y ? (((low + high) / 2) + 1, high) : (low, (low + high) / 2);
            return low;
        }

        return centres.AsSpan(Before(top - (1.5 * tile.ReachY))..Before(Math.BitIncrement(bottom + (1.5 * tile.ReachY))));
    }

    /// <summary>The first place along a line at which the tiles stop, if they do.</summary>
    private Position? FirstGap(Position from, Position to)
    {
        (double dx, double dy) = (to.X - from.X, to.Y - from.Y);
        stretches.Clear();
        foreach (Position centre in Between(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y)))
        {
            (double enter, double leave) = StretchUnder(centre.X - from.X, centre.Y - from.Y, dx, dy);
            if (enter <= leave && leave >= 0)
                stretches.Add((enter, leave));
        }

        stretches.Sort();
        double reached = 0;
        foreach ((double enter, double leave) in stretches)
        {
            if (enter > reached)
                break;
            if ((reached = Math.Max(reached, leave)) >= 1)
                return null;
        }

        return new Position(from.X + (reached * dx), from.Y + (reached * dy));
    }

    /// <summary>The range of t for which (t dx, t dy) lies under the tile at (x, y).</summary>
    private (double Enter, double Leave) StretchUnder(double x, double y, double dx, double dy)
    {
        static (double, double) Along(double centre, double reach, double step) =>
            step != 0 ? (Math.Min((centre - reach) / step, (centre + reach) / step), Math.Max((centre - reach) / step, (centre + reach) / step))
            : Math.Abs(centre) <= reach ? (0, 1) : (2, -1);

        if (!tile.IsCircle)
        {
            ((double enterX, double leaveX), (double enterY, double leaveY)) = (Along(x, tile.ReachX, dx), Along(y, tile.ReachY, dy));
            return (Math.Max(enterX, enterY), Math.Min(leaveX, leaveY));
        }

        double length = double.Hypot(dx, dy), aside = length == 0 ? double.Hypot(x, y) : Math.Abs((x * dy) - (y * dx)) / length;
        return aside > tile.ReachX ? (2, -1) : Along(length == 0 ? 0 : ((x * dx) + (y * dy)) / length, Math.Sqrt((tile.ReachX - aside) * (tile.ReachX + aside)), length);
    }
}
