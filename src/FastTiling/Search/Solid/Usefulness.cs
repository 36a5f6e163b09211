using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>Guesses how hard each circle of a cover is to spare, from the demand that it alone covers.</summary>
internal static class Usefulness
{
    /// <summary>A circle with more square radii of its own is as useful as one inside a honeycomb.</summary>
    private const double MostArea = 0.55 * Math.PI;

    /// <summary>A lone speck has little area, yet the other circles would have far to go.</summary>
    private const double PerSquaredDepth = 2;

    /// <summary>In radii beyond the other circles. It is not worth looking further.</summary>
    private const int MostDepth = 2;

    /// <summary>Writes each tile's cost, or infinity. It finds the demand all covered, and leaves it so.</summary>
    public static void Rate<TDemand, TShape>(
        Block<Spot> tiles, Block<Spot> held, Block<double> costs, ref TDemand demand, in TShape shape, Arena arena,
        StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        using Arena.Scope scope = arena.BeginScope();
        BoxIndex boxes = shape.Footprint.Index(tiles, arena);
        BoxIndex heldBoxes = shape.Footprint.Index(held, arena);
        double radius = shape.Footprint.FullWidth / 2.0 / demand.Step;
        costs.Span.Fill(double.PositiveInfinity);
        for (int i = 0; i < tiles.Length && !stop.IsRaisedAt(i); i++)
        {
            demand.Uncover(boxes[i]);
            foreach (int other in boxes.Touching(boxes[i]))
            {
                if (other != i)
                    demand.CoverWith(shape, tiles[other]);
            }

            foreach (int other in heldBoxes.Touching(boxes[i]))
                demand.CoverWith(shape, held[other]);
            double area = demand.CountUnder(shape, tiles[i]) / (radius * radius);
            if (area < MostArea)
            {
                double depth = area == 0 ? 0 : Depth(ref demand, boxes, i);
                costs[i] = area + (PerSquaredDepth * depth * depth);
            }

            demand.Cover(boxes[i]);
        }
    }

    /// <summary>How many radii the outermost uncovered cells in a tile's box lie beyond the other tiles.</summary>
    private static double Depth<TDemand>(ref TDemand demand, in BoxIndex boxes, int tile)
        where TDemand : struct, IDemand
    {
        long radius = boxes[tile].Width / 2;
        Box own = demand.Bounds(boxes[tile]);
        double furthest = 1;
        for (int side = 0; side < 4; side++)
        {
            Spot cell = demand.Extreme(own, side);
            double nearest = (1 + MostDepth) * (1 + MostDepth);
            foreach (int other in boxes.Touching(Box.At(cell).Grown(MostDepth * radius, MostDepth * radius)))
            {
                var step = new Pair(boxes[other].X0 + radius - cell.X, boxes[other].Y0 + radius - cell.Y);
                nearest = other == tile ? nearest : Math.Min(nearest, (step * (1.0 / radius)).Squared);
            }

            furthest = Math.Max(furthest, nearest);
        }

        return Math.Sqrt(furthest) - 1;
    }
}
