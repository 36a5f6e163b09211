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

    /// <summary>What is in reach is convex, so the corners of the runs decide.</summary>
    public void Require(in BitRaster pixels)
    {
        for (int row = 0; row < pixels.Height; row++)
        {
            foreach ((int start, int end) in new RowRuns(pixels, row, row))
            {
                for (int corner = 0; corner < 4; corner++)
                    Require(corner % 2 == 0 ? start : end, row + (corner / 2));
            }
        }
    }

    private void Require(double x, double y)
    {
        Position stage = map.ToStage(new Position(x, y)), nearest = limits.Clamp(stage);
        double across = Math.Abs(stage.X - nearest.X) / tile.Width;
        double down = Math.Abs(stage.Y - nearest.Y) / tile.Height;
        if (!TShape.Reaches(across, down, Half))
            throw new OutOfReachException(new Position(x, y), stage);
    }
}
