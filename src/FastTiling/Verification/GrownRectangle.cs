namespace FastTiling.Verification;

/// <summary>The verifiers' geometry of an upright rectangle.</summary>
internal sealed class GrownRectangle(double reachX, double reachY) : GrownTile(reachX, reachY)
{
    public override bool AnyHolds(ReadOnlySpan<Position> centres, Position point)
    {
        foreach (Position centre in centres)
        {
            if (double.MaxNative(Math.Abs(point.X - centre.X) - ReachX, Math.Abs(point.Y - centre.Y) - ReachY) <= 0)
                return true;
        }

        return false;
    }

    // Judged by the same rounded edges that cut polygons, or a sliver could survive between the two.
    public override bool Holds(Position centre, ReadOnlySpan<Position> polygon, in Envelope box) =>
        centre.X - ReachX <= box.Left && centre.X + ReachX >= box.Right &&
        centre.Y - ReachY <= box.Top && centre.Y + ReachY >= box.Bottom;

    /// <summary>Subtracts one rectangle; the others must cover the up to four convex pieces left.</summary>
    public override bool CoverTogether(
        PolygonCover cover, ReadOnlySpan<Position> polygon, in Envelope box, ReadOnlySpan<Position> centres)
    {
        PositionStack stack = cover.Stack;

        // No piece overlaps the subtracted tile, so it drops out. Taking the largest overlap keeps the recursion
        // shallow.
        Position centre = MostOverlapping(box, centres);
        double left = centre.X - ReachX, right = centre.X + ReachX;
        double top = centre.Y - ReachY, bottom = centre.Y + ReachY;

        if (box.Left < left)
        {
            if (!cover.Covers(stack.LeftOf(polygon, left), centres))
                return false;
            polygon = stack.RightOf(polygon, left);
        }

        if (box.Right > right)
        {
            if (!cover.Covers(stack.RightOf(polygon, right), centres))
                return false;
            polygon = stack.LeftOf(polygon, right);
        }

        return (box.Top >= top || cover.Covers(stack.Above(polygon, top), centres))
            && (box.Bottom <= bottom || cover.Covers(stack.Below(polygon, bottom), centres));
    }

    public override Stretch StretchUnder(double x, double y, double dx, double dy) =>
        Stretch.Within(x, ReachX, dx).Intersect(Stretch.Within(y, ReachY, dy));

    public override (GrownTile Tile, bool IsUpright) InMask(in MaskAxes axes)
    {
        Position right = axes.Right;
        Position down = axes.Down;
        double across = ((Math.Abs(down.Y) * ReachX) + (Math.Abs(down.X) * ReachY)) / axes.PixelArea;
        double along = ((Math.Abs(right.Y) * ReachX) + (Math.Abs(right.X) * ReachY)) / axes.PixelArea;
        bool keepsAxes = (down.X == 0 && right.Y == 0) || (right.X == 0 && down.Y == 0);
        return (new GrownRectangle(across, along), keepsAxes);
    }

    public override Stretch Chord(in MaskAxes axes, Position centre, double y)
    {
        double rows = centre.Y - y;
        Stretch held = StretchUnder(axes.Down.X * rows, axes.Down.Y * rows, axes.Right.X, axes.Right.Y);
        return held.IsEmpty ? Stretch.None : new Stretch(centre.X + held.From, centre.X + held.To);
    }

    /// <summary>Between the upright edges of rectangles all pixels fare alike.</summary>
    public override int? SplitOfStrip(double x, int from, int to, ReadOnlySpan<Position> centres) =>
        UprightEdgeBetween(x + from, x + to, centres) is double edge ? Math.Max((int)(edge - x), from + 1) : null;

    public override bool CanJoin(double x, double y) =>
        double.MaxNative(Math.Abs(x), Math.Abs(y)) <= Neighbour.SafeSpan;

    /// <summary>The rectangle slides along its left edge.</summary>
    public override void AddStay(HeaviestTile sweep, Neighbour neighbour)
    {
        if (neighbour.X >= 0)
            sweep.AddStay(neighbour.Y - Neighbour.SafeReach, neighbour.Y + Neighbour.SafeReach, neighbour.Weight);
    }

    protected override double ReachAt(double height) => ReachX;

    private Position MostOverlapping(in Envelope box, ReadOnlySpan<Position> centres)
    {
        Position best = centres[0];
        double bestArea = 0;
        foreach (Position centre in centres)
        {
            double width =
                double.MinNative(box.Right, centre.X + ReachX) - double.MaxNative(box.Left, centre.X - ReachX);
            double height =
                double.MinNative(box.Bottom, centre.Y + ReachY) - double.MaxNative(box.Top, centre.Y - ReachY);
            if (width * height > bestArea)
            {
                best = centre;
                bestArea = width * height;
            }
        }

        return best;
    }

    private double? UprightEdgeBetween(double left, double right, ReadOnlySpan<Position> centres)
    {
        foreach (Position centre in centres)
        {
            double from = centre.X - ReachX, to = centre.X + ReachX;
            if (from > left && from < right)
                return from;
            if (to > left && to < right)
                return to;
        }

        return null;
    }
}
