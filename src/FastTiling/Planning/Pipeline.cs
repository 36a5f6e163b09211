using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Demand.Polygons;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>One solve, from the caller's specimen to demand on a lattice, to tiles, to centres.</summary>
internal unsafe ref struct Pipeline(TileShape tile, Job job)
{
    private readonly Arena arena = job.Arena;

    /// <summary>The tile that the algorithms see. They know nothing of margin, overlap or calibration.</summary>
    private readonly TileShape core = job.Options.InsideOverlap(tile);

    private readonly Reach? reach = job.Options.Limits is { } limits ? new Reach(limits, job.Options.InsideMargin(tile), job.Options.Calibration) : null;

    public Block<Position> Centres { get; private set; }

    public long Points { get; private set; }

    public int LowerBound { get; private set; }

    public Block<WeightedPoint> Certificate { get; private set; }

    public bool IsPartial { get; private set; }

    public void Run(scoped in Specimen specimen)
    {
        if (specimen.Kind is Specimen.Form.Points or Specimen.Form.Polygons)
        {
            fixed (double* x = specimen.X, y = specimen.Y)
            {
                var points = new PointSource(new Block<double>(x, specimen.X.Length), new Block<double>(y, specimen.Y.Length));
                if (specimen.Kind == Specimen.Form.Points)
                    CoverPoints(points);
                else if (Survey(points) is not null)
                    Cover(PolygonLattice.Build(specimen, core, job.Options, arena));
            }
        }
        else if (specimen.Kind == Specimen.Form.IntegerPoints)
        {
            fixed (int* x = specimen.IntegerX, y = specimen.IntegerY)
                CoverPoints(new PointSource(new Block<int>(x, specimen.IntegerX.Length), new Block<int>(y, specimen.IntegerY.Length)));
        }
        else if (specimen.Width > 0 && specimen.Rows.Height > 0)
        {
            (BitRaster pixels, Points) = MaskPacker.Pack(specimen, job.Crew);
            reach?.Require(pixels);
            if (Points > 0)
                Cover(MaskLattice.Build(pixels, Points, core, job.Options, arena));
        }
    }

    /// <summary>Counts and checks points or vertices. Null if there are none.</summary>
    private PointSurvey? Survey(scoped in PointSource points)
    {
        Points = points.Count;
        if (Points > SizeLimits.Points)
            throw SizeLimits.Exceeded("The number of points", Points, SizeLimits.Points);
        if (Points == 0)
            return null;
        var survey = PointSurvey.Of(points, job.Crew);
        reach?.Require(points);
        return survey;
    }

    private void CoverPoints(PointSource points)
    {
        if (Survey(points) is not { } survey)
            return;

        // A raster would count copies of a point once, which matters when some must be left out.
        if (job.Options.MaxTiles is null && job.Options.Calibration == default && PointRaster.Suits(survey, points.Count, core))
            Cover(PointRaster.Build(points, survey, core, arena));
        else
            Cover(PointLattice.Build(points, survey, core, job.Options.Calibration, job.Crew));
    }

    private void Cover<TDemand>((TDemand Demand, Lattice Lattice) problem)
        where TDemand : unmanaged, IDemand
    {
        Footprint footprint = problem.Lattice.Footprint;
        if (footprint.IsCircle)
            Cover(ref problem.Demand, new CircleShape(footprint), problem.Lattice);
        else
            Cover(ref problem.Demand, new RectangleShape(footprint), problem.Lattice);
    }

    private void Cover<TDemand, TShape>(scoped ref TDemand demand, TShape shape, scoped in Lattice lattice)
        where TDemand : unmanaged, IDemand
        where TShape : struct, IShape
    {
        var planner = new Planner<TDemand, TShape>(ref demand, shape, lattice, job);
        Block<Spot> tiles = planner.Place();
        (Centres, LowerBound, Certificate) = (arena.Allocate<Position>(tiles.Length), planner.LowerBound, planner.Certificate);
        IsPartial = planner.IsPartial;
        for (int i = 0; i < tiles.Length; i++)
        {
            Position centre = lattice.CentreOf(tiles[i]);
            Centres[i] = job.Options.Limits?.Clamp(centre) ?? centre;

            // Circles are inside the limits already, unless doubles are too coarse here to have put them there.
            if (TShape.IsCircle && !IsPartial && Math.Abs(Centres[i].X - centre.X) + Math.Abs(Centres[i].Y - centre.Y) > 4e-7 * core.Width)
                throw Reach.Unreachable(job.Options.Calibration.ToInput(centre), centre);
        }
    }
}
