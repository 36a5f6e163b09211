using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Demand;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>An axis-parallel rectangle.</summary>
internal readonly record struct RectangleShape(Footprint Footprint) : IShape
{
    public static bool IsCircle => false;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height) => InBox.Contains(dx, dy, width, height);

    public static bool Contains(uint dx, uint dy, in Box box) => InBox.Contains(dx, dy, box);

    public Box Bounds<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Bounds(Footprint.At(tile));

    public long Count<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Count(Footprint.At(tile));

    public void Cover<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Cover(Footprint.At(tile));
}
