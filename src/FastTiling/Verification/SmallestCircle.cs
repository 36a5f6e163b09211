namespace FastTiling.Verification;

/// <summary>The smallest circle around some points.</summary>
internal readonly record struct SmallestCircle(Position Centre, double Radius)
{
    /// <summary>
    /// Up to three of the points carry the circle. The farthest one joins them for as long as the circle grows.
    /// </summary>
    public static SmallestCircle Around(ReadOnlySpan<Position> points)
    {
        // Relative to the first point, so that the error follows the points' spread and not their place.
        Position origin = points[0];
        Span<Position> carriers = [default, default, default, default];
        SmallestCircle circle = default;
        while (true)
        {
            carriers[3] = Farthest(points, origin, circle.Centre);
            if (Distance(carriers[3], circle.Centre) <= circle.Radius)
                break;
            SmallestCircle grown = TakeInLast(carriers);
            if (!(grown.Radius > circle.Radius))
                break;
            circle = grown;
        }

        return circle with { Centre = new Position(origin.X + circle.Centre.X, origin.Y + circle.Centre.Y) };
    }

    public static double Distance(Position one, Position other)
    {
        double dx = one.X - other.X, dy = one.Y - other.Y;
        return Math.Sqrt((dx * dx) + (dy * dy));
    }

    private static Position Farthest(ReadOnlySpan<Position> points, Position origin, Position from)
    {
        Position farthest = default;
        double most = -1;
        foreach (Position point in points)
        {
            var relative = new Position(point.X - origin.X, point.Y - origin.Y);
            double distance = Distance(relative, from);
            if (distance > most)
            {
                most = distance;
                farthest = relative;
            }
        }

        return farthest;
    }

    /// <summary>The smallest circle around four points and through the last. Its carriers move first.</summary>
    private static SmallestCircle TakeInLast(Span<Position> four)
    {
        var best = new SmallestCircle(default, double.PositiveInfinity);
        (Position First, Position Second) partners = default;
        for (int i = 0; i < 3; i++)
        {
            for (int j = i; j < 3; j++)
            {
                Position centre = CentreThrough(four[3], four[i], four[j]);
                double radius = 0;
                foreach (Position point in four)
                    radius = Math.Max(radius, Distance(point, centre));
                if (radius < best.Radius)
                {
                    best = new SmallestCircle(centre, radius);
                    partners = (four[i], four[j]);
                }
            }
        }

        four[0] = partners.First;
        four[1] = partners.Second;
        four[2] = four[3];
        return best;
    }

    /// <summary>The centre of the least circle through the points; not finite if there is none.</summary>
    private static Position CentreThrough(Position a, Position b, Position c)
    {
        double bx = b.X - a.X, by = b.Y - a.Y, cx = c.X - a.X, cy = c.Y - a.Y;
        if (b == c)
            return new Position(a.X + (bx / 2), a.Y + (by / 2));

        double toB = (bx * bx) + (by * by), toC = (cx * cx) + (cy * cy), twice = 2 * ((bx * cy) - (by * cx));
        return new Position(a.X + (((cy * toB) - (by * toC)) / twice), a.Y + (((bx * toC) - (cx * toB)) / twice));
    }
}
