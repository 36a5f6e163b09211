using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>Ties the solver's integers to the caller's plane: the tile's size on the lattice, and the way back.</summary>
internal readonly record struct Lattice(Footprint Footprint, LatticeAxis X, LatticeAxis Y)
{
    public Position CentreOf(Spot tile) =>
        new(X.ToCaller(tile.X + (Footprint.Width / 2)), Y.ToCaller(tile.Y + (Footprint.Height / 2)));
}
