using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Objects;

/// <summary>
/// The fast method for objects: stripes, and the paper's sweeps. Any list of tiles can be made a cover.
/// </summary>
internal readonly struct ObjectCover<TKind>(ObjectGrid<TKind> grid, Arena arena, StopSignal stop)
    where TKind : struct, IRegionKind
{
    /// <summary>
    /// Each stripe is as far right as its leftmost object allows, and is covered in the fewest tiles.
    /// </summary>
    public Block<Position> Stripes()
    {
        BlockList<Position> tiles = arena.AllocateList<Position>(grid.Count);
        grid.UncoverAll();
        for (int first = 0; first < grid.Count;)
        {
            if (grid.Covers[first] == 0)
                AddStripe(first, ref tiles);
            else
                first++;
        }

        return tiles.Items;
    }

    /// <summary>
    /// Sweeps a start so many times, or until it is stopped. The result is a cover, with its tiles centred.
    /// </summary>
    public Block<Position> Swept(Block<Position> start, int sweeps)
    {
        Block<Position> tiles = start;
        for (int sweep = 0; sweep <= sweeps; sweep++)
        {
            bool isLast = sweep >= sweeps - 1 || stop.IsRaised;
            tiles = Pass(tiles, Heading.Numbered(sweep), pushes: sweep < sweeps, centres: isLast);
            if (isLast)
                break;
        }

        return tiles;
    }

    /// <summary>Centres each tile in place on what those before it leave, and drops it if that is nothing.</summary>
    public Block<Position> Centred(Block<Position> tiles)
    {
        grid.UncoverAll();
        BlockList<Position> kept = new(tiles);
        foreach (Position tile in tiles)
            Keep(tile, centres: true, ref kept);
        return kept.Items;
    }

    /// <summary>A whole number that sorts as the value does.</summary>
    private static long Ordered(double value)
    {
        long bits = BitConverter.DoubleToInt64Bits(value + 0.0);
        return (bits ^ ((bits >> 63) & long.MaxValue)) >> 1;
    }

    private void AddStripe(int first, ref BlockList<Position> tiles)
    {
        using Arena.Scope scope = arena.BeginScope();
        double x = double.PositiveInfinity;
        for (int item = first, end = grid.ColumnAfter(first, 1); item < end; item++)
            x = grid.Covers[item] == 0 ? double.MinNative(x, TKind.Inner(grid[item]).X1) : x;

        int last = grid.ColumnAfter(first, 2);
        BlockList<Spot> members = arena.AllocateList<Spot>(last - first + 1);
        for (int item = first; item < last; item++)
        {
            Region inner = TKind.Inner(grid[item]);
            members[members.Count] = new Spot(Ordered(inner.Y1), item);
            members.Count += (grid.Covers[item] == 0) & (inner.X0 <= x) ? 1 : 0;
        }

        SpotSorter.Sort(members.Items, arena);
        double y = double.NegativeInfinity;
        foreach (Spot member in members)
        {
            Region inner = TKind.Inner(grid[(int)member.Y]);
            grid.Covers[(int)member.Y] = 1;
            if (inner.Y0 <= y)
                continue;
            y = inner.Y1;
            tiles.Add(new Position(x, y));
        }
    }

    /// <summary>
    /// One sweep, in place if there is room. What the tiles miss, by rounding or from the start, gets new ones.
    /// </summary>
    private Block<Position> Pass(Block<Position> tiles, Heading heading, bool pushes, bool centres)
    {
        Sort(tiles, heading);
        grid.UncoverAll();
        BlockList<Position> kept = new(tiles);
        for (int i = 0; i < tiles.Length; i++)
        {
            pushes &= !stop.IsRaisedAt(i);
            Position tile = grid.Limits.Nearest(tiles[i]);
            Keep(pushes ? Pushed(tile, heading) : tile, centres, ref kept);
        }

        for (int item = 0; item < grid.Count; item++)
        {
            for (bool isFirstTry = true; grid.Covers[item] == 0; isFirstTry = false)
            {
                if (kept.IsFull)
                    kept = kept.Capacity == 0 ? arena.AllocateList<Position>(1) : kept.Doubled(arena);
                Keep(isFirstTry ? Pushed(grid.HomeOf(item), heading) : grid.HomeOf(item), centres, ref kept);
                if (!isFirstTry && grid.Covers[item] == 0)
                    throw new InvalidOperationException("FastTiling found no tile for an object. Please report this.");
            }
        }

        return kept.Items;
    }

    private Position Pushed(Position tile, Heading heading) =>
        grid.Uncovered(tile) is { Length: > 0 } held ? TKind.Push(grid, tile, held, heading) : tile;

    private void Keep(Position tile, bool centres, ref BlockList<Position> kept)
    {
        Block<int> held = grid.Uncovered(tile);
        foreach (int item in held)
            grid.Covers[item] = 1;
        if (held.Length > 0)
            kept.Add(centres ? TKind.Middle(grid, tile, held) : tile);
    }

    private void Sort(Block<Position> tiles, Heading heading)
    {
        using Arena.Scope scope = arena.BeginScope();
        (Position ahead, Position along) = heading;
        Block<Spot> order = arena.Allocate<Spot>(tiles.Length);
        Block<Position> before = arena.Copy(tiles);

        // Two stable sorts, the lesser key first.
        foreach (Position way in (ReadOnlySpan<Position>)[along, ahead])
        {
            for (int i = 0; i < tiles.Length; i++)
                order[i] = new Spot(Ordered((tiles[i].X * way.X) + (tiles[i].Y * way.Y)), i);
            SpotSorter.Sort(order, arena);
            tiles.Span.CopyTo(before.Span);
            for (int i = 0; i < tiles.Length; i++)
                tiles[i] = before[(int)order[i].Y];
        }
    }
}
