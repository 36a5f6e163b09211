using System.Numerics;
using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The centres, on the stage, of the tiles that hold one object whole: this box for a rectangular tile, and the disc in
/// it for a circular one. Covering objects is stabbing their regions.
/// </summary>
internal readonly record struct Region(double X0, double Y0, double X1, double Y1)
{
    public static Region Everywhere =>
        new(double.NegativeInfinity, double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);

    public Position Middle => new(X0 + ((X1 - X0) * 0.5), Y0 + ((Y1 - Y0) * 0.5));

    public double Radius => (X1 - X0) * 0.5;

    public static Region Around(Position middle, double halfWidth, double halfHeight) =>
        new(middle.X - halfWidth, middle.Y - halfHeight, middle.X + halfWidth, middle.Y + halfHeight);

    public Position Nearest(Position place) =>
        new(double.MinNative(double.MaxNative(place.X, X0), X1), double.MinNative(double.MaxNative(place.Y, Y0), Y1));
}

/// <summary>The way in which a sweep moves its tiles: first along one axis, then along the other.</summary>
internal readonly record struct Heading(Position Ahead, Position Along)
{
    /// <summary>One of eight, of which each four in a row face four ways.</summary>
    public static Heading Numbered(int number)
    {
        double ahead = number % 4 < 2 ? 1 : -1, along = (number + (number / 4)) % 2 == 0 ? 1 : -1;
        return number % 2 == 0 ? new(new(ahead, 0), new(0, along)) : new(new(0, ahead), new(along, 0));
    }
}

/// <summary>All that differs between the regions of a rectangular and of a circular tile.</summary>
internal interface IRegionKind
{
    /// <summary>Which of a vector of regions hold a centre.</summary>
    static abstract Vector<long> Hold(
        Vector<double> x0, Vector<double> y0, Vector<double> x1, Vector<double> y1, Position centre);

    static abstract bool Holds(in Region region, Position centre);

    /// <summary>A box that lies in the region.</summary>
    static abstract Region Inner(in Region region);

    /// <summary>
    /// Moves a tile back to take in what was left behind, and then ahead as far as its objects let it.
    /// </summary>
    /// <param name="grid">The objects.</param>
    /// <param name="centre">Where the tile is.</param>
    /// <param name="held">The uncovered objects that it holds there; at least one.</param>
    /// <param name="heading">The way ahead.</param>
    static abstract Position Push<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held, Heading heading)
        where TKind : struct, IRegionKind;

    /// <summary>
    /// The place that leaves these objects most room. They are all held from <paramref name="centre"/>.
    /// </summary>
    static abstract Position Middle<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held)
        where TKind : struct, IRegionKind;

    /// <summary>
    /// Writes the places at which the common part of some regions can end, in one fixed direction, because of these
    /// two. Over all ordered pairs, a region with itself included, they give every set of objects that a tile can hold.
    /// </summary>
    /// <returns>Their number, at most <see cref="Placements.MostCorners"/>.</returns>
    static abstract int Corners(in Region one, in Region other, bool isSame, in Region limits, Span<Position> corners);
}
