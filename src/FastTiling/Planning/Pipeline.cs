using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Demand.Polygons;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>One solve, from the caller's specimen to demand on a lattice, to tiles, to centres on the stage.</summary>
internal readonly unsafe ref struct Pipeline<TShape>(TileShape tile, Job job, Func<Footprint, Box, TShape> makeShape)
    where TShape : struct, IShape
{
    // The share of the time left that is kept for the problem without the overlap, for the cheap and the strong bound.
    private const double PlainShare = 0.1, StrongPlainShare = 0.4;

    /// <summary>That problem gets no bound in less than this many times the setting up of a lattice.</summary>
    private const double LeastSetups = 3;

    /// <summary>The tile that the algorithms see. They know nothing of margin, overlap or calibration.</summary>
    private readonly TileShape core = job.Options.InsideOverlap(tile);

    public Outcome Solve(scoped in Specimen specimen)
    {
        Outcome outcome = Run(specimen);
        bool isOptimal = outcome.Centres.Length == outcome.LowerBound && !outcome.IsPartial;
        StopSignal stop = job.StopBeforeRoute(outcome.Centres.Length);
        return HasPlainPass(specimen.Kind) && outcome.Claims.Groups.Length > 0 && !isOptimal
            && !stop.IsRaised && stop.SecondsLeft > LeastSetups * outcome.SetupSeconds
            ? WithPlainPass(specimen, outcome)
            : outcome;
    }

    private bool HasPlainPass(Specimen.Form kind) =>
        kind is not (Specimen.Form.Points or Specimen.Form.IntegerPoints)
        && job.Options.OverlapX + job.Options.OverlapY > 0
        && (job.Options.Method == TilingMethod.Search || job.Options.StrongBound);

    /// <summary>Solves again without the overlap, for the sake of <see cref="WholeTileMerge"/>.</summary>
    private Outcome WithPlainPass(scoped in Specimen specimen, in Outcome outcome)
    {
        TilingOptions options = job.Options with
        {
            Method = TilingMethod.Search,
            OverlapX = 0,
            OverlapY = 0,
            MaxTiles = null,
            RefuseOver = null,
            Progress = null,
        };
        Outcome plain;
        try
        {
            plain =
                new Pipeline<TShape>(tile, job with { Options = options, IsForBound = true }, makeShape).Run(specimen);
        }
        catch (ArgumentException)
        {
            // Its raster is another, and may pass a limit that the plan's own did not. The plan stands without it.
            return outcome;
        }

        // Done tiles serve a patch's middle and a plain point in different places, so no clusters can be told apart.
        bool hasDone = !options.Done.IsEmpty;
        var merge = new WholeTileMerge(outcome, plain, options.InsideMargin(tile), isOne: hasDone, job.Arena);
        return plain.Claims.Groups.Length == 0 ? outcome : outcome with
        {
            Centres = hasDone || job.Options.Method != TilingMethod.Search ? outcome.Centres : merge.Centres(),
            LowerBound = merge.LowerBound(),
            Certificate = merge.Certificate(),
        };
    }

    private Outcome Run(scoped in Specimen specimen)
    {
        if (specimen.Kind is Specimen.Form.ByteMask or Specimen.Form.PackedMask)
            return CoverMask(specimen);

        if (specimen.Kind == Specimen.Form.IntegerPoints)
        {
            int count = specimen.IntegerX.Length;
            fixed (int* x = specimen.IntegerX, y = specimen.IntegerY)
                return CoverPoints(new PointSource(new Block<int>(x, count), new Block<int>(y, count)));
        }

        fixed (double* x = specimen.X, y = specimen.Y)
        {
            var points =
                new PointSource(new Block<double>(x, specimen.X.Length), new Block<double>(y, specimen.Y.Length));
            return specimen.Kind == Specimen.Form.Points ? CoverPoints(points) : CoverPolygons(specimen, points);
        }
    }

    private Outcome CoverMask(scoped in Specimen mask)
    {
        if (mask.Width == 0 || mask.Rows.Height == 0)
            return default;

        (BitRaster pixels, long count) = MaskPacker.Pack(mask, job.Crew);
        TileCeiling.RequireArea(count, tile, job.Options);
        ReachOf(job.Options.InsideMargin(tile))?.Require(pixels, DoneWith(job.Options.InsideMargin(tile)));
        return count > 0 && MaskLattice.Build<TShape>(pixels, count, tile, job.Options, job.Arena) is { } problem
            ? Cover(problem, mask.Kind, count)
            : new Outcome(count);
    }

    private Outcome CoverPolygons(scoped in Specimen polygons, PointSource vertices)
    {
        if (Survey(vertices) is null)
            return default;

        TileCeiling.RequireArea(polygons, tile, job.Options, job.Arena);
        ReachOf(job.Options.InsideMargin(tile))?.Require(vertices);
        return PolygonLattice.Build<TShape>(polygons, tile, job.Options, job.Arena) is { } problem
            ? Cover(problem, polygons.Kind, vertices.Count)
            : new Outcome(vertices.Count);
    }

    private Outcome CoverPoints(PointSource all)
    {
        Calibration map = job.Options.Calibration;
        PointSurvey? surveyed = Survey(all);
        PointSource points = job.Options.Done.IsEmpty ? all : DoneWith(core).Leave(all, map, within: null);
        ReachOf(TShape.FillsItsBox ? job.Options.InsideMargin(tile) : core)?.Require(points);

        // A rectangle that a limit stops cannot take a point half the overlap inside; it need only go up to the limit.
        TravelLimits? within = TShape.FillsItsBox && job.Options.OverlapX + job.Options.OverlapY > 0
            ? job.Options.Limits?.Grown(core.Width / 2, core.Height / 2)
            : null;
        if (!job.Options.Done.IsEmpty)
        {
            points = within is null ? points : DoneWith(core).Leave(points, map, within);
            surveyed = Survey(points);
        }

        if (surveyed is not { } survey)
            return new Outcome(all.Count);

        // A raster would count copies of a point once, which matters when some must be left out.
        bool isPlain = job.Options.MaxTiles is null && map == default && within is null;
        return isPlain && PointRaster.Suits<TShape>(survey, points.Count, core)
            ? Cover(PointRaster.Build<TShape>(points, survey, core, job.Arena), Specimen.Form.Points, all.Count)
            : Cover(
                PointLattice.Build<TShape>(points, survey, core, map, job.Crew, within),
                Specimen.Form.Points,
                all.Count);
    }

    /// <summary>Checks points or vertices. Null if there are none.</summary>
    private PointSurvey? Survey(scoped in PointSource points)
    {
        if (points.Count > SizeLimits.Points)
            throw SizeLimits.Exceeded("The number of points", points.Count, SizeLimits.Points);
        return points.Count == 0 ? null : PointSurvey.Of(points, job.Crew);
    }

    private Reach<TShape>? ReachOf(TileShape part) =>
        job.Options.Limits is { } limits ? new Reach<TShape>(limits, part, job.Options.Calibration) : null;

    private DoneTiles<TShape> DoneWith(TileShape part) => new(job.Options.Done.Span, part, job.Arena);

    private Outcome Cover<TDemand>((TDemand Demand, Lattice Lattice) problem, Specimen.Form kind, long points)
        where TDemand : unmanaged, IDemand
    {
        double setup = job.Seconds;
        double kept = HasPlainPass(kind)
            ? job.Stop.SecondsLeft * (job.Options.StrongBound ? StrongPlainShare : PlainShare)
            : 0;
        Job own = kept > 2 * LeastSetups * setup ? job with { Stop = job.Stop.Earlier(kept) } : job;
        Placement placement = new Planner<TDemand, TShape>(ref problem.Demand, makeShape, problem.Lattice, own).Place();

        var stage = new Staging<TShape>(problem.Lattice, job.Options, core, job.Arena);
        bool needsClaims = job.IsForBound || HasPlainPass(kind);
        return new Outcome(points)
        {
            Centres = stage.Distinct(stage.CentresOf(placement.Tiles)),
            LowerBound = placement.LowerBound,
            Certificate = placement.Certificate,
            Claims = needsClaims ? new(placement.Claims.Groups, stage.CentresOf(placement.Claims.Tiles)) : default,
            IsPartial = placement.IsPartial,
            SetupSeconds = setup,
        };
    }
}
