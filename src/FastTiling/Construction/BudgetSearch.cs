using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// The search under a limit on tiles. It takes the best tiles of several covers and of shifted patterns as starts,
/// and improves the most promising of them.
/// </summary>
internal readonly ref struct BudgetSearch<TDemand, TShape>(
    ref TDemand demand, TShape shape, int limit, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    /// <summary>The vectors that patterns, and again improvement, may read.</summary>
    private const long Work = 20_000_000;

    /// <summary>Points are seldom solid enough for patterns, and get this many times less.</summary>
    private const int PointSaving = 16;

    /// <summary>What a count costs besides its vectors, in vectors.</summary>
    private const int CallCost = 16;

    /// <summary>A curved tile's rows must be worked out for each count, which makes it about so much slower.</summary>
    private const int CurveCost = 3;

    private const int MostPatterns = 256, MostImproved = 16;

    // About so many counts go to each tile of a pattern, and to each tile of a plan that is improved.
    private const int CountsToChoose = 3, CountsToImprove = 600;

    /// <summary>How often a start chooses its least useful tiles afresh.</summary>
    private const int Attempts = 6;

    // Steps of a low-discrepancy sequence in three dimensions.
    private const double ShiftAcross = 0.8191725134, ShiftAlong = 0.6710436067, ShiftSpacing = 0.5497004779;

    private static readonly TilingMethod[] Methods =
        Array.FindAll(Enum.GetValues<TilingMethod>(), PaperHeuristics.Includes);

    private readonly ref TDemand demand = ref demand;

    private PartialCover<TDemand, TShape> Partial => new(ref demand, shape, limit, arena, stop);

    /// <summary>Covers no less than <paramref name="first"/>, a plan within the limit.</summary>
    public Block<Spot> Run(Block<Spot> full, Block<Spot> first)
    {
        if (stop.IsRaised || IsAllSolid(first))
            return first;

        long cost = CallCost + demand.CostOfTile(shape.Around(full[0]), full.Length);
        long counts = Work / cost / (TShape.FillsItsBox ? 1 : CurveCost) / (demand.Step > 1 ? 1 : PointSaving);
        Box extent = demand.Extent;
        double places = ((extent.Width / (double)shape.Footprint.PitchX) + 3)
            * ((extent.Height / (double)shape.Footprint.PitchY) + 3);
        int patterns = (int)Math.Min(counts / places / CountsToChoose, MostPatterns);
        int kept = (int)Math.Clamp(counts / CountsToImprove / limit, 1, MostImproved);

        var starts = new Shortlist(kept, limit, arena);
        Offer(starts, first);
        Offer(starts, Partial.Optimise(full, Attempts));
        for (int i = 0; i < Methods.Length + patterns && !stop.IsRaised; i++)
        {
            using Arena.Scope scope = arena.BeginScope();
            Block<Spot> tiles = i < Methods.Length
                ? PaperHeuristics.TryRun(Methods[i], ref demand, shape, arena, stop)
                : Pattern(i - Methods.Length);
            foreach (ref Spot tile in tiles)
                tile = shape.Confined(tile);
            demand.UncoverAll();
            Offer(starts, GreedySetCover.ChooseAmong(ref demand, shape, tiles, limit, arena, stop));
        }

        var best = new Shortlist(1, limit, arena);
        for (int i = 0; i < kept; i++)
            best.Offer(starts[i], starts.CoveredBy(i));
        for (int i = 0; i < kept && starts[i].Length > 0 && !stop.IsRaised; i++)
        {
            using Arena.Scope scope = arena.BeginScope();
            new RowSlide<TDemand, TShape>(ref demand, shape, arena, stop).Run(starts[i]);
            Offer(best, Partial.Improve(starts[i], full, Attempts));
        }

        return best[0].Length > 0 ? best[0] : first;
    }

    /// <summary>Whether every cell of every tile is put to use, so that no plan can do better.</summary>
    private bool IsAllSolid(Block<Spot> tiles)
    {
        double cells = (double)(shape.Footprint.PitchX / demand.Step) * (shape.Footprint.PitchY / demand.Step);
        return TShape.FillsItsBox && demand.Step > 1 && Partial.CoverAll(tiles) >= cells * limit;
    }

    private void Offer(Shortlist list, Block<Spot> tiles)
    {
        if (!stop.IsRaised)
            list.Offer(tiles, Partial.CoverAll(tiles));
    }

    /// <summary>A grid or bricks; for circles a honeycomb, between one that covers and one that packs.</summary>
    private Block<Spot> Pattern(int variant)
    {
        Footprint footprint = shape.Footprint;
        bool transposed = variant % 2 == 1;
        Box box = demand.Extent.Transposed(transposed);
        long along = transposed ? footprint.PitchY : footprint.PitchX;
        long across = transposed ? footprint.PitchX : footprint.PitchY;
        if (!TShape.FillsItsBox)
        {
            double rowShare = Math.Sqrt(3) / 2;
            double spacing = footprint.FullWidth * (rowShare + (variant * ShiftSpacing % 1 * (1 - rowShare)));
            along = Math.Max((long)spacing, along);
            across = Math.Max((long)(spacing * rowShare), across);
        }

        long stagger = TShape.FillsItsBox && variant % 4 < 2 ? 0 : (along / 2) & -demand.Step;
        long left = box.X0 - ((long)(variant / 2 * ShiftAlong % 1 * along) & -demand.Step);
        long top = box.Y0 - ((long)(variant / 2 * ShiftAcross % 1 * across) & -demand.Step);
        BlockList<Spot> tiles = arena.AllocateList<Spot>(((box.Width / along) + 3) * ((box.Height / across) + 3));
        for (long row = 0; top + (row * across) <= box.Y1; row++)
        {
            long y = top + (row * across);
            for (long x = left - (row % 2 * stagger); x <= box.X1; x += along)
                tiles.Add(transposed ? new Spot(y, x) : new Spot(x, y));
        }

        return tiles.Items;
    }

    /// <summary>The few plans that cover most. Of equal ones, which are mostly alike, it keeps the first.</summary>
    private readonly struct Shortlist(int size, int limit, Arena arena)
    {
        private readonly Block<Spot> tiles = arena.Allocate<Spot>((long)size * limit);
        private readonly Block<int> lengths = arena.AllocateFilled<int>(size);
        private readonly Block<long> covered = arena.AllocateFilled<long>(size);

        public Block<Spot> this[int index] => tiles.Slice(index * limit, lengths[index]);

        public long CoveredBy(int index) => covered[index];

        public void Offer(Block<Spot> plan, long count)
        {
            int worst = 0;
            for (int i = 1; i < covered.Length; i++)
                worst = covered[i] < covered[worst] ? i : worst;
            if (count <= covered[worst] || covered.Span.Contains(count))
                return;

            covered[worst] = count;
            lengths[worst] = plan.Length;
            plan.Span.CopyTo(this[worst].Span);
        }
    }
}
