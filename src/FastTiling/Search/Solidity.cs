using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>Tells solid tissue from scattered demand.</summary>
internal static class Solidity
{
    private const int Sampled = 32, Probes = 8;

    /// <summary>Whether half of some sampled tiles have demand all along their diagonal.</summary>
    public static bool IsSolid<TDemand>(scoped Uncovered<TDemand> all, in Footprint tile, Block<Spot> tiles)
        where TDemand : struct, IDemand
    {
        ref TDemand demand = ref all.Demand;
        long width = tile.PitchX / Probes;
        long height = tile.PitchY / Probes;
        int solid = 0;
        (long reachX, long reachY) = ((width + demand.Step) / 2, (height + demand.Step) / 2);
        for (int sample = 0; sample < Sampled; sample++)
        {
            (long x, long y) = tiles[(int)((long)sample * tiles.Length / Sampled)];
            bool isSolid = true;
            for (int probe = 0; probe < Probes && isSolid; probe++)
            {
                isSolid = !demand.Bounds(
                    Box.At(new Spot(x + (probe * width), y + (probe * height))).Grown(reachX, reachY)).IsEmpty;
            }

            solid += isSolid ? 1 : 0;
        }

        return solid >= Sampled / 2;
    }
}
