namespace FastTiling.Verification;

/// <summary>
/// Where the middle of a patch may lie if its four corners are to be in a circle: the part common to four circles.
/// </summary>
/// <remarks>What it does not override, it takes from the circle around it, which is the tile of a bound.</remarks>
internal sealed class CircleMiddles(double radius, double halfWidth, double halfHeight)
    : GrownCircle(Math.Max(Reach(radius, halfWidth, halfHeight), Reach(radius, halfHeight, halfWidth)))
{
    // A polygon of this share of the reach is covered if its vertices are. It is below Neighbour.SafeReach's excess.
    private const double SmallestShare = 1e-10;

    private readonly GrownCircle whole = new(radius);
    private readonly Position[] corners =
        [new(-halfWidth, -halfHeight), new(halfWidth, halfHeight), new(halfWidth, -halfHeight),
            new(-halfWidth, halfHeight)];

    /// <summary>The edges are curved, so it halves the polygon until a tile holds it or none holds a vertex.</summary>
    public override bool CoverTogether(
        PolygonCover cover, ReadOnlySpan<Position> polygon, in Envelope box, ReadOnlySpan<Position> centres)
    {
        foreach (Position vertex in polygon)
        {
            if (!AnyHolds(centres, vertex))
                return false;
        }

        if (Math.Max(box.Width, box.Height) < SmallestShare * ReachX)
            return true;

        PositionStack stack = cover.Stack;
        (double x, double y) = box.Middle;
        bool isWide = box.Width >= box.Height;
        bool canBeHalved = isWide ? box.Left < x && x < box.Right : box.Top < y && y < box.Bottom;
        return !canBeHalved
            || (cover.Covers(isWide ? stack.LeftOf(polygon, x) : stack.Above(polygon, y), centres)
                && cover.Covers(isWide ? stack.RightOf(polygon, x) : stack.Below(polygon, y), centres));
    }

    public override Stretch StretchUnder(double x, double y, double dx, double dy)
    {
        Stretch common = Stretch.All;
        foreach (Position corner in corners)
            common = common.Intersect(whole.StretchUnder(x + corner.X, y + corner.Y, dx, dy));
        return common;
    }

    public override (GrownTile Tile, bool IsUpright) InMask(in MaskAxes axes)
    {
        GrownTile around = base.InMask(axes).Tile;
        return (new GrownRectangle(around.ReachX, around.ReachY), false);
    }

    public override Stretch Chord(in MaskAxes axes, Position centre, double y)
    {
        Stretch common = Stretch.All;
        foreach (Position corner in corners)
        {
            Position step = axes.InPixels(corner);
            common = common.Intersect(whole.Chord(axes, new Position(centre.X + step.X, centre.Y + step.Y), y));
        }

        return common;
    }

    protected override bool HoldsPoint(Position centre, Position point)
    {
        double dx = Math.Abs(point.X - centre.X) + halfWidth, dy = Math.Abs(point.Y - centre.Y) + halfHeight;
        return dx * dx + dy * dy <= whole.ReachX * whole.ReachX;
    }

    /// <summary>How far a patch can move along one axis, given its half sizes along and across that axis.</summary>
    private static double Reach(double radius, double along, double across) =>
        Math.Sqrt((radius - across) * (radius + across)) - along;
}
