using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling;

/// <summary>One solve, from the caller's specimen to demand on a lattice, to tiles, to centres.</summary>
internal unsafe ref struct Pipeline(TileShape tile, TilingOptions options, Arena arena)
{
    public Block<Position> Centres { get; private set; }

    public long Points { get; private set; }

    public void Run(scoped in Specimen specimen)
    {
        if (specimen.Kind == SpecimenKind.Points)
        {
            fixed (double* x = specimen.X, y = specimen.Y)
                CoverPoints(new PointSource(new Block<double>(x, specimen.X.Length), new Block<double>(y, specimen.Y.Length)));
        }
        else if (specimen.Kind == SpecimenKind.IntegerPoints)
        {
            fixed (int* x = specimen.IntegerX, y = specimen.IntegerY)
                CoverPoints(new PointSource(new Block<int>(x, specimen.IntegerX.Length), new Block<int>(y, specimen.IntegerY.Length)));
        }
        else if (specimen.Width > 0 && specimen.Rows.Height > 0)
        {
            (BitRaster pixels, Points) = MaskPacker.Pack(specimen, arena);
            if (Points > 0)
                Cover(MaskLattice.Build(pixels, Points, tile, arena));
        }
    }

    private void CoverPoints(PointSource points)
    {
        Points = points.Count;
        if (Points > Limits.Points)
            throw Limits.Exceeded("The number of points", Points, Limits.Points);
        if (Points == 0)
            return;
        var survey = PointSurvey.Of(points);
        if (PointRaster.Suits(survey, points.Count, tile))
            Cover(PointRaster.Build(points, survey, tile, arena));
        else
            Cover(PointLattice.Build(points, survey, tile, arena));
    }

    private void Cover<TDemand>((TDemand Demand, Lattice Lattice) problem)
        where TDemand : struct, IDemand
    {
        Footprint footprint = problem.Lattice.Footprint;
        Block<Spot> tiles = footprint.IsCircle
            ? PaperHeuristics.Run(options.Method, ref problem.Demand, new CircleShape(footprint), arena)
            : PaperHeuristics.Run(options.Method, ref problem.Demand, new RectangleShape(footprint), arena);
        Centres = arena.Allocate<Position>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
            Centres[i] = problem.Lattice.CentreOf(tiles[i]);
    }
}
