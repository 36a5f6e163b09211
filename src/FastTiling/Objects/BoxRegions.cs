using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The regions of a rectangular tile. They are cut to the travel limits, so nothing here need know those.
/// </summary>
internal readonly struct BoxRegions : IRegionKind
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> Hold(
        Vector<double> x0, Vector<double> y0, Vector<double> x1, Vector<double> y1, Position centre)
    {
        Vector<double> x = new(centre.X), y = new(centre.Y);
        return Vector.LessThanOrEqual(x0, x) & Vector.LessThanOrEqual(x, x1)
            & Vector.LessThanOrEqual(y0, y) & Vector.LessThanOrEqual(y, y1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(in Region region, Position centre) =>
        (region.X0 <= centre.X) & (centre.X <= region.X1) & (region.Y0 <= centre.Y) & (centre.Y <= region.Y1);

    public static Region Inner(in Region region) => region;

    /// <summary>The paper's step of I, on boxes.</summary>
    public static Position Push<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held, Heading heading)
        where TKind : struct, IRegionKind
    {
        (Position ahead, Position along) = heading;
        Region common = Common(grid, held);
        common = Common(grid, grid.Uncovered(Corner(common, along.X - ahead.X, along.Y - ahead.Y)));
        common = Common(grid, grid.Uncovered(Corner(common, ahead.X - along.X, ahead.Y - along.Y)));
        return Corner(common, ahead.X + along.X, ahead.Y + along.Y);
    }

    public static Position Middle<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held)
        where TKind : struct, IRegionKind => Common(grid, held).Middle;

    public static int Corners(in Region one, in Region other, bool isSame, in Region limits, Span<Position> corners)
    {
        corners[0] = new Position(one.X1, other.Y1);
        return Holds(one, corners[0]) && Holds(other, corners[0]) ? 1 : 0;
    }

    private static Position Corner(in Region box, double towardX, double towardY) =>
        new(towardX > 0 ? box.X1 : box.X0, towardY > 0 ? box.Y1 : box.Y0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Region Common<TKind>(in ObjectGrid<TKind> grid, Block<int> held)
        where TKind : struct, IRegionKind
    {
        (double x0, double y0, double x1, double y1) = Region.Everywhere;
        foreach (int item in held)
        {
            Region region = grid[item];
            x0 = double.MaxNative(x0, region.X0);
            y0 = double.MaxNative(y0, region.Y0);
            x1 = double.MinNative(x1, region.X1);
            y1 = double.MinNative(y1, region.Y1);
        }

        return new Region(x0, y0, x1, y1);
    }
}
