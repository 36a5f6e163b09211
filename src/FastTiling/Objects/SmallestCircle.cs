using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The smallest circle around points, in doubles. It keeps the two or three points that fix the circle, and adds the
/// farthest one until none is outside. An outline's order, which is the worst for the incremental method, costs
/// nothing.
/// </summary>
internal static class SmallestCircle
{
    private const int MostRounds = 64;

    /// <summary>A point this much beyond the radius, in squares, is on the circle.</summary>
    private const double OnCircle = 1 + 1e-12;

    public static Position CentreOf(Block<Position> points)
    {
        Span<Position> support = [points[0], points[0], points[0], points[0]];
        Position centre = points[0];
        for (int round = 0; round < MostRounds; round++)
        {
            Position farthest = Farthest(points.Span, centre);
            if (Squared(farthest, centre) <= OnCircle * Squared(Farthest(support, centre), centre))
                break;
            support[3] = farthest;
            centre = Enclose(support);
        }

        return centre;
    }

    /// <summary>
    /// The circle through the last of four points and one or two others, which it moves to the front.
    /// </summary>
    private static Position Enclose(Span<Position> four)
    {
        (Position Centre, Position One, Position Other) best = (four[3], four[0], four[1]);
        double least = double.PositiveInfinity;
        for (int i = 0; i < 3; i++)
        {
            for (int j = i; j < 3; j++)
            {
                Position centre = i == j
                    ? new Position((four[3].X + four[i].X) / 2, (four[3].Y + four[i].Y) / 2)
                    : Through(four[3], four[i], four[j]);
                double radius = Squared(Farthest(four, centre), centre);
                if (radius < least)
                {
                    least = radius;
                    best = (centre, four[i], four[j]);
                }
            }
        }

        four[0] = best.One;
        four[1] = best.Other;
        four[2] = four[3];
        return best.Centre;
    }

    /// <summary>Not finite if the points lie on a line.</summary>
    private static Position Through(Position a, Position b, Position c)
    {
        (double bx, double by) = (b.X - a.X, b.Y - a.Y);
        (double cx, double cy) = (c.X - a.X, c.Y - a.Y);
        double twice = 2 * ((bx * cy) - (by * cx)), toB = Squared(a, b), toC = Squared(a, c);
        return new Position(a.X + (((cy * toB) - (by * toC)) / twice), a.Y + (((bx * toC) - (cx * toB)) / twice));
    }

    private static Position Farthest(ReadOnlySpan<Position> points, Position from)
    {
        Position farthest = points[0];
        foreach (Position point in points)
            farthest = Squared(point, from) > Squared(farthest, from) ? point : farthest;
        return farthest;
    }

    private static double Squared(Position a, Position b) => ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));
}
