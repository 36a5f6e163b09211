using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Heuristics;

/// <summary>Lists for the tiles that a start places.</summary>
internal static class TileList
{
    /// <summary>
    /// Room for a start that opens at most <paramref name="perMeshCell"/> tiles for each cell of the mesh, and none
    /// that is empty.
    /// </summary>
    public static BlockList<Spot> Allocate<TDemand>(in TDemand demand, in Footprint tile, int perMeshCell, Arena arena)
        where TDemand : struct, IDemand
    {
        double meshCells = ((demand.Extent.Width / tile.PitchX) + 2.0) * ((demand.Extent.Height / tile.PitchY) + 2.0);
        return arena.AllocateList<Spot>(
            (long)Math.Min(Math.Min(perMeshCell * meshCells, demand.Size), SizeLimits.Tiles));
    }

    public static void AddTile(this ref BlockList<Spot> tiles, Spot tile)
    {
        if (tiles.Count == SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();
        tiles.Add(tile);
    }
}
