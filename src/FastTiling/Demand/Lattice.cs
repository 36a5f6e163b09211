using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>
/// Ties the solver's integers to the stage: the tile's size on the lattice, and the ways back for centres and for
/// demand.
/// </summary>
internal readonly record struct Lattice(Footprint Footprint, LatticeAxis X, LatticeAxis Y, Samples Samples)
{
    /// <summary>Whether the lattice's x is the stage's y, after a quarter turn.</summary>
    public bool IsTransposed { get; init; }

    /// <summary>
    /// The centre of a curved tile has no short decimal to be tidied to, and no tolerance to spare for it.
    /// </summary>
    public static Lattice Of<TShape>(
        in Footprint footprint,
        in LatticeAxis x,
        in LatticeAxis y,
        double tileWidth,
        double tileHeight,
        in Samples samples)
        where TShape : struct, IShape =>
        TShape.Rounding.IsCurved
            ? new(footprint, x, y, samples)
            : new(footprint, x.Tidied(tileWidth), y.Tidied(tileHeight), samples);

    public Position CentreOf(Spot tile)
    {
        double x = X.ToCaller(tile.X + (Footprint.Width / 2));
        double y = Y.ToCaller(tile.Y + (Footprint.Height / 2));
        return IsTransposed ? new Position(y, x) : new Position(x, y);
    }

    /// <summary>
    /// The nearest tile whose centre is within the limits, or within a lattice unit of limits narrower than that.
    /// </summary>
    public Spot Inside(Spot tile, in TravelLimits limits)
    {
        Position centre = CentreOf(tile), allowed = limits.Clamp(centre);
        (double x, double y) = IsTransposed
            ? (allowed.Y - centre.Y, allowed.X - centre.X)
            : (allowed.X - centre.X, allowed.Y - centre.Y);
        return new Spot(tile.X + AwayFromZero(x / X.Unit), tile.Y + AwayFromZero(y / Y.Unit));
    }

    private static long AwayFromZero(double units) => (long)Math.CopySign(Math.Ceiling(Math.Abs(units)), units);
}
