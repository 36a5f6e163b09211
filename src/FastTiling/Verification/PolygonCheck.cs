namespace FastTiling.Verification;

/// <summary>
/// Checks polygons exactly: each edge as a line, which takes care of slivers and points, and the inside as trapezoids.
/// </summary>
/// <remarks>
/// An edge is covered if the stretches that the tiles hold of it leave no gap.
/// </remarks>
internal sealed class PolygonCheck
{
    private readonly GrownTile tile;
    private readonly PolygonCover cover;
    private readonly TileBands bands;
    private readonly List<(double From, double To)> stretches = [];

    private PolygonCheck(GrownTile tile, ReadOnlySpan<Position> tiles)
    {
        this.tile = tile;
        cover = new PolygonCover(tile);
        bands = new TileBands(tile, tiles);
    }

    /// <summary>Checks the cover, and the overlap if one is asked for.</summary>
    public static CoverageReport Run(
        in Specimen polygons,
        TileShape tile,
        ReadOnlySpan<Position> tiles,
        in TilingOptions options,
        Action<Position>? onUncovered)
    {
        var grown = GrownTile.Of(options.InsideMargin(tile));
        CoverageReport report = CheckCover(polygons, options.Calibration, grown, tiles, onUncovered);
        if (!options.AsksForOverlap())
            return report;

        var middles = GrownTile.OfMiddles(tile, options);
        return report with { OverlapMisses = PolygonOverlapCheck.CountMisses(polygons, options, middles, tiles) };
    }

    private static CoverageReport CheckCover(
        in Specimen polygons,
        Calibration map,
        GrownTile tile,
        ReadOnlySpan<Position> tiles,
        Action<Position>? onUncovered)
    {
        var check = new PolygonCheck(tile, tiles);
        long uncovered = 0;
        Position? first = null;
        void Miss(Position onStage)
        {
            uncovered++;
            first ??= map.ToInput(onStage);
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
                if (!check.cover.Covers(corners, check.bands.Between(corners[0].Y, corners[2].Y)))
                {
                    double x = (corners[0].X + corners[1].X + corners[2].X + corners[3].X) / 4;
                    Miss(new Position(x, (corners[0].Y + corners[2].Y) / 2));
                }
            });
        }

        return new CoverageReport { Points = polygons.X.Length, Uncovered = uncovered, FirstUncovered = first };
    }

    /// <summary>The first place along a line at which the tiles stop, if they do.</summary>
    private Position? FirstGap(Position from, Position to)
    {
        (double dx, double dy) = (to.X - from.X, to.Y - from.Y);
        stretches.Clear();
        foreach (Position centre in bands.Between(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y)))
        {
            (double enter, double leave) = tile.StretchUnder(centre.X - from.X, centre.Y - from.Y, dx, dy);
            if (enter <= leave && leave >= 0)
                stretches.Add((enter, leave));
        }

        stretches.Sort();
        double reached = 0;
        foreach ((double enter, double leave) in stretches)
        {
            if (enter > reached)
                break;
            reached = Math.Max(reached, leave);
            if (reached >= 1)
                return null;
        }

        return new Position(from.X + (reached * dx), from.Y + (reached * dy));
    }
}
