using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>Tells solid tissue from scattered demand.</summary>
internal static class Solidity
{
    private const int Sampled = 32, Probes = 8;

    /// <summary>Whether half of some sampled tiles have uncovered demand all along their diagonal.</summary>
    public static bool IsSolid<TDemand>(ref TDemand demand, in Footprint tile, Block<Spot> tiles)
        where TDemand : struct, IDemand
    {
        (long width, long height, int solid) = (tile.PitchX / Probes, tile.PitchY / Probes, 0);
        (long reachX, long reachY) = ((width + demand.Step) / 2, (height + demand.Step) / 2);
        for (int sample = 0; sample < Sampled; sample++)
        {
            (long x, long y) = tiles[(int)((long)sample * tiles.Length / Sampled)];
            int probe = 0;
            while (probe < Probes && !demand.Bounds(Box.At(new Spot(x + (probe * width), y + (probe * height))).Grown(reachX, reachY)).IsEmpty)
                probe++;
            solid += probe == Probes ? 1 : 0;
        }

        return solid >= Sampled / 2;
    }
}
