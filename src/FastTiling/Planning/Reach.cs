using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Shapes;

namespace FastTiling.Planning;

/// <summary>Refuses, before any solving, specimen that no tile within the travel limits reaches.</summary>
internal readonly struct Reach<TShape>(TravelLimits limits, TileShape tile, Calibration map)
    where TShape : struct, IShape
{
    /// <summary>A fifth of coverage's tolerance, which lets specimen lie exactly at the edge.</summary>
    private const double Half = 0.5 + 2e-7;

    public unsafe void Require(in PointSource points)
    {
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            PointChunk chunk = points.Read(start, scratch);
            for (int i = 0; i < chunk.Length; i++)
                Require(chunk.X[i], chunk.Y[i]);
        }
    }

    /// <summary>
    /// What is in reach is convex, so the corners of the runs decide. A pixel in a done tile need not be.
    /// </summary>
    public void Require(in BitRaster pixels, scoped in DoneTiles<TShape> done)
    {
        for (int row = 0; row < pixels.Height; row++)
        {
            foreach ((int start, int end) in new RowRuns(pixels, row, row))
            {
                if (FirstOut(start, end, row) is null)
                    continue;
                for (int x = start; x < end; x++)
                {
                    if (FirstOut(x, x + 1, row) is { } corner
                        && !done.Hold(
                            OnStage(x, row), OnStage(x + 1, row), OnStage(x, row + 1), OnStage(x + 1, row + 1)))
                    {
                        throw new OutOfReachException(corner, map.ToStage(corner));
                    }
                }
            }
        }
    }

    private Position OnStage(double x, double y) => map.ToStage(new Position(x, y));

    private Position? FirstOut(int start, int end, int row)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            var place = new Position(corner % 2 == 0 ? start : end, row + (corner / 2));
            if (!IsInReach(map.ToStage(place)))
                return place;
        }

        return null;
    }

    private void Require(double x, double y)
    {
        if (!IsInReach(OnStage(x, y)))
            throw new OutOfReachException(new Position(x, y), OnStage(x, y));
    }

    private bool IsInReach(Position stage)
    {
        Position nearest = limits.Clamp(stage);
        return TShape.Reaches(
            Math.Abs(stage.X - nearest.X) / tile.Width, Math.Abs(stage.Y - nearest.Y) / tile.Height, Half);
    }
}
