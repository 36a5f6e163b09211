using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The fast method on one slab: the stripes, merged with the shape's patterns so that every part of the specimen keeps
/// its best, and then swept in turn from all sides.
/// </summary>
internal readonly ref struct FastCover<TDemand, TShape>(ref TDemand demand, TShape shape, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>
    /// A group whose box has more mesh cells than this for each tile is too sparse for a pattern to pay.
    /// </summary>
    private const int SparsestPatterned = 6;

    private readonly ref TDemand demand = ref demand;

    /// <summary>For large plans: the pattern if it beats stripes of the inner rectangle, and a sweep or two.</summary>
    public Block<Spot> Lean(scoped Uncovered<TDemand> all, Block<Spot> stripes)
    {
        Block<Spot> tiles = stripes;
        if (TShape.Patterns > 0 && !stop.IsRaised && IsDense(demand.Extent, stripes.Length))
        {
            BlockList<Spot> pattern = arena.AllocateList<Spot>(stripes.Length);
            if (shape.LayPattern(ref all.Demand, demand.Extent, variant: 0, ref pattern, arena, stop))
                tiles = pattern.Items;
        }

        for (int sweep = 0; sweep < TShape.LeanSweeps; sweep++)
            tiles = Swept(tiles, sweep % 2 == 0 ? Orientation.Left : Orientation.Right);
        return tiles;
    }

    public Block<Spot> Thorough(Block<Spot> stripes)
    {
        Block<Spot> tiles = TShape.Patterns > 0 ? WithPatterns(stripes) : stripes;
        foreach (byte number in TShape.SweepOrder)
            tiles = Swept(tiles, Orientation.Numbered(number));
        return tiles;
    }

    private Block<Spot> WithPatterns(Block<Spot> stripes)
    {
        var best = Cover.Of(stripes, ref demand, shape, arena, stop);
        if (best.Tiles.Length == 0)
            return stripes;

        using Arena.Scope scope = arena.BeginScope();
        Groups groups = Groups.Of(best, shape.Footprint, arena, stop);
        for (int variant = 0; variant < TShape.Patterns && !stop.IsRaised; variant++)
        {
            using Arena.Scope variantScope = arena.BeginScope();
            Block<Spot> pattern = Swept(Pattern(groups, variant), Orientation.Numbered(variant));
            best.Absorb(pattern, ref demand, shape, arena, stop);

            // The signal may have kept a smaller cover from being merged.
            if (stop.IsRaised)
                return ImprovementSweep.KeepFewer(best.Tiles, pattern);
        }

        return best.Tiles;
    }

    private bool IsDense(in Box region, int tiles)
    {
        double columns = (region.Width / shape.Footprint.PitchX) + 1.0;
        double rows = (region.Height / shape.Footprint.PitchY) + 1.0;
        return columns * rows <= (double)SparsestPatterned * tiles;
    }

    private Block<Spot> Swept(Block<Spot> tiles, Orientation orientation) =>
        TrueSweep.OfAll(ref demand, shape, tiles, orientation, arena, stop);

    /// <summary>The shape's pattern, laid for each group by itself. It is empty if it was stopped.</summary>
    private Block<Spot> Pattern(in Groups groups, int variant)
    {
        demand.CoverAll();
        BlockList<Spot> tiles = arena.AllocateList<Spot>(2L * groups.Tiles.Length);
        for (int group = 0; group < groups.Count; group++)
        {
            if (stop.IsRaisedAt(group))
                return default;

            Block<Box> shares = groups.SharesOf(group);
            BlockList<Spot> own = new(tiles.Spare.Slice(0, 2 * shares.Length));
            bool isLaid = LayPattern(shares, variant, ref own);
            if (!isLaid)
                groups.TilesOf(group).Span.CopyTo(tiles.Spare.Span);
            tiles.Count += isLaid ? own.Count : shares.Length;
        }

        return tiles.Items;
    }

    /// <summary>Uncovers one group for the time that it takes.</summary>
    private bool LayPattern(Block<Box> shares, int variant, ref BlockList<Spot> tiles)
    {
        Box region = Groups.BoundsOf(shares);
        if (shares.Length <= 2 || !IsDense(region, shares.Length))
            return false;

        foreach (ref Box share in shares)
            demand.Uncover(share);
        bool isLaid = shape.LayPattern(ref demand, region, variant, ref tiles, arena, stop);
        foreach (ref Box share in shares)
            demand.Cover(share);
        return isLaid;
    }
}
