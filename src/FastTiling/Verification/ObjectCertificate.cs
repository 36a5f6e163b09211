using System.Runtime.InteropServices;

namespace FastTiling.Verification;

/// <summary>Counts the tiles that weighted objects prove necessary.</summary>
/// <remarks>
/// The heaviest centre can move left until it lies on the border of some object's region, so each border is swept.
/// </remarks>
internal static class ObjectCertificate
{
    // Other regions are grown by this, so that those that truly meet overlap by more than rounding can undo.
    private const double Slack = 2 * (Neighbour.SafeReach - 1);

    /// <summary>The index of the first entry that names no object, if there is one.</summary>
    public static int? FirstStranger(int objects, ReadOnlySpan<WeightedPoint> entries)
    {
        for (int i = 0; i < entries.Length; i++)
        {
            if (!(double.IsInteger(entries[i].X) && entries[i].X >= 0 && entries[i].X < objects && entries[i].Y == 0))
                return i;
        }

        return null;
    }

    public static int TilesNeeded(
        in Specimen specimen, TileShape tile, ReadOnlySpan<WeightedPoint> entries, in TilingOptions options)
    {
        var objects = new StageObjects(specimen, tile, options);
        var done = new TileBuckets(objects.Tile, options.Done.Span);
        var regions = new CentreRegion[entries.Length];
        List<WeightedPoint> middles = [];
        foreach (WeightedPoint entry in entries)
        {
            int item = (int)entry.X;
            Envelope box = objects.BoxOf(item);
            if (objects.IsOversized(item, box) || objects.IsWholeInAny(item, box, done.TilesAt(box.Middle)))
                continue;

            CentreRegion region = objects.CentresFor(item, box);
            regions[middles.Count] = region;
            middles.Add(new WeightedPoint(region.Middle.X, region.Middle.Y, entry.Weight));
        }

        var neighbourhood = new Neighbourhood(objects.Tile, CollectionsMarshal.AsSpan(middles));
        var sweep = new HeaviestTile(objects.Tile);
        var groups = new WeightGroups(middles.Count);
        for (int i = 0; i < middles.Count; i++)
        {
            sweep.Begin();
            foreach (Neighbour neighbour in neighbourhood.Of(i))
            {
                bool meets = tile.IsCircle
                    ? SweepDisc(sweep, regions[i].HalfWidth, regions[neighbour.Index].HalfWidth + Slack, neighbour)
                    : SweepBox(sweep, regions[i], regions[neighbour.Index], neighbour);
                if (meets)
                    groups.Join(i, neighbour.Index);
            }

            groups.Add(i, middles[i].Weight, sweep.Most());
        }

        return groups.TilesNeeded();
    }

    /// <summary>Adds the stretch of a box's left side that lies in another, and says whether the two meet.</summary>
    private static bool SweepBox(HeaviestTile sweep, CentreRegion own, CentreRegion other, Neighbour at)
    {
        double halfWidth = other.HalfWidth + Slack, halfHeight = other.HalfHeight + Slack;
        if (Math.Abs(at.X) > own.HalfWidth + halfWidth || Math.Abs(at.Y) > own.HalfHeight + halfHeight)
            return false;

        if (Math.Abs(at.X + own.HalfWidth) <= halfWidth)
            sweep.AddStay((at.Y - halfHeight) / own.HalfHeight, (at.Y + halfHeight) / own.HalfHeight, at.Weight);
        return true;
    }

    /// <summary>Adds the arc of a disc's border that lies in another, in half turns; true if the two meet.</summary>
    private static bool SweepDisc(HeaviestTile sweep, double own, double other, Neighbour at)
    {
        double distance = double.Hypot(at.X, at.Y);
        if (distance > own + other)
            return false;

        if (distance + own <= other)
        {
            sweep.AddThroughout(at.Weight);
        }
        else if (distance + other > own)
        {
            // The half-angle formula keeps its digits when the discs barely touch.
            double near = (other - distance + own) * (other + distance - own);
            double far = (distance + own - other) * (distance + own + other);
            double half = 2 * double.Atan2Pi(Math.Sqrt(Math.Max(near, 0)), Math.Sqrt(far));
            double toward = double.Atan2Pi(at.Y, at.X);
            sweep.AddStay(Wrapped(toward - half), Wrapped(toward + half), at.Weight);
        }

        return true;
    }

    private static double Wrapped(double halfTurns) => halfTurns switch
    {
        < -1 => halfTurns + 2,
        > 1 => halfTurns - 2,
        _ => halfTurns,
    };
}
