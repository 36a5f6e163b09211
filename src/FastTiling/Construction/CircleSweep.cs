using System.Numerics;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Construction;

/// <summary>The improvement sweep with the true circle: each slides back to take in what was left behind, then ahead as far as its demand lets it.</summary>
internal static unsafe class CircleSweep
{
    /// <summary>Sweeps tiles that are in the orientation's order. Returns how many it wrote, or 0 if it gave up.</summary>
    public static int Sweep<TDemand>(ref TDemand demand, in Footprint circle, Orientation orientation, Block<Spot> order, Block<Spot> swept, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        using Arena.Scope scope = arena.BeginScope();
        var outline = new Outline(arena);
        (bool xFirst, bool rightward, bool upward) = orientation.Directions();
        (Vector2 alongX, Vector2 alongY) = (new(rightward ? 1 : -1, 0), new(0, upward ? 1 : -1));
        (Vector2 ahead, Vector2 along) = xFirst ? (alongX, alongY) : (alongY, alongX);
        int count = 0;
        foreach (Spot tile in order)
        {
            Disc disc = circle.DiscAt(tile);
            bool isTraced = demand.Trace(disc, ref outline);
            if (outline.Count == 0)
                continue;
            if (isTraced)
            {
                Disc back = Slide(disc, -ahead, outline, circle.CellReach);
                back = Slide(back, -(ahead + along) * 0.70710677f, outline, circle.CellReach);
                if (back == disc || demand.Trace(back, ref outline))
                {
                    disc = Slide(back, ahead, outline, circle.CellReach);
                    for (int k = 0; k < 2; k++)
                    {
                        // Sideways, then ahead and a little back: the zigzag works into the corner that one slide cannot reach.
                        disc = Slide(disc, along, outline, circle.CellReach);
                        disc = Slide(disc, (ahead * 0.92387953f) - (along * 0.38268343f), outline, circle.CellReach);
                    }
                }
            }

            swept[count++] = circle.CentredOn(disc.X, disc.Y);
            demand.Cover(disc);

            // The slides are computed in floats; the demand itself has the last word.
            if (stop.IsRaisedAt(count) || !demand.Bounds(circle.DiscAt(tile)).IsEmpty)
                return 0;
        }

        return count;
    }

    /// <summary>Moves a circle along a unit vector until a point of the outline, or a corner of its cell, is about to leave it.</summary>
    private static Disc Slide(in Disc disc, Vector2 direction, in Outline outline, long cellReach)
    {
        Vector<float> centreX = new(disc.X - outline.Origin.X), centreY = new(disc.Y - outline.Origin.Y);
        float radius = disc.Radius * (1 - 3e-6f);
        Vector<float> squared = new(radius * radius), least = new(2 * radius);
        for (int corner = 0; corner < (cellReach == 0 ? 1 : 4); corner++)
        {
            Vector<float> x0 = centreX + new Vector<float>(corner % 2 == 0 ? cellReach : -cellReach), y0 = centreY + new Vector<float>(corner < 2 ? cellReach : -cellReach);
            for (int i = 0; i < outline.Count; i += Lanes.Count)
            {
                Vector<float> x = Vector.Load(outline.X.Start + i) - x0, y = Vector.Load(outline.Y.Start + i) - y0;
                Vector<float> aside = (x * direction.Y) - (y * direction.X);
                Vector<float> exit = (x * direction.X) + (y * direction.Y) + Vector.SquareRoot(Vector.MaxNative(squared - (aside * aside), Vector<float>.Zero));
                least = Vector.MinNative(least, exit);
            }
        }

        float distance = least[0];
        for (int lane = 1; lane < Lanes.Count; lane++)
            distance = float.MinNative(distance, least[lane]);
        distance = float.MaxNative(distance, 0);
        return disc with { X = disc.X + (long)(distance * direction.X), Y = disc.Y + (long)(distance * direction.Y) };
    }
}
