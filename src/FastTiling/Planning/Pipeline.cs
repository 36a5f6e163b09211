using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Demand.Polygons;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>One solve, from the caller's specimen to demand on a lattice, to tiles, to centres on the stage.</summary>
internal readonly unsafe ref struct Pipeline<TShape>(TileShape tile, Job job, Func<Footprint, TShape> makeShape)
    where TShape : struct, IShape
{
    /// <summary>The share of a tile by which a centre may be moved without a look at what it covers.</summary>
    private const double Negligible = 4e-7;

    /// <summary>The tile that the algorithms see. They know nothing of margin, overlap or calibration.</summary>
    private readonly TileShape core = job.Options.InsideOverlap(tile);

    private readonly Reach<TShape>? reach = job.Options.Limits is { } limits
        ? new Reach<TShape>(limits, job.Options.InsideMargin(tile), job.Options.Calibration)
        : null;

    public Outcome Run(scoped in Specimen specimen)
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
            var points = new PointSource(new Block<double>(x, specimen.X.Length), new Block<double>(y, specimen.Y.Length));
            return specimen.Kind == Specimen.Form.Points ? CoverPoints(points) : CoverPolygons(specimen, points);
        }
    }

    private Outcome CoverMask(scoped in Specimen mask)
    {
        if (mask.Width == 0 || mask.Rows.Height == 0)
            return default;

        (BitRaster pixels, long count) = MaskPacker.Pack(mask, job.Crew);
        reach?.Require(pixels);
        return count == 0 ? default : Cover(MaskLattice.Build<TShape>(pixels, count, core, job.Options, job.Arena), count);
    }

    private Outcome CoverPolygons(scoped in Specimen polygons, PointSource vertices) => Survey(vertices) is null
        ? default
        : Cover(PolygonLattice.Build<TShape>(polygons, core, job.Options, job.Arena), vertices.Count);

    private Outcome CoverPoints(PointSource points)
    {
        if (Survey(points) is not { } survey)
            return default;

        // A raster would count copies of a point once, which matters when some must be left out.
        Calibration map = job.Options.Calibration;
        return job.Options.MaxTiles is null && map == default && PointRaster.Suits<TShape>(survey, points.Count, core)
            ? Cover(PointRaster.Build<TShape>(points, survey, core, job.Arena), points.Count)
            : Cover(PointLattice.Build<TShape>(points, survey, core, map, job.Crew), points.Count);
    }

    /// <summary>Checks points or vertices. Null if there are none.</summary>
    private PointSurvey? Survey(scoped in PointSource points)
    {
        if (points.Count > SizeLimits.Points)
            throw SizeLimits.Exceeded("The number of points", points.Count, SizeLimits.Points);
        if (points.Count == 0)
            return null;

        var survey = PointSurvey.Of(points, job.Crew);
        reach?.Require(points);
        return survey;
    }

    private Outcome Cover<TDemand>((TDemand Demand, Lattice Lattice) problem, long points)
        where TDemand : unmanaged, IDemand
    {
        Lattice lattice = problem.Lattice;
        Placement placement = new Planner<TDemand, TShape>(ref problem.Demand, makeShape(lattice.Footprint), lattice, job).Place();
        Block<Position> centres = job.Arena.Allocate<Position>(placement.Tiles.Length);
        for (int i = 0; i < centres.Length; i++)
        {
            Position centre = lattice.CentreOf(placement.Tiles[i]);
            centres[i] = job.Options.Limits?.Clamp(centre) ?? centre;

            // Confined tiles are inside the limits already, unless doubles are too coarse here to have put them there.
            double moved = Math.Abs(centres[i].X - centre.X) + Math.Abs(centres[i].Y - centre.Y);
            if (!TShape.FillsItsBox && !placement.IsPartial && moved > Negligible * core.Width)
                throw new OutOfReachException(job.Options.Calibration.ToInput(centre), centre);
        }

        return new Outcome(centres, points, placement);
    }
}
