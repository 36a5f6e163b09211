namespace FastTiling.Verification;

/// <summary>
/// Decides, without sampling, whether a convex polygon of positive area lies in the union of some tiles.
/// </summary>
/// <remarks>
/// Tiles that miss the polygon are dropped. If none of the rest holds it alone, the shape cuts it into parts that are
/// easier to decide. The parts and the lists of tiles lie on one stack, which each call leaves as it found it.
/// </remarks>
internal sealed class PolygonCover(GrownTile tile)
{
    // A shape's own test is quadratic in the tiles, so a polygon that spans more than these is halved first.
    private const int FewTiles = 12;

    private readonly PositionStack stack = new();

    /// <summary>Where a shape puts the parts into which it cuts a polygon.</summary>
    public PositionStack Stack => stack;

    public bool Covers(ReadOnlySpan<Position> polygon, ReadOnlySpan<Position> centres)
    {
        if (polygon.IsEmpty)
            return true;

        int start = stack.Count;
        Envelope box = Envelope.Around(polygon);
        foreach (Position centre in centres)
        {
            if (!tile.MayOverlap(centre, box))
                continue;
            if (tile.Holds(centre, polygon, box))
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

    private bool CoverTogether(ReadOnlySpan<Position> polygon, in Envelope box, ReadOnlySpan<Position> centres)
    {
        if (centres.Length > FewTiles)
        {
            double x = 0.5 * (box.Left + box.Right), y = 0.5 * (box.Top + box.Bottom);
            double across = (box.Right - box.Left) / tile.ReachX, down = (box.Bottom - box.Top) / tile.ReachY;
            if (across > 1 && across >= down && box.Left < x && x < box.Right)
                return Covers(stack.LeftOf(polygon, x), centres) && Covers(stack.RightOf(polygon, x), centres);
            if (down > 1 && box.Top < y && y < box.Bottom)
                return Covers(stack.Above(polygon, y), centres) && Covers(stack.Below(polygon, y), centres);
        }

        return tile.CoverTogether(this, polygon, box, centres);
    }
}
