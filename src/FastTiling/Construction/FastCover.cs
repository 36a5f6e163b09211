using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The fast method on one slab: several starts, each swept once, and merged so that every part of the specimen keeps
/// its best. The starts are the stripes, the shape's pattern both ways, and for rectangles the paper's grown tiles.
/// </summary>
internal ref struct FastCover<TDemand, TShape>(ref TDemand demand, TShape shape, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>
    /// A group whose box has more mesh cells than this for each tile is too sparse for a pattern to pay.
    /// </summary>
    private const int SparsestPatterned = 6;

    private const int Patterns = 2, Sweeps = 4;

    private readonly ref TDemand demand = ref demand;
    private Cover best;

    /// <summary>The smallest whole cover that the signal kept from being merged, or else the stripes.</summary>
    private Block<Spot> unmerged;

    /// <summary>For large plans: the pattern if it beats stripes of the inner rectangle, and a sweep or two.</summary>
    public readonly Block<Spot> Lean(scoped Uncovered<TDemand> all, Block<Spot> stripes)
    {
        Block<Spot> tiles = stripes;
        if (!TShape.FillsItsBox && !stop.IsRaised && IsDense(demand.Extent, stripes.Length))
        {
            BlockList<Spot> pattern = arena.AllocateList<Spot>(stripes.Length);
            if (shape.LayPattern(ref all.Demand, demand.Extent, variant: 0, ref pattern, arena, stop))
                tiles = pattern.Items;
        }

        for (int sweep = 0; sweep < TShape.LeanSweeps; sweep++)
        {
            Block<Spot> swept = Sweep(tiles, sweep % 2 == 0 ? Orientation.Left : Orientation.Right);
            tiles = swept.Length > 0 ? swept : tiles;
        }

        return tiles;
    }

    public Block<Spot> Thorough(Block<Spot> stripes)
    {
        best = Cover.Of(stripes, ref demand, shape, arena, stop);
        if (best.Tiles.Length == 0)
            return stripes;

        unmerged = stripes;
        using Arena.Scope scope = arena.BeginScope();
        Groups groups = Groups.Of(best, shape.Footprint, arena, stop);
        for (int variant = 0; variant < Patterns && !stop.IsRaised; variant++)
        {
            using Arena.Scope variantScope = arena.BeginScope();
            Block<Spot> pattern = Pattern(groups, variant);
            Offer(Sweep(pattern, Orientation.Numbered(variant)));
            KeepIfStopped(pattern);
        }

        if (TShape.FillsItsBox && !stop.IsRaised)
        {
            using Arena.Scope growthScope = arena.BeginScope();
            Offer(Sweep(GrowthStart.Place(ref demand, shape.Footprint, arena, stop), Orientation.Left));
        }

        for (int sweep = 1; sweep <= Sweeps && !stop.IsRaised; sweep++)
        {
            using Arena.Scope sweepScope = arena.BeginScope();
            Offer(Sweep(arena.Copy(best.Tiles), Orientation.Numbered(sweep % Sweeps)));
        }

        return unmerged.Length < best.Tiles.Length ? unmerged : best.Tiles;
    }

    private readonly bool IsDense(in Box region, int tiles)
    {
        double columns = (region.Width / shape.Footprint.PitchX) + 1.0;
        double rows = (region.Height / shape.Footprint.PitchY) + 1.0;
        return columns * rows <= (double)SparsestPatterned * tiles;
    }

    private void Offer(Block<Spot> tiles)
    {
        best.Absorb(tiles, ref demand, shape, arena, stop);
        KeepIfStopped(tiles);
    }

    private void KeepIfStopped(Block<Spot> tiles) =>
        unmerged = stop.IsRaised ? ImprovementSweep.KeepFewer(unmerged, tiles) : unmerged;

    /// <summary>Sorts the tiles in place and sweeps them.</summary>
    private readonly Block<Spot> Sweep(Block<Spot> tiles, Orientation orientation)
    {
        if (stop.IsRaised)
            return default;
        demand.UncoverAll();
        return TrueSweep.Run(ref demand, shape, tiles, orientation, arena, stop);
    }

    /// <summary>The shape's pattern, laid for each group by itself. It is empty if it was stopped.</summary>
    private readonly Block<Spot> Pattern(in Groups groups, int variant)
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
    private readonly bool LayPattern(Block<Box> shares, int variant, ref BlockList<Spot> tiles)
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
