using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>The two kinds of region that algorithms ask about: a plain window, and one tile.</summary>
internal static class DemandQueries
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Bounds<TDemand>(this ref TDemand demand, in Box window)
        where TDemand : struct, IDemandView => demand.Bounds<RectangleShape>(window);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Count<TDemand>(this ref TDemand demand, in Box window)
        where TDemand : struct, IDemandView => demand.Count<RectangleShape>(window);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Cover<TDemand>(this ref TDemand demand, in Box window)
        where TDemand : struct, IDemandView => demand.Cover<RectangleShape>(window);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box BoundsUnder<TDemand, TShape>(this ref TDemand demand, in TShape shape, Spot tile)
        where TDemand : struct, IDemandView
        where TShape : struct, IShape => demand.Bounds<TShape>(shape.Around(tile));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long CountUnder<TDemand, TShape>(this ref TDemand demand, in TShape shape, Spot tile)
        where TDemand : struct, IDemandView
        where TShape : struct, IShape => demand.Count<TShape>(shape.Around(tile));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CoverWith<TDemand, TShape>(this ref TDemand demand, in TShape shape, Spot tile)
        where TDemand : struct, IDemandView
        where TShape : struct, IShape => demand.Cover<TShape>(shape.Around(tile));

    /// <summary>
    /// An uncovered point on one side of <paramref name="bounds"/>, the box of some uncovered demand.
    /// Sides 0 to 3 are least x, least y, greatest x and greatest y; a solid box gives its four corners.
    /// </summary>
    public static Spot Extreme<TDemand>(this ref TDemand demand, in Box bounds, int side)
        where TDemand : struct, IDemandView
    {
        Box edge = demand.Bounds(side switch
        {
            0 => bounds with { X1 = bounds.X0 },
            1 => bounds with { Y1 = bounds.Y0 },
            2 => bounds with { X0 = bounds.X1 },
            _ => bounds with { Y0 = bounds.Y1 },
        });
        return new Spot(side is 0 or 3 ? edge.X0 : edge.X1, side < 2 ? edge.Y0 : edge.Y1);
    }
}
