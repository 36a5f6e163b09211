using System.Numerics;

namespace FastTiling.Geometry;

/// <summary>
/// The smallest circle around an outline, by Elzinga and Hearn's method: keep taking in the farthest point.
/// </summary>
internal static unsafe class EnclosingCircle
{
    private const int MostSteps = 16;

    public static Spot CentreOf(in Outline outline)
    {
        // Up to three points that fix the circle, then the newcomer.
        Span<Position> support = stackalloc Position[4];
        support.Fill(Farthest(outline, default));
        Position centre = support[0];
        for (int step = 0; step < MostSteps; step++)
        {
            Position far = Farthest(outline, centre);
            if (Squared(centre, far) <= Squared(centre, support[0]) * (1 + 1e-6))
                break;
            support[3] = far;
            double least = double.MaxValue;
            Position first = far;
            Position second = far;
            for (int i = 0; i < 3; i++)
            {
                for (int j = i; j < 3; j++)
                {
                    Position candidate = Through(far, support[i], support[j]);
                    double reach = 0;
                    foreach (Position point in support)
                        reach = Math.Max(reach, Squared(candidate, point));
                    if (reach < least)
                    {
                        least = reach;
                        centre = candidate;
                        first = support[i];
                        second = support[j];
                    }
                }
            }

            (support[0], support[1], support[2]) = (far, first, second);
        }

        return new Spot(outline.Origin.X + (long)Math.Round(centre.X), outline.Origin.Y + (long)Math.Round(centre.Y));
    }

    private static Position Farthest(in Outline outline, Position from)
    {
        for (int i = 0; i < outline.Count; i += Lanes.Count)
        {
            Vector<float> dx = Vector.Load(outline.X.Start + i) - new Vector<float>((float)from.X);
            Vector<float> dy = Vector.Load(outline.Y.Start + i) - new Vector<float>((float)from.Y);
            ((dx * dx) + (dy * dy)).Store(outline.Scores.Start + i);
        }

        int best = outline.Best();
        return new Position(outline.X[best], outline.Y[best]);
    }

    /// <summary>
    /// The centre of the circle through three points; if they are in line, the middle of the first two.
    /// </summary>
    private static Position Through(Position a, Position b, Position c)
    {
        double bx = b.X - a.X;
        double by = b.Y - a.Y;
        double cx = c.X - a.X;
        double cy = c.Y - a.Y;
        double twice = 2 * ((bx * cy) - (by * cx));
        double toB = Squared(a, b);
        double toC = Squared(a, c);
        return twice == 0
            ? new(a.X + (bx / 2), a.Y + (by / 2))
            : new(a.X + (((cy * toB) - (by * toC)) / twice), a.Y + (((bx * toC) - (cx * toB)) / twice));
    }

    private static double Squared(Position a, Position b) => ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));
}
