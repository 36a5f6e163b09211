using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>The demand under one tile. Algorithms are generic over the implementing struct.</summary>
internal interface IShape : IPointFilter
{
    static abstract bool IsCircle { get; }

    Footprint Footprint { get; }

    /// <summary>The box of the uncovered demand under a tile.</summary>
    Box Bounds<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand;

    long Count<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand;

    void Cover<TDemand>(ref TDemand demand, Spot tile)
        where TDemand : struct, IDemand;
}
