using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>The best cover so far. Each tile has a patch: the box of the demand that it is responsible for.</summary>
internal struct Cover
{
    private BlockList<Spot> tiles;
    private BlockList<Box> patches;

    private Cover(int capacity, Arena arena) => (tiles, patches) = (arena.AllocateList<Spot>(capacity), arena.AllocateList<Box>(capacity));

    public readonly Block<Spot> Tiles => tiles.Items;

    public readonly Block<Box> Patches => patches.Items;

    /// <summary>Gives each tile what the tiles before it leave, and drops those left with nothing. It is empty if it was stopped.</summary>
    public static Cover Of<TDemand, TShape>(Block<Spot> tiles, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        var cover = new Cover(tiles.Length, arena);
        demand.Uncover();
        for (int i = 0; i < tiles.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            Box patch = shape.Bounds(ref demand, tiles[i]);
            if (patch.IsEmpty)
                continue;
            cover.Add(tiles[i], patch);
            shape.Cover(ref demand, tiles[i]);
        }

        return cover;
    }

    /// <summary>
    /// Takes from another cover wherever it does as well or better. Every demand point lies in a patch of each cover,
    /// so each connected set of overlapping patches can take its tiles from either one.
    /// </summary>
    public void Absorb<TDemand, TShape>(Block<Spot> otherTiles, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        using Arena.Scope scope = arena.BeginScope();
        Cover other = Of(otherTiles, ref demand, shape, arena, stop);
        (int count, int otherCount) = (tiles.Count, other.tiles.Count);
        if (otherCount == 0)
            return;
        BoxIndex index = shape.Footprint.Index(Patches, arena);
        var sets = new DisjointSets(count + otherCount, arena);
        for (int i = 0; i < otherCount; i++)
        {
            if (stop.IsRaisedAt(i))
                return;
            foreach (int own in index.Touching(other.patches[i]))
                sets.Join(own, count + i);
        }

        Block<int> saving = arena.AllocateFilled<int>(count + otherCount);
        for (int i = 0; i < saving.Length; i++)
            saving[sets.RootOf(i)] += i < count ? 1 : -1;
        tiles.Count = patches.Count = 0;
        for (int i = 0; i < count; i++)
        {
            if (saving[sets.RootOf(i)] < 0)
                Add(tiles[i], patches[i]);
        }

        for (int i = 0; i < otherCount; i++)
        {
            if (saving[sets.RootOf(count + i)] >= 0)
                Add(other.tiles[i], other.patches[i]);
        }
    }

    private void Add(Spot tile, in Box patch)
    {
        tiles.Add(tile);
        patches.Add(patch);
    }
}
