using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>
/// Improves circles on solid tissue: see docs/solid-circles.md. It must come last, since its circles share cells of the
/// demand, which the other phases would take for missed.
/// </summary>
internal readonly ref struct SolidSearch<TDemand, TShape>(
    ref TDemand demand, TShape shape, Func<Footprint, Box, TShape> makeShape)
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>The weighted moves alone do as well on a smaller group.</summary>
    private const int FewestTiles = 12;

    /// <summary>Without a time limit, more solid tiles than this would take too long.</summary>
    private const int MostByDefault = 5000;

    /// <summary>With less time than this for each solid tile, the weighted moves make better use of it.</summary>
    private const double LeastSecondsPerTile = 5e-4;

    /// <summary>Its share of the time if all is solid, without and with the strong bound to share it with.</summary>
    private const double Share = 0.8, ShareBesideBound = 0.4;

    private readonly ref TDemand demand = ref demand;

    /// <summary>The share of the time left that it should get. It is 0 if it should not run.</summary>
    public double ShareOfTime(in Groups groups, in Job job)
    {
        if (TShape.FillsItsBox || demand.Step != Cell.Size || groups.Tiles.Length < FewestTiles || job.Stop.IsRaised)
            return 0;

        var all = new Uncovered<TDemand>(ref demand);
        int tiles = 0;
        Box window = Box.Empty;
        for (int group = 0; group < groups.Count; group++)
        {
            if (!IsSolid(all, groups.TilesOf(group), job.Stop))
                continue;
            tiles += groups.TilesOf(group).Length;
            window = window.Union(Groups.BoundsOf(groups.SharesOf(group)));
        }

        bool isAffordable =
            job.Stop.HasDeadline ? job.Stop.SecondsLeft > LeastSecondsPerTile * tiles : tiles <= MostByDefault;
        return tiles > 0 && isAffordable && new FineLattice(window, shape.Footprint).Factor > 0
            ? (job.Options.StrongBound ? ShareBesideBound : Share) * tiles / groups.Tiles.Length
            : 0;
    }

    /// <summary>A centred cover with fewer tiles than this centred one, or else the same.</summary>
    public Block<Spot> Run(Block<Spot> start, in Job job)
    {
        Arena arena = job.Arena;
        BlockList<Spot> tiles = arena.AllocateList<Spot>(start.Length);
        using Arena.Scope scope = arena.BeginScope();
        var cover = Cover.Of(start, ref demand, shape, arena, job.Stop);
        if (cover.Tiles.Length == 0)
            return start;

        Groups groups = Groups.Of(cover, shape.Footprint, arena, job.Stop);
        BlockList<Block<Spot>> solid = arena.AllocateList<Block<Spot>>(groups.Count);
        var all = new Uncovered<TDemand>(ref demand);
        Box window = Box.Empty;
        for (int group = 0; group < groups.Count; group++)
        {
            Block<Spot> own = groups.TilesOf(group);
            if (IsSolid(all, own, job.Stop))
            {
                solid.Add(own);
                window = window.Union(Groups.BoundsOf(groups.SharesOf(group)));
                continue;
            }

            own.Span.CopyTo(tiles.Spare.Span);
            tiles.Count += own.Length;
        }

        bool isDone = solid.Count > 0 && AddRelaxed(solid.Items, window, ref tiles, job);
        return isDone && tiles.Count < start.Length ? tiles.Items : start;
    }

    private bool IsSolid(scoped Uncovered<TDemand> all, Block<Spot> tiles, StopSignal stop) =>
        tiles.Length >= FewestTiles && !stop.IsRaised && Solidity.IsSolid(all, shape.Footprint, tiles);

    /// <summary>Adds a cover of the solid groups. False if their window is too large, or if stopped early.</summary>
    private bool AddRelaxed(Block<Block<Spot>> solid, in Box window, ref BlockList<Spot> tiles, in Job job)
    {
        var lattice = new FineLattice(window, shape.Footprint);
        if (lattice.Factor == 0 || lattice.Draw(ref demand, job.Arena, job.Stop) is not { } fine)
            return false;

        TShape fineShape = makeShape(lattice.Footprint, lattice.Allowed(shape));
        Block<SolidGroup> groups = job.Arena.Allocate<SolidGroup>(solid.Length);
        int count = 0;
        for (int group = 0; group < solid.Length; group++)
        {
            foreach (ref Spot tile in solid[group])
                tile = lattice.ToFine(tile);
            groups[group] = new SolidGroup(solid[group], job.Arena);
            count += solid[group].Length;
        }

        Job rounds = job with { Stop = Centring.StopBefore(fine, fineShape, count, job.Stop) };
        SolidRounds.Run(fine, fineShape, groups, count, rounds);
        BlockList<Spot> best = new(tiles.Spare);
        foreach (ref SolidGroup group in groups)
        {
            group.Best.Span.CopyTo(best.Spare.Span);
            best.Count += group.Best.Length;
        }

        // A tile that was never moved may miss a small cell by a float's rounding, and centring would then lose it.
        bool canCentre = new Part(best.Items, default).IsCoveredBy(best.Items, ref fine, fineShape, job.Stop);
        Block<Spot> centred =
            canCentre ? Centring.Run(ref fine, fineShape, best.Items, job.Arena, job.Stop) : best.Items;
        foreach (Spot tile in centred)
            tiles.Add(lattice.ToCoarse(tile));
        return true;
    }
}
