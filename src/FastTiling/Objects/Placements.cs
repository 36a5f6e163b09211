using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// Every placement of a tile that matters, with the objects that it holds. It turns covering in the plane into set
/// covering, which is affordable while a tile holds up to some dozens of objects.
/// </summary>
/// <param name="Sets">For each placement, its objects, as indices of <paramref name="Items"/>.</param>
/// <param name="Centres">Where each placement lies.</param>
/// <param name="Items">Each object's place in the grid.</param>
internal readonly record struct Placements(SetList Sets, Block<Position> Centres, Block<int> Items)
{
    public const int MostCorners = 6;

    // With k objects to a tile, listing takes k squared entries for each object, and thinning k cubed steps.
    private const double MostEntries = 4e6, MostThinningSteps = 3e8;

    /// <summary>The regions that meet one region are about this many tiles' worth.</summary>
    private const double TilesInReach = 4;

    /// <summary>The placements that no other outdoes. Null if they are too many, or if it was stopped.</summary>
    public static Placements? Of<TKind>(in ObjectGrid<TKind> grid, Arena arena, StopSignal stop)
        where TKind : struct, IRegionKind => Of(grid, grid, arena, stop);

    /// <summary>The same, where the grid's regions only tell which objects are near each other.</summary>
    public static Placements? Of<TKind, THolding>(
        in ObjectGrid<TKind> grid, in THolding objects, Arena arena, StopSignal stop)
        where TKind : struct, IRegionKind
        where THolding : struct, IHolding
    {
        if (MostNeighbours(grid, stop) is not int most)
            return null;

        var around = new Antichain(most, arena);
        BlockList<int> starts = arena.AllocateList<int>(grid.Count + 1);
        BlockList<int> members = arena.AllocateList<int>(grid.Count + 1);
        BlockList<Position> centres = arena.AllocateList<Position>(grid.Count + 1);
        Span<Position> corners = stackalloc Position[MostCorners];
        starts.Add(0);
        for (int item = 0; item < grid.Count; item++)
        {
            if (stop.IsRaisedAt(item) || members.Count > 2 * MostEntries)
                return null;
            Block<int> neighbours = grid.Neighbours(item);
            around.Begin(neighbours.Length);
            foreach (int other in neighbours)
            {
                foreach (Position corner in corners[..objects.Corners(item, other, corners)])
                    around.Offer(corner, neighbours, objects);
            }

            for (int row = 0; row < around.Count; row++)
            {
                while (members.Spare.Length < neighbours.Length)
                    members = members.Doubled(arena);
                starts = starts.IsFull ? starts.Doubled(arena) : starts;
                centres = centres.IsFull ? centres.Doubled(arena) : centres;
                centres.Add(around.Write(row, neighbours, ref members));
                starts.Add(members.Count);
            }
        }

        var all = new Placements(
            new SetList(starts.Items, members.Items, grid.Count), centres.Items, Numbers(grid.Count, arena));
        return all.Maximal(arena, stop);
    }

    /// <summary>For a full cover: drops each object that is covered whenever some other is, and thins again.</summary>
    public Placements Reduced(Arena arena, StopSignal stop)
    {
        // Later rounds that drop less than this share are not worth their time.
        const double LeastGain = 0.002;
        Placements current = this;
        while (!stop.IsRaised)
        {
            SetList holders = current.Sets.Transposed(arena);
            Block<int> kept = holders.Extreme(keepsLargest: false, arena, stop);
            bool isLast = current.Items.Length - kept.Length <= LeastGain * kept.Length;
            SetList sets = holders.Only(kept, default, holders.Universe, arena).Transposed(arena);
            current = new Placements(sets, current.Centres, Pick(current.Items, kept, arena)).Maximal(arena, stop);
            if (isLast)
                break;
        }

        return current;
    }

    /// <summary>The parts that no placement joins.</summary>
    public Block<Placements> Parts(Arena arena)
    {
        var joined = new DisjointSets(Items.Length, arena);
        for (int set = 0; set < Sets.Count; set++)
        {
            foreach (int member in Sets[set])
                joined.Join(Sets[set][0], member);
        }

        // A root is its set's lowest member, so it is met first.
        Block<int> partOfItem = arena.Allocate<int>(Items.Length), partOfSet = arena.Allocate<int>(Sets.Count);
        int count = 0;
        for (int item = 0; item < Items.Length; item++)
            partOfItem[item] = joined.RootOf(item) == item ? count++ : partOfItem[joined.RootOf(item)];
        for (int set = 0; set < Sets.Count; set++)
            partOfSet[set] = partOfItem[Sets[set][0]];

        SetList items = new SetList(Numbers(Items.Length + 1, arena), partOfItem, count).Transposed(arena);
        SetList sets = new SetList(Numbers(Sets.Count + 1, arena), partOfSet, count).Transposed(arena);
        Block<int> numbers = arena.Allocate<int>(Items.Length);
        Block<Placements> parts = arena.Allocate<Placements>(count);
        for (int part = 0; part < count; part++)
        {
            for (int i = 0; i < items[part].Length; i++)
                numbers[items[part][i]] = i;
            parts[part] = new Placements(
                Sets.Only(sets[part], numbers, items[part].Length, arena),
                Pick(Centres, sets[part], arena),
                Pick(Items, items[part], arena));
        }

        return parts;
    }

    /// <summary>The most neighbours that an object has. Null if the objects are too many or too dense.</summary>
    private static int? MostNeighbours<TKind>(in ObjectGrid<TKind> grid, StopSignal stop)
        where TKind : struct, IRegionKind
    {
        double entries = 0, steps = 0;
        int most = 0;
        for (int item = 0; item < grid.Count; item++)
        {
            int neighbours = grid.Neighbours(item).Length;
            double perTile = 1 + (neighbours / TilesInReach);
            most = Math.Max(most, neighbours);
            entries += perTile * perTile;
            steps += perTile * perTile * perTile;
            if (entries > MostEntries || steps > MostThinningSteps || stop.IsRaisedAt(item))
                return null;
        }

        return most;
    }

    private static Block<int> Numbers(int count, Arena arena)
    {
        Block<int> numbers = arena.Allocate<int>(count);
        for (int i = 0; i < count; i++)
            numbers[i] = i;
        return numbers;
    }

    private static Block<T> Pick<T>(Block<T> all, Block<int> indices, Arena arena)
        where T : unmanaged
    {
        Block<T> picked = arena.Allocate<T>(indices.Length);
        for (int i = 0; i < picked.Length; i++)
            picked[i] = all[indices[i]];
        return picked;
    }

    private Placements Maximal(Arena arena, StopSignal stop)
    {
        Block<int> kept = Sets.Extreme(keepsLargest: true, arena, stop);
        return new Placements(Sets.Only(kept, default, Sets.Universe, arena), Pick(Centres, kept, arena), Items);
    }
}
