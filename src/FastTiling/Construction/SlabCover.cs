using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// Runs the fast method. A large problem is cut into vertical slabs, each a whole number of tiles wide and solved by
/// itself: they run in parallel, stay in the cache, and need no second copy of the whole demand.
/// </summary>
internal readonly struct SlabCover<TDemand, TShape> : ITasks
    where TDemand : unmanaged, IDemand
    where TShape : struct, IShape
{
    /// <summary>A seam costs about a third of a tile in each row, which at this width is under 1%.</summary>
    private const int LeastTilesAcross = 48;

    private const int MostSlabs = 256;

    /// <summary>The vectors read by one pass over the plan, up to which it gets the full treatment.</summary>
    private const double ThoroughWork = 2e6;

    private readonly TDemand whole;
    private readonly TShape shape;
    private readonly Job job;
    private readonly long slabWidth;
    private readonly Block<Block<Spot>> results;

    private SlabCover(in TDemand whole, TShape shape, long tilesAcross, int slabs, in Job job)
    {
        this.whole = whole;
        this.shape = shape;
        this.job = job;
        slabWidth = (tilesAcross + slabs - 1) / slabs * shape.Footprint.PitchX;
        results = job.Arena.AllocateFilled<Block<Spot>>(slabs);
    }

    public static Block<Spot> Place(ref TDemand demand, TShape shape, in Job job)
    {
        Footprint tile = shape.Footprint;
        long across = (demand.Extent.Width / tile.PitchX) + 1;
        double down = (demand.Extent.Height / tile.PitchY) + 1.0;
        int mostTiles = (int)Math.Min(Math.Min(across * down, demand.Size), int.MaxValue);

        // An even number of slabs keeps two threads busy to the end.
        int slabs = (int)Math.Min(across / LeastTilesAcross, MostSlabs) & ~1;
        if (slabs == 0 || demand.WorkOfPass(tile, mostTiles) <= ThoroughWork)
        {
            var all = new Uncovered<TDemand>(ref demand);
            Block<Spot> stripes = StripeStart.Place(all, tile, job.Arena, StopSignal.Never);
            StopSignal stop = Deadlines.ForFirstCover<TDemand, TShape>(demand, stripes.Length, job);
            return Improve(all, shape, stripes, 1, job.Arena, stop);
        }

        var cover = new SlabCover<TDemand, TShape>(demand, shape, across, slabs, job);
        job.Crew.Run(cover, slabs, StopSignal.Never);
        long count = 0;
        foreach (Block<Spot> result in cover.results)
            count += result.Length;
        if (count > SizeLimits.Tiles)
            throw SizeLimits.TooManyTiles();

        BlockList<Spot> tiles = job.Arena.AllocateList<Spot>(count);
        foreach (Block<Spot> result in cover.results)
        {
            result.Span.CopyTo(tiles.Spare.Span);
            tiles.Count += result.Length;
        }

        return tiles.Items;
    }

    public void Run(int task, int worker, Arena arena)
    {
        double began = job.Seconds;
        TDemand slab = whole;
        long left = whole.Extent.X0 + (task * slabWidth);
        if (!slab.NarrowTo(left, left + slabWidth - 1))
            return;
        Block<Spot> room = TileList.Allocate(slab, shape.Footprint, 1, arena).Storage;
        using Arena.Scope scope = arena.BeginScope();
        slab.Detach(arena);
        var all = new Uncovered<TDemand>(ref slab);
        Block<Spot> stripes = StripeStart.Place(all, shape.Footprint, arena, StopSignal.Never);

        // The slabs still to come need their stripes whatever the time. This one stands for them.
        double toCome = (job.Seconds - began) * (results.Length - 1 - task) / job.Crew.Size;
        int allTiles = (int)Math.Min((long)stripes.Length * results.Length, SizeLimits.Tiles);
        StopSignal stop = Deadlines.ForFirstCover<TDemand, TShape>(whole, allTiles, job).Earlier(toCome);
        Block<Spot> tiles = Improve(all, shape, stripes, results.Length, arena, stop);
        tiles.Span.CopyTo(room.Span);
        results[task] = room.Slice(0, tiles.Length);
    }

    private static Block<Spot> Improve(
        Uncovered<TDemand> all, TShape shape, Block<Spot> first, int slabs, Arena arena, StopSignal stop)
    {
        ref TDemand demand = ref all.Demand;
        var fast = new FastCover<TDemand, TShape>(ref demand, shape, arena, stop);
        bool isSmall = slabs * demand.WorkOfPass(shape.Footprint, first.Length) <= ThoroughWork;
        Block<Spot> tiles = isSmall ? fast.Thorough(first) : fast.Lean(all, first);
        return Centring.Run(ref demand, shape, tiles, arena, stop);
    }
}
