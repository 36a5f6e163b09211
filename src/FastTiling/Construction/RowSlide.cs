using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>
/// Slides the whole plan, then each row and column of abutting tiles along itself, to where its tiles hold more.
/// A tile in a row cannot gain by moving alone, since it only runs onto its neighbour.
/// </summary>
internal readonly ref struct RowSlide<TDemand, TShape>(ref TDemand demand, TShape shape, Arena arena, StopSignal stop)
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private readonly ref TDemand demand = ref demand;

    /// <summary>Works in place, and reorders the tiles.</summary>
    public void Run(Block<Spot> tiles)
    {
        if (!TShape.FillsItsBox)
            return;

        demand.UncoverAll();
        Slide(tiles, new Spot(shape.Footprint.PitchX, 0));
        Slide(tiles, new Spot(0, shape.Footprint.PitchY));
        tiles.Span.Sort(static (a, b) => (a.Y, a.X).CompareTo((b.Y, b.X)));
        SlideAll(tiles, new Spot(shape.Footprint.PitchX, 0));
        tiles.Span.Sort(static (a, b) => (a.X, a.Y).CompareTo((b.X, b.Y)));
        SlideAll(tiles, new Spot(0, shape.Footprint.PitchY));
    }

    private static Spot Moved(Spot tile, Spot by) => new(tile.X + by.X, tile.Y + by.Y);

    private void SlideAll(Block<Spot> tiles, Spot pitch)
    {
        using Arena.Scope scope = arena.BeginScope();
        Footprint footprint = shape.Footprint;
        BoxIndex index = footprint.Index(tiles, arena);
        int start = 0;
        for (int end = 1; end <= tiles.Length && !stop.IsRaised; end++)
        {
            if (end < tiles.Length && tiles[end] == Moved(tiles[end - 1], pitch))
                continue;

            Box row = (index[start] with { X1 = index[end - 1].X1, Y1 = index[end - 1].Y1 }).Grown(pitch.X, pitch.Y);
            demand.Uncover(row);
            foreach (int other in index.Touching(row.Grown(pitch.X, pitch.Y)))
            {
                if (other < start || other >= end)
                    demand.CoverWith(shape, tiles[other]);
            }

            Slide(tiles.Slice(start, end - start), pitch);
            start = end;
        }
    }

    /// <summary>Tries halving steps, which add up to less than a tile.</summary>
    private void Slide(Block<Spot> row, Spot pitch)
    {
        const int FinestStep = 256;
        long most = CountAt(row, default);
        for (int divisor = 2; divisor <= FinestStep; divisor *= 2)
        {
            var ahead = new Spot((pitch.X / divisor) & -demand.Step, (pitch.Y / divisor) & -demand.Step);
            var back = new Spot(-ahead.X, -ahead.Y);
            long countAhead = CountAt(row, ahead);
            long countBack = CountAt(row, back);
            if (Math.Max(countAhead, countBack) <= most)
                continue;

            most = Math.Max(countAhead, countBack);
            foreach (ref Spot tile in row)
                tile = Moved(tile, countAhead == most ? ahead : back);
        }
    }

    private long CountAt(Block<Spot> row, Spot shift)
    {
        long count = 0;
        foreach (Spot tile in row)
            count += demand.CountUnder(shape, Moved(tile, shift));
        return count;
    }
}
