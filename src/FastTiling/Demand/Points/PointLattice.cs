using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>Puts points on a lattice on which the tile's inner rectangle is 2^22 units across.</summary>
/// <remarks>
/// A unit is 2.4e-7 of a tile. Rounding moves a point by half a unit, and the tile is given one more so
/// that an exact fit survives it: together well inside the 1e-6 that coverage allows.
/// </remarks>
internal static class PointLattice
{
    public const int TileShift = 22;

    private const long Side = 1L << TileShift;

    // With rows at their coarsest, a grid over more tiles than this has more buckets than points.
    private const double SparseTilesPerPoint = 8;

    // A table of up to so many columns takes about as much memory as the points.
    private const double ColumnsPerPoint = 4;
    private const double SpareColumns = 1024;

    /// <summary>Points beyond <paramref name="within"/> count as lying on its border.</summary>
    public static (PointDemand Demand, Lattice Lattice) Build<TShape>(
        PointSource points,
        PointSurvey survey,
        TileShape tile,
        in Calibration map,
        Crew crew,
        TravelLimits? within = null)
        where TShape : struct, IShape
    {
        Arena arena = crew.Arena;
        PointSource original = points;
        (Block<double> X, Block<double> Y) copy = default;
        if (map != default || within is not null)
        {
            copy = OnStage(points, map, arena);
            for (int i = 0; i < points.Count && within is { } box; i++)
                (copy.X[i], copy.Y[i]) = box.Clamp(new Position(copy.X[i], copy.Y[i]));
            points = new PointSource(copy.X, copy.Y);
            survey = PointSurvey.Of(points, crew);
        }

        double inscribed = TShape.InnerShare;
        (double width, double height) = (tile.Width * inscribed, tile.Height * inscribed);
        GapMap gapsX = default, gapsY = default;

        // A sparse grid is slow to sort and to search, and an outlier is its usual cause.
        bool wouldBeSparse = points.IsLarge
            && (survey.MaxX
            - survey.MinX) / width * ((survey.MaxY - survey.MinY) / height) > SparseTilesPerPoint * points.Count;
        if (wouldBeSparse || IsTooWide(survey.MinX, survey.MaxX, width, points.Count)
            || IsTooWide(survey.MinY, survey.MaxY, height, points.Count))
        {
            (Block<double> closedX, Block<double> closedY) = copy.X.Length > 0 ? copy : OnStage(points, default, arena);
            gapsX = GapMap.Close(closedX, tile.Width, width, TShape.Rounding, arena);
            gapsY = GapMap.Close(closedY, tile.Height, height, TShape.Rounding, arena);
            points = new PointSource(closedX, closedY);
            survey = PointSurvey.Of(points, crew);
            double tilesAcross = Math.Max(survey.MaxX / width, survey.MaxY / height);
            if (tilesAcross > SizeLimits.ExactTiles)
            {
                throw SizeLimits.Exceeded(
                    "The number of occupied tile widths along one axis",
                    Math.Ceiling(tilesAcross),
                    SizeLimits.ExactTiles);
            }
        }

        Quantiser x = new(survey.MinX, Side / width), y = new(survey.MinY, Side / height);
        var extent = new Box(0, 0, x.Round(survey.MaxX), y.Round(survey.MaxY));
        LatticeAxis axisX = new(survey.MinX, width / Side) { Gaps = gapsX };
        LatticeAxis axisY = new(survey.MinY, height / Side) { Gaps = gapsY };
        Footprint footprint = TShape.OnPoints(Side) with { Slack = 1 };
        var samples = new Samples
        {
            Rounded = new RoundedPoints(original, points, x, y),
            IsDistorted = gapsX.Distorts || gapsY.Distorts,
        };
        return (new PointDemand(BucketSorter.Sort(points, x, y, extent, crew), extent),
            Lattice.Of<TShape>(footprint, axisX, axisY, width, height, samples));
    }

    /// <summary>
    /// Whether a table of the columns would outweigh the points, or doubles are too coarse this far out.
    /// </summary>
    private static bool IsTooWide(double min, double max, double side, int count) =>
        (max - min) / side > Math.Min((ColumnsPerPoint * count) + SpareColumns, SizeLimits.ExactTiles)
            || Math.Max(-min, max) / side > SizeLimits.ExactTiles;

    private static unsafe (Block<double> X, Block<double> Y) OnStage(
        in PointSource points, in Calibration map, Arena arena)
    {
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        Block<double> x = arena.Allocate<double>(points.Count), y = arena.Allocate<double>(points.Count);
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            PointChunk chunk = points.Read(start, scratch);
            for (int i = 0; i < chunk.Length; i++)
                (x[start + i], y[start + i]) = map.ToStage(new Position(chunk.X[i], chunk.Y[i]));
        }

        return (x, y);
    }
}
