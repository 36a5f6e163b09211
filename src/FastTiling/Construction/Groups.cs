using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// A cover sorted into groups of demand that no tile can join, each a problem of its own. Shares within a tile's reach
/// of each other are united, and a counting sort then makes each group one range of the tiles and of the shares.
/// </summary>
internal readonly struct Groups
{
    private readonly Block<int> starts;

    private Groups(Block<Spot> tiles, Block<Box> shares, Block<int> starts)
    {
        Tiles = tiles;
        Shares = shares;
        this.starts = starts;
    }

    public Block<Spot> Tiles { get; }

    public Block<Box> Shares { get; }

    public int Count => Math.Max(starts.Length - 1, 0);

    /// <summary>There are no groups if it was stopped.</summary>
    public static Groups Of(in Cover cover, in Footprint tile, Arena arena, StopSignal stop)
    {
        int count = cover.Tiles.Length;
        Block<Spot> tiles = arena.Allocate<Spot>(count);
        Block<Box> shares = arena.Allocate<Box>(count);
        BlockList<int> starts = arena.AllocateList<int>(count + 1);
        using Arena.Scope scope = arena.BeginScope();
        BoxIndex index = tile.Index(cover.Shares, arena);
        var sets = new DisjointSets(count, arena);
        for (int i = 0; i < count; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            foreach (int other in index.Touching(cover.Shares[i].Grown(tile.ReachX, tile.ReachY)))
                sets.Join(i, other);
        }

        Block<int> places = arena.AllocateFilled<int>(count);
        for (int i = 0; i < count; i++)
            places[sets.RootOf(i)]++;
        int total = 0;
        foreach (ref int place in places)
        {
            if (place > 0)
                starts.Add(total);
            int size = place;
            place = total;
            total += size;
        }

        starts.Add(total);
        for (int i = 0; i < count; i++)
        {
            int place = places[sets.RootOf(i)]++;
            tiles[place] = cover.Tiles[i];
            shares[place] = cover.Shares[i];
        }

        return new Groups(tiles, shares, starts.Items);
    }

    /// <summary>Whether a group might do with fewer tiles.</summary>
    public static bool IsOpen(int tiles, int bound) => tiles > Math.Max(bound, 1);

    public static Box BoundsOf(Block<Box> boxes)
    {
        Box bounds = Box.Empty;
        foreach (ref Box box in boxes)
            bounds = bounds.Union(box);
        return bounds;
    }

    public Block<Spot> TilesOf(int group) => Tiles.Slice(starts[group], starts[group + 1] - starts[group]);

    public Block<Box> SharesOf(int group) => Shares.Slice(starts[group], starts[group + 1] - starts[group]);
}
