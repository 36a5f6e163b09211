using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>The fast method: several starts, each swept, merged so that every part of the specimen keeps its best.</summary>
internal ref struct FastCover<TDemand, TShape>(ref TDemand demand, TShape shape, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>A group whose box has more mesh cells than this for each tile is too sparse for a regular pattern to pay.</summary>
    private const int SparsestPatterned = 6;

    private const int Patterns = 2, Sweeps = 4, StripPhases = 8;

    private readonly ref TDemand demand = ref demand;
    private Cover best;

    /// <summary>For large plans: a hexagonal lattice if that beats the first cover, and a sweep or two. Needs the demand uncovered.</summary>
    public readonly Block<Spot> Lean(Block<Spot> first)
    {
        BlockList<Spot> hexagonal = arena.AllocateList<Spot>(TShape.IsCircle ? first.Length : 0);
        bool isHexagonal = TShape.IsCircle && !stop.IsRaised && IsDense(demand.Extent, first.Length) && HexCover.Place(ref demand, shape.Footprint, demand.Extent, 0, ref hexagonal);
        Block<Spot> tiles = isHexagonal ? hexagonal.Items : first;
        for (int sweep = 0; sweep < (TShape.IsCircle ? 1 : 2); sweep++)
            tiles = Sweep(tiles, sweep == 0 ? Orientation.Left : Orientation.Right) is { Length: > 0 } swept ? swept : tiles;
        return tiles;
    }

    public Block<Spot> Thorough(Block<Spot> first)
    {
        best = Cover.Of(first, ref demand, shape, arena, stop);
        if (best.Tiles.Length == 0)
            return first;
        using Arena.Scope scope = arena.BeginScope();
        Groups groups = Groups.Of(best, shape.Footprint, arena, stop);
        for (int variant = 0; variant < Patterns && !stop.IsRaised; variant++)
        {
            using Arena.Scope variantScope = arena.BeginScope();
            Offer(Sweep(Pattern(groups, variant), (Orientation)(variant % 4)));
        }

        if (!TShape.IsCircle && !stop.IsRaised)
        {
            using Arena.Scope growthScope = arena.BeginScope();
            Offer(Sweep(GrowthStart.Place(ref demand, shape.Footprint, arena, stop), Orientation.Left));
        }

        for (int sweep = 0; sweep < Sweeps && !stop.IsRaised; sweep++)
        {
            using Arena.Scope sweepScope = arena.BeginScope();
            Offer(Sweep(arena.Copy(best.Tiles), (Orientation)((sweep + 1) % 4)));
        }

        return best.Tiles;
    }

    private readonly bool IsDense(in Box region, int tiles) =>
        ((region.Width / shape.Footprint.PitchX) + 1.0) * ((region.Height / shape.Footprint.PitchY) + 1.0) <= (double)SparsestPatterned * tiles;

    private void Offer(Block<Spot> tiles) => best.Absorb(tiles, ref demand, shape, arena, stop);

    /// <summary>Sorts the tiles in place and sweeps them.</summary>
    private readonly Block<Spot> Sweep(Block<Spot> tiles, Orientation orientation)
    {
        demand.Uncover();
        return TrueSweep.Run(ref demand, shape, tiles, orientation, arena, stop);
    }

    /// <summary>Strips or a hexagonal lattice, laid for each group by itself. Needs the demand covered. It is empty if it was stopped.</summary>
    private readonly Block<Spot> Pattern(in Groups groups, int variant)
    {
        Footprint tile = shape.Footprint;
        BlockList<Spot> tiles = arena.AllocateList<Spot>(2L * groups.Tiles.Length);
        for (int group = 0; group < groups.Count; group++)
        {
            if (stop.IsRaisedAt(group))
                return default;
            Block<Box> patches = groups.PatchesOf(group);
            Box region = Groups.BoundsOf(patches);
            BlockList<Spot> own = new(tiles.Spare.Slice(0, 2 * patches.Length));
            bool isPlaced = false;
            if (patches.Length > 2 && IsDense(region, patches.Length))
            {
                foreach (ref Box patch in patches)
                    demand.Uncover(patch);
                isPlaced = TShape.IsCircle
                    ? HexCover.Place(ref demand, tile, region, variant, ref own)
                    : new StripCover(region, tile, demand.Step, StripPhases, variant % 2 == 1).Place(ref demand, ref own, arena);
                foreach (ref Box patch in patches)
                    demand.Cover(patch);
            }

            if (!isPlaced)
                groups.TilesOf(group).Span.CopyTo(tiles.Spare.Span);
            tiles.Count += isPlaced ? own.Count : patches.Length;
        }

        return tiles.Items;
    }
}
