using FastTiling.Memory;
using FastTiling.Objects;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>
/// One solve of objects: those that fit in a tile first, and then the others as areas around what is taken.
/// </summary>
internal readonly struct ObjectPlanner<TShape, TKind>(ShapeChoice solver, TileShape tile, Job job)
    where TShape : struct, IShape
    where TKind : struct, IRegionKind
{
    // A plan of up to so many objects gets all starts and a sweep each way; a larger one the stripes and one sweep.
    private const int MostForThorough = 100_000, ThoroughSweeps = 4, SearchSweeps = 16;

    /// <summary>The start from points makes room for all but one in so many objects. The rest are mended.</summary>
    private const int LargestPart = 10;

    private readonly TileShape inside = job.Options.InsideMargin(tile);

    public Outcome Solve(scoped in Specimen objects)
    {
        TilingOptions options = job.Options;
        if (options.Method is not (TilingMethod.Fast or TilingMethod.Search))
            throw new ArgumentException($"Whole objects need the method Fast or Search, and this is {options.Method}.");
        if (objects.ItemCount > SizeLimits.Tiles)
            throw SizeLimits.Exceeded("The number of objects", objects.ItemCount, SizeLimits.Tiles);
        objects.ValidateObjects();

        var maker = new RegionMaker<TShape>(objects, options, job.Arena);
        var grid =
            new ObjectGrid<TKind>(maker.Inner(inside, out Block<int> oversized), inside, maker.Limits, job.Arena);
        Outcome outcome = grid.Count == 0 ? default : CoverWhole(maker, grid, sharesTime: oversized.Length > 0);
        outcome = outcome with { Points = objects.ItemCount, Oversized = oversized.Length };
        if (oversized.Length == 0)
            return outcome;
        return outcome.Centres.Length == options.MaxTiles || outcome.IsPartial
            ? outcome with { IsPartial = true }
            : WithAreas(outcome, OversizedAreas.Of(objects, oversized, job.Arena));
    }

    private Outcome CoverWhole(scoped in RegionMaker<TShape> maker, in ObjectGrid<TKind> grid, bool sharesTime)
    {
        var cover = new ObjectCover<TKind>(grid, job.Arena, job.Stop);
        bool isThorough = grid.Count <= MostForThorough;
        Block<Position> tiles = cover.Swept(cover.Stripes(), isThorough ? ThoroughSweeps : 1);
        if (isThorough && !job.Stop.IsRaised)
            tiles = Fewer(tiles, cover.Swept(default, ThoroughSweeps));
        if (!TShape.FillsItsBox && !job.Stop.IsRaised)
            tiles = Fewer(tiles, cover.Swept(FromPoints(grid), isThorough ? ThoroughSweeps : 1));
        job.Report(tiles.Length, 0);

        // Half the time is left for a budget and for areas, if they are likely.
        Job own = job with { Stop = job.StopBeforeRoute(tiles.Length).Earlier(job.Seconds / ThoroughSweeps) };
        Job search = sharesTime || job.Options.MaxTiles < tiles.Length ? own with { Stop = own.Stop.Halfway } : own;
        var outcome = new Outcome { Centres = tiles };
        ObjectGrid<TKind>? outer = null;
        if ((job.Options.Method == TilingMethod.Search || job.Options.StrongBound) && !search.Stop.IsRaised)
        {
            outer = new ObjectGrid<TKind>(maker.Outer(inside), inside, Region.Everywhere, job.Arena);
            outcome = Search(grid, outer.Value, maker.HullsOf(outer.Value, inside), tiles, search);
        }

        if (job.Options.MaxTiles is not int limit || outcome.Centres.Length <= limit)
            return outcome;

        var budget = new BudgetPlanner<TKind>(grid, limit, own);
        Block<Position> chosen = budget.Greedy.Optimise(tiles);
        if (job.Options.Method != TilingMethod.Search || outer is null)
            return outcome with { Centres = cover.Centred(chosen), IsPartial = true };

        chosen = budget.Greedy.Better(chosen, budget.Greedy.Optimise(outcome.Centres));
        (chosen, long leastLoss) = budget.Search(chosen, outer.Value);
        return outcome with { Centres = chosen, IsPartial = true, LeastLoss = maker.LeastWeight(leastLoss) };
    }

    private Outcome Search(
        in ObjectGrid<TKind> grid,
        in ObjectGrid<TKind> outer,
        Hulls<TKind>? hulls,
        Block<Position> start,
        in Job search)
    {
        (Block<Position> found, int bound, Block<WeightedPoint> proof) =
            new ObjectSearch<TKind>(grid, outer, hulls, search).Run(start.Length);
        Block<Position> tiles = start;
        if (job.Options.Method == TilingMethod.Search && start.Length > bound)
        {
            // Where a tile holds too many objects to list its placements, they lie as dense as tissue, and sweeps do
            // well.
            var cover = new ObjectCover<TKind>(grid, job.Arena, search.Stop);
            if (found.Length > 0 && hulls is { } exact)
            {
                tiles = exact.Centred(found, job.Arena) is { Length: > 0 } centred ? Fewer(start, centred) : start;
            }
            else if (found.Length > 0)
            {
                tiles = Fewer(start, cover.Swept(found, sweeps: 0));
            }
            else if (!search.Stop.IsRaised)
            {
                tiles = Fewer(
                    start,
                    cover.Swept(job.Arena.Copy(start), grid.Count <= MostForThorough ? SearchSweeps : ThoroughSweeps));
            }
        }

        proof = job.Options.StrongBound ? proof : default;
        return new Outcome { Centres = tiles, LowerBound = bound, Certificate = proof };
    }

    private static Block<Position> Fewer(Block<Position> one, Block<Position> other) =>
        other.Length < one.Length ? other : one;

    /// <summary>
    /// A start for circles: the fast cover of the objects' middles, which knows the honeycomb, by a smaller tile.
    /// </summary>
    private Block<Position> FromPoints(in ObjectGrid<TKind> grid)
    {
        Block<double> x = job.Arena.Allocate<double>(grid.Count), y = job.Arena.Allocate<double>(grid.Count);
        Block<double> radii = job.Arena.Allocate<double>(grid.Count);
        for (int i = 0; i < grid.Count; i++)
        {
            (x[i], y[i]) = grid[i].Middle;
            radii[i] = grid[i].Radius;
        }

        radii.Span.Sort();
        double diameter = 2 * radii[grid.Count / LargestPart];
        if (diameter < inside.Width / LargestPart)
            return default;

        Job points = job with { Options = new TilingOptions { Method = TilingMethod.Fast } };
        return solver.Solve(Specimen.FromPoints(x.Span, y.Span), TileShape.Circle(diameter), points).Centres;
    }

    private Outcome WithAreas(in Outcome whole, scoped in Specimen areas)
    {
        TilingOptions options = job.Options with
        {
            Done = (Position[])[.. job.Options.Done.Span, .. whole.Centres.Span],
            MaxTiles = job.Options.MaxTiles - whole.Centres.Length,
            StrongBound = false,
            Progress = null,
        };
        Outcome rest = solver.Solve(areas, tile, job with { Options = options });
        Block<Position> centres = job.Arena.Allocate<Position>((long)whole.Centres.Length + rest.Centres.Length);
        whole.Centres.Span.CopyTo(centres.Span);
        rest.Centres.Span.CopyTo(centres.Span[whole.Centres.Length..]);

        // The areas' bound holds only if no choice was made before it, and it has no place in a certificate of objects.
        bool isBoundOfAll = whole.Centres.Length == 0 && !job.Options.StrongBound;
        int bound = isBoundOfAll ? rest.LowerBound : whole.LowerBound;
        return whole with { Centres = centres, IsPartial = rest.IsPartial, LowerBound = bound };
    }
}
