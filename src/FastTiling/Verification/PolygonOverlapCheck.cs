namespace FastTiling.Verification;

/// <summary>Counts the boxes of the stage that hold the middle of a solid patch that is in no tile.</summary>
/// <remarks>A box is halved until it is empty, served by the tiles, or simple enough to be cut up exactly.</remarks>
internal sealed class PolygonOverlapCheck
{
    // Up to this many trapezoids, cutting them out costs less than halving the box.
    private const int FewPieces = 16;

    // A box is not halved below the patch, which it must look at in any case, nor below this share of the tile's reach.
    private const double SmallestShare = 0.125;

    private readonly PolygonArea area;
    private readonly GrownTile middles;
    private readonly PolygonCover cover;
    private readonly Position smallest;

    private PolygonOverlapCheck(PolygonArea area, GrownTile middles)
    {
        this.area = area;
        this.middles = middles;
        cover = new PolygonCover(middles);
        smallest = new Position(
            Math.Max(2 * area.Fit.Half.X, SmallestShare * middles.ReachX),
            Math.Max(2 * area.Fit.Half.Y, SmallestShare * middles.ReachY));
    }

    public static long CountMisses(
        in Specimen polygons, in TilingOptions options, GrownTile middles, ReadOnlySpan<Position> tiles)
    {
        Position origin = options.Calibration.Origin;
        Position[] centres = Array.ConvertAll(tiles.ToArray(), at => new Position(at.X - origin.X, at.Y - origin.Y));
        var area = new PolygonArea(polygons, options, middles);
        return new PolygonOverlapCheck(area, middles).CountIn(area.Box, centres);
    }

    private long CountIn(Envelope box, Position[] tiles)
    {
        int pieces = area.Near(box, FewPieces + 1).Count;
        if (pieces == 0)
            return 0;

        Position[] centres = Array.FindAll(tiles, centre => middles.MayOverlap(centre, box));
        if (cover.Covers(box.Corners(), centres))
            return 0;

        if (pieces > FewPieces)
        {
            (double x, double y) = box.Middle;
            double across = box.Width / smallest.X, down = box.Height / smallest.Y;
            if (across > 1 && across >= down && box.Left < x && x < box.Right)
                return CountIn(box with { Right = x }, centres) + CountIn(box with { Left = x }, centres);
            if (down > 1 && box.Top < y && y < box.Bottom)
                return CountIn(box with { Bottom = y }, centres) + CountIn(box with { Top = y }, centres);
        }

        PatchFit fit = area.Fit;
        List<ConvexHole> entering = [];
        foreach (Position[] gap in area.GapsIn(box.Grown(fit.Half)))
            entering.Add(fit.Entering(gap));
        return fit.IsLostIn(box.Corners(), entering, cover, centres) ? 1 : 0;
    }
}
