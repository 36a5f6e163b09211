using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>A circle. The paper's heuristics place its inscribed square and cover with the circle (section 3.5).</summary>
internal readonly record struct CircleShape(Footprint Footprint) : IShape
{
    public static bool IsCircle => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height) => InDisc.Contains(dx, dy, width, height);

    public static bool Contains(uint dx, uint dy, in Box box) => InDisc.Contains(dx, dy, box);

    public Box Bounds<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Bounds(Footprint.DiscAt(tile));

    public long Count<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Count(Footprint.DiscAt(tile));

    public void Cover<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Cover(Footprint.DiscAt(tile));
}
