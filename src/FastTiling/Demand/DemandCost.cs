using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>Estimates of work, by which the phases choose their effort. They do not depend on the machine.</summary>
internal static class DemandCost
{
    /// <summary>What a tile costs beside its kernel's loop, in vectors read.</summary>
    private const int Overhead = 32;

    /// <summary>Roughly the vectors that one pass over a plan reads.</summary>
    public static double WorkOfPass<TDemand>(this TDemand demand, in Footprint tile, int tiles)
        where TDemand : struct, IDemand =>
        (double)tiles * (demand.CostOfTile(tile.Around(default), Math.Max(tiles, 1)) + Overhead);
}
