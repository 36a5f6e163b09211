namespace FastTiling.Focus;

/// <summary>The convex hull of the measured places. It may be a line or a point.</summary>
internal sealed class Hull
{
    private readonly List<Position> corners = [];

    /// <summary>Andrew's monotone chain, over points by rising x and then y.</summary>
    public Hull(ReadOnlySpan<FocusPoint> sorted)
    {
        foreach (FocusPoint point in sorted)
            Push(point, 1);
        int lower = corners.Count;
        for (int i = sorted.Length - 1; i >= 0; i--)
            Push(sorted[i], lower);
    }

    /// <summary>The place itself if it is inside.</summary>
    public Position NearestTo(Position place)
    {
        if (Holds(place))
            return place;

        Position nearest = corners[0];
        for (int i = 1; i < corners.Count; i++)
        {
            Position next = NearestOn(corners[i - 1], corners[i], place);

            // The difference of the squared distances, in a form that keeps its digits far away.
            double gain = ((next.X - nearest.X) * ((2 * place.X) - next.X - nearest.X))
                + ((next.Y - nearest.Y) * ((2 * place.Y) - next.Y - nearest.Y));
            nearest = gain > 0 ? next : nearest;
        }

        return nearest;
    }

    /// <summary>The extent along a direction of length 1.</summary>
    public double WidthAlong(double x, double y)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (Position corner in corners)
        {
            double reach = (corner.X * x) + (corner.Y * y);
            least = Math.Min(least, reach);
            most = Math.Max(most, reach);
        }

        return most - least;
    }

    private static double Turn(Position a, Position b, Position c) =>
        ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static Position NearestOn(Position from, Position to, Position place)
    {
        double dx = to.X - from.X, dy = to.Y - from.Y, square = (dx * dx) + (dy * dy);
        double share = square > 0 ? (((place.X - from.X) * dx) + ((place.Y - from.Y) * dy)) / square : 0;
        return share >= 1 ? to : new Position(from.X + (Math.Max(share, 0) * dx), from.Y + (Math.Max(share, 0) * dy));
    }

    /// <summary>Leaves the border to the search of the edges, since rounding decides its side.</summary>
    private bool Holds(Position place)
    {
        const double Rounding = 1e-14;
        double doubt = Rounding * (1 + Math.Abs(place.X) + Math.Abs(place.Y));
        for (int i = 1; i < corners.Count; i++)
        {
            if (Turn(corners[i - 1], corners[i], place) <= doubt)
                return false;
        }

        return corners.Count > 1;
    }

    private void Push(FocusPoint point, int kept)
    {
        var next = new Position(point.X, point.Y);
        if (corners.Count > 0 && corners[^1] == next)
            return;
        while (corners.Count > kept && Turn(corners[^2], corners[^1], next) <= 0)
            corners.RemoveAt(corners.Count - 1);
        corners.Add(next);
    }
}
