namespace FastTiling.Verification;

/// <summary>Decides, without sampling, whether a convex polygon of positive area lies in the union of some tiles.</summary>
internal sealed class PolygonCover(GrownTile tile)
{
    private const int FewTiles = 12;

    private readonly PositionStack stack = new();

    public bool Covers(ReadOnlySpan<Position> polygon, ReadOnlySpan<Position> centres)
    {
        if (polygon.IsEmpty)
            return true;

        int start = stack.Count;
        Box box = Box.Around(polygon);
        foreach (Position centre in centres)
        {
            if (!tile.MayOverlap(centre, box))
                continue;
            if (Holds(centre, polygon, box))
            {
                stack.Count = start;
                return true;
            }

            stack.Push(centre);
        }

        ReadOnlySpan<Position> near = stack.From(start);
        bool covered = !near.IsEmpty && CoverTogether(polygon, box, near);
        stack.Count = start;
        return covered;
    }

    private bool CoverTogether(ReadOnlySpan<Position> polygon, in Box box, ReadOnlySpan<Position> centres)
    {
        // The tests below are quadratic in the tiles, so a polygon that spans many is halved first.
        if (centres.Length > FewTiles)
        {
            double x = 0.5 * (box.Left + box.Right), y = 0.5 * (box.Top + box.Bottom);
            double across = (box.Right - box.Left) / tile.ReachX, down = (box.Bottom - box.Top) / tile.ReachY;
            if (across > 1 && across >= down && box.Left < x && x < box.Right)
                return Covers(stack.LeftOf(polygon, x), centres) && Covers(stack.RightOf(polygon, x), centres);
            if (down > 1 && box.Top < y && y < box.Bottom)
                return Covers(stack.Above(polygon, y), centres) && Covers(stack.Below(polygon, y), centres);
        }

        return tile.IsCircle ? CirclesCover(polygon, centres) : RectanglesCover(polygon, box, centres);
    }

    /// <summary>Subtracts one rectangle; the others must cover the up to four convex pieces left.</summary>
    private bool RectanglesCover(ReadOnlySpan<Position> polygon, in Box box, ReadOnlySpan<Position> centres)
    {
        // No piece overlaps the subtracted tile, so it drops out. Taking the largest overlap keeps the recursion shallow.
        Position centre = MostOverlapping(box, centres);
        double left = centre.X - tile.ReachX, right = centre.X + tile.ReachX;
        double top = centre.Y - tile.ReachY, bottom = centre.Y + tile.ReachY;

        if (box.Left < left)
        {
            if (!Covers(stack.LeftOf(polygon, left), centres))
                return false;
            polygon = stack.RightOf(polygon, left);
        }

        if (box.Right > right)
        {
            if (!Covers(stack.RightOf(polygon, right), centres))
                return false;
            polygon = stack.LeftOf(polygon, right);
        }

        return (box.Top >= top || Covers(stack.Above(polygon, top), centres))
            && (box.Bottom <= bottom || Covers(stack.Below(polygon, bottom), centres));
    }

    private Position MostOverlapping(in Box box, ReadOnlySpan<Position> centres)
    {
        Position best = centres[0];
        double bestArea = 0;
        foreach (Position centre in centres)
        {
            double width = double.MinNative(box.Right, centre.X + tile.ReachX) - double.MaxNative(box.Left, centre.X - tile.ReachX);
            double height = double.MinNative(box.Bottom, centre.Y + tile.ReachY) - double.MaxNative(box.Top, centre.Y - tile.ReachY);
            if (width * height > bestArea)
                (best, bestArea) = (centre, width * height);
        }

        return best;
    }

    /// <summary>Equal circles cover a point only if the nearest one does, so each must hold its Voronoi cell's share.</summary>
    private bool CirclesCover(ReadOnlySpan<Position> polygon, ReadOnlySpan<Position> centres)
    {
        int start = stack.Count;
        foreach (Position centre in centres)
        {
            ReadOnlySpan<Position> share = polygon;
            for (int i = 0; i < centres.Length && !share.IsEmpty; i++)
            {
                if (centres[i] != centre)
                    share = stack.NearerTo(share, centre, centres[i]);
            }

            if (!HoldsVertices(centre, share))
                return false;
            stack.Count = start;
        }

        return true;
    }

    // A rectangle is judged by the same rounded edges that cut polygons, or a sliver could survive between the two.
    private bool Holds(Position centre, ReadOnlySpan<Position> polygon, in Box box) => tile.IsCircle
        ? HoldsVertices(centre, polygon)
        : centre.X - tile.ReachX <= box.Left && centre.X + tile.ReachX >= box.Right &&
          centre.Y - tile.ReachY <= box.Top && centre.Y + tile.ReachY >= box.Bottom;

    private bool HoldsVertices(Position centre, ReadOnlySpan<Position> polygon)
    {
        foreach (Position vertex in polygon)
        {
            if (!tile.Holds(centre, vertex))
                return false;
        }

        return true;
    }
}
