using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// Maximal covering: covers as much as it can with fewer tiles than a full cover has. It chooses greedily among the
/// full cover's tiles and their shifts, and lets each chosen tile climb to where it alone covers more.
/// </summary>
internal readonly ref struct PartialCover<TDemand, TShape>(
    ref TDemand demand, TShape shape, int limit, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private const int ClimbingPasses = 2;

    /// <summary>A climb ends with steps of this part of a tile.</summary>
    private const int FinestStep = 256;

    private readonly ref TDemand demand = ref demand;

    /// <summary>
    /// The tiles of a full cover that cover most. This is never stopped, since the plan must keep to the limit.
    /// </summary>
    public Block<Spot> Select(Block<Spot> full)
    {
        demand.UncoverAll();
        return GreedySetCover.ChooseAmong(ref demand, shape, full, limit, arena, StopSignal.Never);
    }

    /// <summary>
    /// Starts from that selection, then again and again chooses the least useful tiles afresh and lets all of them
    /// climb.
    /// </summary>
    public Block<Spot> Optimise(Block<Spot> full, int attempts) => Improve(Select(full), full, attempts);

    /// <summary>The same from any start, which it changes.</summary>
    public Block<Spot> Improve(Block<Spot> start, Block<Spot> full, int attempts)
    {
        if (stop.IsRaised)
            return start;
        BlockList<Spot> best = arena.AllocateList<Spot>(limit);
        using Arena.Scope scope = arena.BeginScope();
        Block<Spot> candidates = Shifted(full);
        long most = -1;
        for (int attempt = 0; attempt <= attempts && (attempt == 0 || !stop.IsRaised); attempt++)
        {
            using Arena.Scope attemptScope = arena.BeginScope();
            Block<Spot> tiles =
                attempt == 0 ? start : Refill(best.Items, Math.Max(limit >> (attempt - 1), 1), candidates);
            for (int pass = 0; pass < ClimbingPasses && !stop.IsRaised; pass++)
                Climb(tiles);

            // Once time is up nothing is counted: the first attempt stands, and a later one is given up.
            long covered = stop.IsRaised ? 0 : CoverAll(tiles);
            if (covered <= most)
                continue;
            tiles.Span.CopyTo(best.Storage.Span);
            best.Count = tiles.Length;
            most = covered;
        }

        return best.Items;
    }

    /// <summary>Each tile, and its eight neighbours a third of a tile away.</summary>
    private Block<Spot> Shifted(Block<Spot> tiles)
    {
        BlockList<Spot> shifted = arena.AllocateList<Spot>(9L * tiles.Length);
        foreach (Spot tile in tiles)
        {
            for (int direction = 0; direction < 9; direction++)
                shifted.Add(Moved(tile, direction, 3));
        }

        return shifted.Items;
    }

    private Spot Moved(Spot tile, int direction, long divisor) => shape.Confined(new(
        tile.X + ((((direction + 1) % 3) - 1) * ((shape.Footprint.PitchX / divisor) & -demand.Step)),
        tile.Y + ((((direction / 3) + 1) % 3 - 1) * ((shape.Footprint.PitchY / divisor) & -demand.Step))));

    /// <summary>Keeps all but the <paramref name="fresh"/> least useful tiles, and chooses the rest greedily.</summary>
    private Block<Spot> Refill(Block<Spot> tiles, int fresh, Block<Spot> candidates)
    {
        BlockList<Spot> result = arena.AllocateList<Spot>(limit);
        demand.UncoverAll();
        foreach (Spot tile in GreedySetCover.ChooseAmong(ref demand, shape, tiles, limit - fresh, arena, stop))
            result.Add(tile);
        foreach (Spot tile in GreedySetCover.ChooseAmong(
            ref demand, shape, candidates, limit - result.Count, arena, stop))
        {
            result.Add(tile);
        }

        return result.Items;
    }

    public long CoverAll(Block<Spot> tiles)
    {
        long covered = 0;
        demand.UncoverAll();
        foreach (Spot tile in tiles)
        {
            covered += demand.CountUnder(shape, tile);
            demand.CoverWith(shape, tile);
        }

        return covered;
    }

    /// <summary>
    /// Moves each tile, in halving steps that add up to less than its size, to where it alone covers more.
    /// </summary>
    private void Climb(Block<Spot> tiles)
    {
        using Arena.Scope scope = arena.BeginScope();
        Footprint footprint = shape.Footprint;
        BoxIndex index = footprint.Index(tiles, arena);
        for (int i = 0; i < tiles.Length && !stop.IsRaisedAt(i); i++)
        {
            Box window = index[i].Grown(footprint.PitchX, footprint.PitchY);
            demand.Uncover(window);
            foreach (int other in index.Touching(window.Grown(footprint.PitchX, footprint.PitchY)))
            {
                if (other != i)
                    demand.CoverWith(shape, tiles[other]);
            }

            long most = demand.CountUnder(shape, tiles[i]);
            for (long divisor = 2; divisor <= FinestStep; divisor *= 2)
            {
                Spot from = tiles[i];
                for (int direction = 1; direction < 9; direction++)
                {
                    Spot to = Moved(from, direction, divisor);
                    long count = to == from ? 0 : demand.CountUnder(shape, to);
                    if (count > most)
                    {
                        tiles[i] = to;
                        most = count;
                    }
                }
            }
        }
    }
}
