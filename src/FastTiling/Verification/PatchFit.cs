namespace FastTiling.Verification;

/// <summary>The patch as the overlap checks try it against the specimen's gaps, in stage units.</summary>
/// <remarks>
/// It is smaller by an allowance for rounding, so that the middles of patches that fit exactly have an area. A line is
/// as thick as that allowance, so that it cannot slip between two gaps that adjoin.
/// </remarks>
internal readonly struct PatchFit(double overlapX, double overlapY, double allowance)
{
    // Well below the middles that an exact fit leaves, which are two allowances across.
    private const double SliverShare = 0.125;

    public Position Half { get; } =
        new(Math.Max((overlapX / 2) - allowance, allowance), Math.Max((overlapY / 2) - allowance, allowance));

    /// <summary>The thickness up to which a polygon is the work of rounding.</summary>
    public double Sliver => SliverShare * allowance;

    /// <summary>The middles whose patch enters a convex gap in the specimen.</summary>
    public ConvexHole Entering(ReadOnlySpan<Position> gap) => new(gap, Half);

    /// <summary>Whether a convex area holds a middle whose patch enters no gap, and that no tile serves.</summary>
    public bool IsLostIn(Position[] area, List<ConvexHole> entering, PolygonCover middles, Position[] centres) =>
        ConvexHole.Leave(area, entering, Sliver, part => middles.Covers(part, centres)).Any();
}
