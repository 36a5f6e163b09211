using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The convex hulls of objects that are not round, under a circular tile. The tile holds an object when it holds the
/// hull's corners, which it does from further away than the circle around the object would allow.
/// </summary>
/// <remarks>Objects are numbered as in the grid, whose regions are at least as large as the true ones.</remarks>
internal readonly struct Hulls<TKind> : IHolding
    where TKind : struct, IRegionKind
{
    /// <summary>A placement through two corners is aimed with a radius this much smaller, against rounding.</summary>
    private const double Aim = 1 - 4e-9;

    /// <summary>The search for the two corners that a placement touches settles within a few rounds.</summary>
    private const int MostRounds = 6;

    private readonly ObjectGrid<TKind> grid;
    private readonly Block<int> starts;
    private readonly Block<Position> corners;
    private readonly Region limits;
    private readonly double radius;

    public Hulls(scoped in ObjectShapes shapes, in ObjectGrid<TKind> grid, double radius, Region limits, Arena arena)
    {
        this.grid = grid;
        this.radius = radius;
        this.limits = limits;
        long most = 1;
        foreach (int id in grid.Ids)
            most += 2 * shapes.CornersOf(id);
        BlockList<Position> all = arena.AllocateList<Position>(most);
        starts = arena.AllocateFilled<int>(grid.Count + 1);
        for (int item = 0; item < grid.Count; item++)
        {
            using Arena.Scope scope = arena.BeginScope();
            AddHull(shapes.CornersOnStage(grid.Ids[item], arena), ref all);
            starts[item + 1] = all.Count;
        }

        corners = all.Items;
    }

    private Block<Position> this[int item] => corners.Slice(starts[item], starts[item + 1] - starts[item]);

    public bool Holds(int item, Position centre) =>
        TKind.Holds(grid[item], centre) && Squared(Farthest(item, centre), centre) <= radius * radius;

    public int Corners(int item, int other, Span<Position> places)
    {
        places[0] = limits.Nearest(grid[item].Middle);
        if (item == other)
            return 1;

        // The circle through a corner of each, to the left of the way from one to the other, until no corner is
        // outside.
        Position one = Farthest(item, grid[other].Middle), another = Farthest(other, grid[item].Middle);
        for (int round = 0; round < MostRounds; round++)
        {
            (double dx, double dy) = (another.X - one.X, another.Y - one.Y);
            double aside = Math.Sqrt((radius * Aim * radius * Aim / Squared(one, another)) - 0.25);
            if (!double.IsFinite(aside))
                return 0;
            places[0] = new Position(one.X + (dx / 2) - (aside * dy), one.Y + (dy / 2) + (aside * dx));
            one = Farthest(item, places[0]);
            another = Farthest(other, places[0]);
            if (Math.Max(Squared(one, places[0]), Squared(another, places[0])) <= radius * radius)
                return BoxRegions.Holds(limits, places[0]) ? 1 : 0;
        }

        return 0;
    }

    /// <summary>
    /// Centres each tile in place on the objects that those before it leave. Empty if any is left out.
    /// </summary>
    public Block<Position> Centred(Block<Position> tiles, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        BlockList<Position> held = arena.AllocateList<Position>(corners.Length), kept = new(tiles);
        grid.UncoverAll();
        foreach (Position tile in tiles)
        {
            held.Clear();
            foreach (int item in grid.Uncovered(tile))
            {
                if (!Holds(item, tile))
                    continue;
                grid.Covers[item] = 1;
                foreach (Position corner in this[item])
                    held.Add(corner);
            }

            if (held.Count == 0)
                continue;
            Position middle = limits.Nearest(SmallestCircle.CentreOf(held.Items));
            bool holdsAll = true;
            foreach (Position corner in held)
                holdsAll &= Squared(corner, middle) <= radius * radius;
            kept.Add(holdsAll ? middle : tile);
        }

        return grid.Covers.Span[..grid.Count].Contains(0) ? default : kept.Items;
    }

    private static double Squared(Position a, Position b) => ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));

    /// <summary>Andrew's monotone chain: the lower half from left to right, and the upper half back.</summary>
    private static void AddHull(Block<Position> points, ref BlockList<Position> hull)
    {
        points.Span.Sort(static (a, b) => a.X != b.X ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        int first = hull.Count;
        for (int half = 0; half < 2; half++)
        {
            int floor = hull.Count;
            for (int i = 0; i < points.Length; i++)
            {
                Position next = points[half == 0 ? i : points.Length - 1 - i];
                while (hull.Count >= floor + 2 && !TurnsLeft(hull[hull.Count - 2], hull[hull.Count - 1], next))
                    hull.Count--;
                hull.Add(next);
            }

            // Each half ends where the other begins.
            hull.Count = Math.Max(hull.Count - 1, first + 1);
        }
    }

    private static bool TurnsLeft(Position a, Position b, Position c) =>
        (b.X - a.X) * (c.Y - a.Y) > (b.Y - a.Y) * (c.X - a.X);

    private Position Farthest(int item, Position from)
    {
        Position farthest = default;
        double most = -1;
        foreach (Position corner in this[item])
        {
            double squared = Squared(corner, from);
            farthest = squared > most ? corner : farthest;
            most = double.MaxNative(most, squared);
        }

        return farthest;
    }
}
