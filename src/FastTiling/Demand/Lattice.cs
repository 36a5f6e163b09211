using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>Ties the solver's integers to the caller's plane: the tile's size on the lattice, and the ways back for centres and for demand.</summary>
internal readonly record struct Lattice(Footprint Footprint, LatticeAxis X, LatticeAxis Y, Samples Samples)
{
    /// <summary>A circle's centre has no short decimal to be tidied to, and no tolerance to spare for it.</summary>
    public static Lattice Of(in Footprint footprint, in LatticeAxis x, in LatticeAxis y, double tileWidth, double tileHeight, in Samples samples) =>
        footprint.IsCircle ? new(footprint, x, y, samples) : new(footprint, x.Tidied(tileWidth), y.Tidied(tileHeight), samples);

    public Position CentreOf(Spot tile) =>
        new(X.ToCaller(tile.X + (Footprint.Width / 2)), Y.ToCaller(tile.Y + (Footprint.Height / 2)));
}
