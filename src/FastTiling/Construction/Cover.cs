using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The best cover so far, as two parallel lists: the tiles, and their shares. A tile's share is the box of the demand
/// that the tiles before it leave to it, so every demand point lies in some share.
/// </summary>
internal struct Cover
{
    private BlockList<Spot> tiles;
    private BlockList<Box> shares;

    private Cover(int capacity, Arena arena)
    {
        tiles = arena.AllocateList<Spot>(capacity);
        shares = arena.AllocateList<Box>(capacity);
    }

    public readonly Block<Spot> Tiles => tiles.Items;

    public readonly Block<Box> Shares => shares.Items;

    /// <summary>
    /// Gives each tile what the tiles before it leave, and drops those left with nothing. It is empty if it was
    /// stopped.
    /// </summary>
    public static Cover Of<TDemand, TShape>(
        Block<Spot> tiles, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        if (tiles.Length == 0 || stop.IsRaised)
            return default;
        var cover = new Cover(tiles.Length, arena);
        demand.UncoverAll();
        for (int i = 0; i < tiles.Length; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            Box share = demand.BoundsUnder(shape, tiles[i]);
            if (share.IsEmpty)
                continue;
            cover.Add(tiles[i], share);
            demand.CoverWith(shape, tiles[i]);
        }

        return cover;
    }

    /// <summary>
    /// Takes from another cover wherever it does as well or better. Every demand point lies in a share of each cover,
    /// so each connected set of overlapping shares can take its tiles from either one.
    /// </summary>
    public void Absorb<TDemand, TShape>(
        Block<Spot> otherTiles, ref TDemand demand, in TShape shape, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        using Arena.Scope scope = arena.BeginScope();
        Cover other = Of(otherTiles, ref demand, shape, arena, stop);
        int count = tiles.Count, otherCount = other.tiles.Count;
        if (otherCount == 0)
            return;
        BoxIndex index = shape.Footprint.Index(Shares, arena);
        var sets = new DisjointSets(count + otherCount, arena);
        for (int i = 0; i < otherCount; i++)
        {
            if (stop.IsRaisedAt(i))
                return;
            foreach (int own in index.Touching(other.shares[i]))
                sets.Join(own, count + i);
        }

        Block<int> saving = arena.AllocateFilled<int>(count + otherCount);
        for (int i = 0; i < saving.Length; i++)
            saving[sets.RootOf(i)] += i < count ? 1 : -1;
        tiles.Clear();
        shares.Clear();
        for (int i = 0; i < count; i++)
        {
            if (saving[sets.RootOf(i)] < 0)
                Add(tiles[i], shares[i]);
        }

        for (int i = 0; i < otherCount; i++)
        {
            if (saving[sets.RootOf(count + i)] >= 0)
                Add(other.tiles[i], other.shares[i]);
        }
    }

    private void Add(Spot tile, in Box share)
    {
        tiles.Add(tile);
        shares.Add(share);
    }
}
