using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>
/// Ties the solver's integers to the stage: the tile's size on the lattice, and the ways back for centres and for
/// demand.
/// </summary>
internal readonly record struct Lattice(Footprint Footprint, LatticeAxis X, LatticeAxis Y, Samples Samples)
{
    /// <summary>
    /// The tile that a bound must reckon with. Under an overlap a curved one serves more than it is planned for.
    /// </summary>
    public Footprint Utmost { get; init; } = Footprint;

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
    /// The places of the tiles near some demand whose centre is within the limits, or within a lattice unit of limits
    /// narrower than that.
    /// </summary>
    public Box Allowed(in Box demand, in TravelLimits limits)
    {
        Box near = demand.Grown(Footprint.FullWidth, Footprint.FullHeight);
        Spot low = Inside(Footprint.CentredOn(near.X0, near.Y0), limits);
        Spot high = Inside(Footprint.CentredOn(near.X1, near.Y1), limits);
        return new Box(low.X, low.Y, Math.Max(low.X, high.X), Math.Max(low.Y, high.Y));
    }

    private Spot Inside(Spot tile, in TravelLimits limits)
    {
        Position centre = CentreOf(tile), allowed = limits.Clamp(centre);
        (double x, double y) = IsTransposed
            ? (allowed.Y - centre.Y, allowed.X - centre.X)
            : (allowed.X - centre.X, allowed.Y - centre.Y);
        return new Spot(tile.X + AwayFromZero(x / X.Unit), tile.Y + AwayFromZero(y / Y.Unit));
    }

    private static long AwayFromZero(double units) => (long)Math.CopySign(Math.Ceiling(Math.Abs(units)), units);
}
