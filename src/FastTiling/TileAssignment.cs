using FastTiling.Verification;

namespace FastTiling;

/// <summary>Says which tile shows which point or object, so that each can be counted once.</summary>
public static class TileAssignment
{
    private static readonly Sighting LeftOut = new(-1, default, 0, false);

    /// <summary>One entry for each point or object, in their order.</summary>
    /// <remarks>
    /// Of the tiles that hold it whole, as <see cref="CoverageVerifier"/> judges that, it gets the one in which it lies
    /// deepest, and of equals the first. An oversized object gets, of the tiles that show some part of it, the one in
    /// which its middle lies deepest. Any other that no tile holds whole is left out.
    /// </remarks>
    /// <param name="specimen">Points or objects.</param>
    /// <param name="tile">The shape of every tile, in stage units.</param>
    /// <param name="tiles">The tiles' centres on the stage.</param>
    /// <param name="options">Only the calibration, margin and done tiles count.</param>
    /// <exception cref="ArgumentException">
    /// The specimen is a mask or polygons, a coordinate is not finite, the shape is <c>default</c>, or an option is
    /// invalid.
    /// </exception>
    public static Sighting[] Of(
        Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles, TilingOptions options = default)
    {
        if (!specimen.IsPoints && !specimen.IsObjects)
            throw new ArgumentException("Only points and objects can be assigned to tiles.", nameof(specimen));
        StageGuards.ValidatePlan(specimen, tile, tiles, options);

        Position[] all = [.. tiles, .. options.Done.Span];
        var objects = new StageObjects(specimen, tile, options);
        var index = new TileBuckets(objects.Tile, all, isNumbered: true);
        TileBands? bands = null;
        var sightings = new Sighting[specimen.ItemCount];
        for (int i = 0; i < sightings.Length; i++)
        {
            Envelope box = objects.BoxOf(i);
            Sighting best = LeftOut;
            foreach (int number in index.NumbersAt(box.Middle))
            {
                Position centre = all[number];
                if (objects.IsWholeInAny(i, box, [centre]))
                    best = Deeper(best, new(number, Offset(centre, box), objects.DepthIn(i, box, centre), true));
            }

            if (!best.IsWhole && objects.IsOversized(i, box))
            {
                bands ??= new TileBands(objects.Tile, all);
                List<PolygonEdge>[] polygons = EdgesOf(ObjectParts.AreaOf(specimen, i), options.Calibration);
                foreach (Position centre in bands.Near(box))
                {
                    if (!Array.Exists(polygons, ShownBy(objects.Tile, centre)))
                        continue;
                    double depth = objects.DepthIn(box.Middle, centre);
                    best = Deeper(best, new(index.NumberOf(centre), Offset(centre, box), depth, false));
                }
            }

            sightings[i] = best;
        }

        return sightings;
    }

    private static Position Offset(Position centre, in Envelope box) =>
        new(box.Middle.X - centre.X, box.Middle.Y - centre.Y);

    private static Sighting Deeper(Sighting best, Sighting next) =>
        best.Tile < 0 || next.Depth > best.Depth || (next.Depth == best.Depth && next.Tile < best.Tile) ? next : best;

    private static List<PolygonEdge>[] EdgesOf(in Specimen area, Calibration map)
    {
        var polygons = new List<PolygonEdge>[area.PolygonEnds.Length];
        for (int i = 0; i < polygons.Length; i++)
            polygons[i] = PolygonEdge.AllOf(area, i, map);
        return polygons;
    }

    /// <summary>The test of whether a tile shows some of a polygon: it lies inside that, or meets an edge.</summary>
    private static Predicate<List<PolygonEdge>> ShownBy(GrownTile tile, Position centre) => edges =>
        PolygonEdge.Enclose(edges, centre.X, centre.Y) || edges.Exists(edge =>
        {
            (double enter, double leave) = tile.StretchUnder(
                centre.X - edge.From.X, centre.Y - edge.From.Y, edge.To.X - edge.From.X, edge.To.Y - edge.From.Y);
            return Math.Max(enter, 0) <= Math.Min(leave, 1);
        });
}
