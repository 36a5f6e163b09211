using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>The tiles that are already taken, for asking which places on the stage they hold.</summary>
internal readonly ref struct DoneTiles<TShape>(ReadOnlySpan<Position> centres, TileShape tile, Arena arena)
    where TShape : struct, IShape
{
    /// <summary>Half a tile, and all but a trace of coverage's tolerance.</summary>
    private const double Half = 0.5 + 0.999e-6;

    private readonly ReadOnlySpan<Position> centres = centres;
    private readonly StageIndex index = new(centres, tile, arena);

    /// <summary>Whether one tile holds all these places, and so all that lies between them.</summary>
    public bool Hold(params scoped ReadOnlySpan<Position> places)
    {
        BoxIndex boxes = index.Boxes;
        foreach (int near in boxes.Touching(index.At(places[0])))
        {
            bool holds = true;
            foreach ((double x, double y) in places)
            {
                double across = Math.Abs(x - centres[near].X) / tile.Width;
                double down = Math.Abs(y - centres[near].Y) / tile.Height;
                holds &= TShape.Reaches(across, down, Half);
            }

            if (holds)
                return true;
        }

        return false;
    }

    /// <summary>
    /// A copy of the points that no tile holds, where they are or once they are moved <paramref name="within"/> a box.
    /// </summary>
    public unsafe PointSource Leave(in PointSource points, in Calibration map, TravelLimits? within)
    {
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        BlockList<double> x = arena.AllocateList<double>(points.Count), y = arena.AllocateList<double>(points.Count);
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            PointChunk chunk = points.Read(start, scratch);
            for (int i = 0; i < chunk.Length; i++)
            {
                Position stage = map.ToStage(new Position(chunk.X[i], chunk.Y[i]));
                if (Hold(within?.Clamp(stage) ?? stage))
                    continue;
                x.Add(chunk.X[i]);
                y.Add(chunk.Y[i]);
            }
        }

        return new PointSource(x.Items, y.Items);
    }
}
