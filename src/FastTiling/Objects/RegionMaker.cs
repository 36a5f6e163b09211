using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Objects;

/// <summary>
/// Turns the caller's objects or points into regions, less those that done tiles hold and those too large.
/// </summary>
internal readonly ref struct RegionMaker<TShape>
    where TShape : struct, IShape
{
    // As shares of the tile's size on each side: what a plan may use of coverage's tolerance, all of it, and more.
    private const double Planned = 0.9e-6, Verified = 0.999e-6, Ample = 1.02e-6;

    /// <summary>An object is too large if it exceeds the tile by this factor.</summary>
    private const double TooLarge = 1 + 5e-7;

    /// <summary>The sum of all worths stays exact in a double.</summary>
    private const int WorthBits = 50;

    private readonly ObjectShapes shapes;
    private readonly ReadOnlySpan<double> weights;
    private readonly TilingOptions options;
    private readonly Arena arena;
    private readonly bool arePoints;

    /// <summary>The whole-number worth that stands for a weight of 1. Worths are rounded up.</summary>
    private readonly double worthScale;

    public RegionMaker(scoped in Specimen specimen, scoped in TilingOptions options, Arena arena)
    {
        shapes = new ObjectShapes(specimen, options.Calibration);
        weights = specimen.Weights;
        arePoints = specimen.IsPoints;
        this.options = options;
        this.arena = arena;
        double total = weights.IsEmpty ? shapes.Count : 0;
        foreach (double weight in weights)
            total += weight;
        worthScale = total == 0 ? 1 : Math.ScaleB(1, Math.Min(WorthBits - 1 - Math.ILogB(total), 1000));
    }

    public Region Limits =>
        options.Limits is { } limits ? new(limits.MinX, limits.MinY, limits.MaxX, limits.MaxY) : Region.Everywhere;

    /// <summary>
    /// Regions for planning: a centre in one is allowed, and holds its object. Also lists the oversized.
    /// </summary>
    public Block<Item> Inner(TileShape tile, out Block<int> oversized) => Make(tile, isOuter: false, out oversized);

    /// <summary>Regions for a bound: every centre that holds an object lies in its region.</summary>
    public Block<Item> Outer(TileShape tile) => Make(tile, isOuter: true, out _);

    /// <summary>
    /// The hulls of the objects in a grid of outer regions, if they say more than the inner regions do.
    /// </summary>
    public Hulls<TKind>? HullsOf<TKind>(in ObjectGrid<TKind> outer, TileShape tile)
        where TKind : struct, IRegionKind =>
        TShape.FillsItsBox || shapes.AreRound ? null : new(shapes, outer, tile.Width * (0.5 + Planned), Limits, arena);

    /// <summary>The least weight that objects of this worth in all can have.</summary>
    public double LeastWeight(long worth) =>
        weights.IsEmpty ? Math.Ceiling(worth / worthScale) : Math.Max(worth - shapes.Count, 0) / worthScale;

    private Block<Item> Make(TileShape tile, bool isOuter, out Block<int> oversized)
    {
        BlockList<Item> items = arena.AllocateList<Item>(shapes.Count);
        BlockList<int> large = arena.AllocateList<int>(shapes.Count);
        using Arena.Scope scope = arena.BeginScope();
        var done = new StageIndex(options.Done.Span, tile, arena);
        for (int i = 0; i < shapes.Count; i++)
        {
            Region? made = TShape.FillsItsBox ? ForRectangle(i, tile, isOuter) : ForCircle(i, tile, isOuter);
            if (made is not { } region)
            {
                large.Add(i);
            }
            else if (options.Done.IsEmpty || !IsDone(i, tile, done))
            {
                items.Add(
                    new Item(isOuter || options.Limits is null ? region : Allowed(i, region, tile), i, WorthOf(i)));
            }
        }

        oversized = large.Items;
        return items.Items;
    }

    private long WorthOf(int item) => (long)Math.Ceiling((weights.IsEmpty ? 1 : weights[item]) * worthScale);

    private Region? ForRectangle(int item, TileShape tile, bool isOuter)
    {
        Region box = shapes.BoxOf(item);
        RequireFinite(item, box.X0 + box.X1 + box.Y0 + box.Y1);
        if (box.X1 - box.X0 > tile.Width * TooLarge || box.Y1 - box.Y0 > tile.Height * TooLarge)
            return null;

        // Far from the origin rounding could turn a region inside out, so it always has the object's middle.
        double half = 0.5 + (isOuter ? Ample : Planned);
        (double x, double y) = box.Middle;
        return new Region(
            Math.Min(box.X1 - (half * tile.Width), x), Math.Min(box.Y1 - (half * tile.Height), y),
            Math.Max(box.X0 + (half * tile.Width), x), Math.Max(box.Y0 + (half * tile.Height), y));
    }

    /// <summary>
    /// A tile holds an object if it holds the circle around it. It may hold one that is not round from further away,
    /// but never from beyond the distance at which two opposite points of that circle lie on its border.
    /// </summary>
    private Region? ForCircle(int item, TileShape tile, bool isOuter)
    {
        (Position centre, double radius) = shapes.CircleOf(item, arena);
        RequireFinite(item, centre.X + centre.Y + radius);
        if (2 * radius > tile.Width * TooLarge)
            return null;

        double reach = tile.Width * (0.5 + (isOuter ? Ample : Planned));
        double room = isOuter && !shapes.AreRound ? Math.Sqrt((reach - radius) * (reach + radius)) : reach - radius;
        return Region.Around(centre, room, room);
    }

    private static void RequireFinite(int item, double sum)
    {
        if (!double.IsFinite(sum))
            throw new ArgumentException($"Object {item} lies beyond the range of numbers on the stage.");
    }

    private bool IsDone(int item, TileShape tile, in StageIndex done)
    {
        BoxIndex boxes = done.Boxes;
        foreach (int near in boxes.Touching(done.At(shapes.BoxOf(item).Middle)))
        {
            if (Fits(item, tile, options.Done.Span[near]))
                return true;
        }

        return false;
    }

    private bool Fits(int item, TileShape tile, Position centre)
    {
        const double Half = 0.5 + Verified;
        if (!TShape.FillsItsBox)
            return shapes.FarthestFrom(item, centre) <= Half * tile.Width;

        Region box = shapes.BoxOf(item);
        return Math.Max(centre.X - box.X0, box.X1 - centre.X) <= Half * tile.Width
            && Math.Max(centre.Y - box.Y0, box.Y1 - centre.Y) <= Half * tile.Height;
    }

    /// <summary>
    /// The region as the limits leave it. Points were checked already, and beside a limit may lose overlap.
    /// </summary>
    private Region Allowed(int item, in Region region, TileShape tile)
    {
        Position nearest = Limits.Nearest(region.Middle);
        if (!TShape.FillsItsBox && DiscRegions.Holds(region, nearest))
            return region;
        if (!arePoints && !Fits(item, tile, nearest))
            throw new OutOfReachException(options.Calibration.ToInput(region.Middle), region.Middle);
        if (!TShape.FillsItsBox)
            return Region.Around(nearest, 0, 0);

        Position low = Limits.Nearest(new(region.X0, region.Y0));
        Position high = Limits.Nearest(new(region.X1, region.Y1));
        return new Region(low.X, low.Y, high.X, high.Y);
    }
}
