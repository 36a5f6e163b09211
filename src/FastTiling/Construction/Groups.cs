using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>A cover sorted into groups of demand that no tile can join, each a problem of its own.</summary>
internal readonly struct Groups
{
    private readonly Block<int> starts;

    private Groups(Block<Spot> tiles, Block<Box> patches, Block<int> starts) => (Tiles, Patches, this.starts) = (tiles, patches, starts);

    public Block<Spot> Tiles { get; }

    public Block<Box> Patches { get; }

    public int Count => Math.Max(starts.Length - 1, 0);

    /// <summary>There are no groups if it was stopped.</summary>
    public static Groups Of(in Cover cover, in Footprint tile, Arena arena, StopSignal stop)
    {
        int count = cover.Tiles.Length;
        (Block<Spot> tiles, Block<Box> patches) = (arena.Allocate<Spot>(count), arena.Allocate<Box>(count));
        BlockList<int> starts = arena.AllocateList<int>(count + 1);
        using Arena.Scope scope = arena.BeginScope();
        BoxIndex index = tile.Index(cover.Patches, arena);
        var sets = new DisjointSets(count, arena);
        for (int i = 0; i < count; i++)
        {
            if (stop.IsRaisedAt(i))
                return default;
            foreach (int other in index.Touching(cover.Patches[i].Grown(tile.ReachX, tile.ReachY)))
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
            (place, total) = (total, total + place);
        }

        starts.Add(total);
        for (int i = 0; i < count; i++)
        {
            int place = places[sets.RootOf(i)]++;
            (tiles[place], patches[place]) = (cover.Tiles[i], cover.Patches[i]);
        }

        return new Groups(tiles, patches, starts.Items);
    }

    public static Box BoundsOf(Block<Box> boxes)
    {
        Box bounds = Box.Empty;
        foreach (ref Box box in boxes)
            bounds = bounds.Union(box);
        return bounds;
    }

    public Block<Spot> TilesOf(int group) => Tiles.Slice(starts[group], starts[group + 1] - starts[group]);

    public Block<Box> PatchesOf(int group) => Patches.Slice(starts[group], starts[group + 1] - starts[group]);
}
