using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>Union-find. A set's root is its lowest member.</summary>
internal readonly struct DisjointSets
{
    private readonly Block<int> parents;

    public DisjointSets(int count, Arena arena)
    {
        parents = arena.Allocate<int>(count);
        for (int i = 0; i < count; i++)
            parents[i] = i;
    }

    public int RootOf(int item)
    {
        while (parents[item] != item)
        {
            int grandparent = parents[parents[item]];
            parents[item] = grandparent;
            item = grandparent;
        }

        return item;
    }

    public void Join(int a, int b)
    {
        (a, b) = (RootOf(a), RootOf(b));
        parents[Math.Max(a, b)] = Math.Min(a, b);
    }
}
