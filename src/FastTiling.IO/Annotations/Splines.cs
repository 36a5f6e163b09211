namespace FastTiling.IO.Annotations;

/// <summary>
/// The smooth curves that programs draw through a user's points. Both advance by the root of each distance.
/// </summary>
internal static class Splines
{
    // ImageJ's values: the least advance, for points that repeat, and how far it continues a closed spline.
    private const double LeastAdvance = 0.001;
    private const int Continued = 7;

    /// <summary>ImageJ's natural cubic spline.</summary>
    public static Contour Natural(Position[] points, bool isClosed)
    {
        int count = points.Length, extra = isClosed ? Math.Min(Continued, count) : 0;
        int spans = isClosed ? count : count - 1;
        Position[] nodes =
            [.. Enumerable.Range(count - extra, spans + 1 + (2 * extra)).Select(i => points[i % count])];
        double[] advances = [.. nodes.Zip(nodes.Skip(1), Advance)];
        double[] slopeX = Slopes([.. nodes.Select(node => node.X)], advances);
        double[] slopeY = Slopes([.. nodes.Select(node => node.Y)], advances);
        Position Along(int i, double by) => new(nodes[i].X + (by * slopeX[i]), nodes[i].Y + (by * slopeY[i]));

        var contour = new Contour(points[0]);
        for (int i = extra; i < extra + spans; i++)
            contour.CurveTo(Along(i, advances[i] / 3), Along(i + 1, -advances[i] / 3), nodes[i + 1]);
        return contour;
    }

    /// <summary>ASAP's closed Catmull-Rom spline, which has a corner at the last point.</summary>
    public static Contour CatmullRom(Position[] points)
    {
        int count = points.Length;
        var contour = new Contour(points[0]);
        for (int i = 0; i < count; i++)
        {
            Position from = points[i], to = points[(i + 1) % count];
            Position before = i == count - 1 ? Contour.Mix(from, to, -1) : points[(i + count - 1) % count];
            Position after = i == count - 2 ? Contour.Mix(from, to, 2) : points[(i + 2) % count];
            contour.CurveTo(Handle(before, from, to), Handle(after, to, from), to);
        }

        return contour;
    }

    private static double Advance(Position from, Position to) =>
        Math.Max(Math.Sqrt(double.Hypot(to.X - from.X, to.Y - from.Y)), LeastAdvance);

    /// <summary>The control point that follows <paramref name="at"/> on the way to the next point.</summary>
    private static Position Handle(Position previous, Position at, Position next)
    {
        double back = Advance(previous, at), ahead = Advance(at, next);
        double Coordinate(double a, double b, double c) =>
            b + (((back * back * (c - b)) + (ahead * ahead * (b - a))) / (3 * back * (back + ahead)));

        return new Position(Coordinate(previous.X, at.X, next.X), Coordinate(previous.Y, at.Y, next.Y));
    }

    /// <summary>Solves the tridiagonal system for the slope at each node, with no curvature at the ends.</summary>
    private static double[] Slopes(double[] values, double[] advances)
    {
        int last = advances.Length;
        double[] slopes = new double[last + 1], upper = new double[last + 1];
        for (int i = 0; i <= last; i++)
        {
            int previous = Math.Max(i - 1, 0), next = Math.Min(i + 1, last);
            double back = i == 0 ? 0 : 1 / advances[previous], ahead = i == last ? 0 : 1 / advances[i];
            double rise = (back * back * (values[i] - values[previous])) + (ahead * ahead * (values[next] - values[i]));
            double pivot = (2 * (back + ahead)) - (back * upper[previous]);
            upper[i] = ahead / pivot;
            slopes[i] = ((3 * rise) - (back * slopes[previous])) / pivot;
        }

        for (int i = last - 1; i >= 0; i--)
            slopes[i] -= upper[i] * slopes[i + 1];
        return slopes;
    }
}
