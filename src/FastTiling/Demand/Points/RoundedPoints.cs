using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Points;

/// <summary>The caller's points, and how they were rounded onto the lattice.</summary>
/// <param name="Original">The points as given.</param>
/// <param name="Closed">The same points with wide gaps closed.</param>
/// <param name="X">Rounds a closed x.</param>
/// <param name="Y">Rounds a closed y.</param>
internal readonly record struct RoundedPoints(PointSource Original, PointSource Closed, Quantiser X, Quantiser Y)
{
    /// <summary>Finds for each lattice point the least of the caller's points that round to it.</summary>
    public unsafe void Locate(Block<Spot> spots, Block<Position> positions, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        Block<Box> boxes = arena.Allocate<Box>(spots.Length);
        for (int i = 0; i < spots.Length; i++)
        {
            boxes[i] = Box.At(spots[i]);
            positions[i] = new Position(double.PositiveInfinity, 0);
        }

        var index = new BoxIndex(boxes, 0, 0, arena);
        double* scratch = stackalloc double[4 * PointSource.ChunkLength];
        for (int start = 0; start < Original.Count; start += PointSource.ChunkLength)
        {
            PointChunk original = Original.Read(start, scratch);
            PointChunk closed = Closed.Read(start, scratch + (2 * PointSource.ChunkLength));
            for (int i = 0; i < original.Length; i++)
            {
                foreach (int found in index.Touching(Box.At(new Spot(X.Round(closed.X[i]), Y.Round(closed.Y[i])))))
                {
                    if ((original.X[i], original.Y[i]).CompareTo((positions[found].X, positions[found].Y)) < 0)
                        positions[found] = new Position(original.X[i] + 0.0, original.Y[i] + 0.0);
                }
            }
        }
    }
}
