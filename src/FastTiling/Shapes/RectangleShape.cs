using FastTiling.Demand;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>An axis-parallel rectangle.</summary>
internal readonly record struct RectangleShape(Footprint Footprint) : IShape
{
    public Box Bounds<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Bounds(Footprint.At(tile));

    public long Count<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Count(Footprint.At(tile));

    public void Cover<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Cover(Footprint.At(tile));
}
