using FastTiling.Demand;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>A circle. The paper's heuristics place its inscribed square and cover with the circle (section 3.5).</summary>
internal readonly record struct CircleShape(Footprint Footprint) : IShape
{
    public Box Bounds<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Bounds(Footprint.DiscAt(tile));

    public long Count<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Count(Footprint.DiscAt(tile));

    public void Cover<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand => demand.Cover(Footprint.DiscAt(tile));
}
