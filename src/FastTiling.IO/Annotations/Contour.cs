namespace FastTiling.IO.Annotations;

/// <summary>The side of a curve on which the polygon that replaces it lies.</summary>
internal enum CurveSide
{
    /// <summary>For what is covered: the polygon holds all of the shape.</summary>
    Outside,

    /// <summary>For what is left out: the shape holds all of the polygon.</summary>
    Inside,
}

/// <summary>A path of lines and curves in pixels, cut into steps that are nearly straight.</summary>
internal sealed class Contour(Position start)
{
    // Far below the one pixel to which regions are drawn.
    private const double Flatness = 0.02;

    // Enough for a curve that bulges by a thousand pixels. A larger one is coarser, but still on the right side.
    private const int MostHalvings = 8;

    // The polygon then strays from an ellipse by 0.03% of the radius.
    private const int StepsOfQuarter = 32;

    private readonly List<Step> steps = [];

    public Position End => steps is [.., var last] ? last.End : start;

    /// <summary>The ends of the steps, which lie on the path.</summary>
    public Position[] Points => [start, .. steps.Select(step => step.End)];

    public static Contour Through(ReadOnlySpan<Position> vertices)
    {
        var contour = new Contour(vertices[0]);
        foreach (Position vertex in vertices[1..])
            contour.LineTo(vertex);
        return contour;
    }

    public static Contour Box(Position corner, Position opposite) =>
        Through([corner, new(opposite.X, corner.Y), opposite, new(corner.X, opposite.Y)]);

    public static Contour EllipseIn(Position corner, Position opposite) => Ellipse(
        Mix(corner, opposite, 0.5), new((opposite.X - corner.X) / 2, 0), new(0, (opposite.Y - corner.Y) / 2));

    /// <summary>An ellipse, given its centre and the vectors of its half axes.</summary>
    public static Contour Ellipse(Position centre, Position u, Position v)
    {
        Position At(int a, int b) => new(centre.X + (a * u.X) + (b * v.X), centre.Y + (a * u.Y) + (b * v.Y));

        var contour = new Contour(At(1, 0));
        contour.RoundCorner(At(1, 1), At(0, 1));
        contour.RoundCorner(At(-1, 1), At(-1, 0));
        contour.RoundCorner(At(-1, -1), At(0, -1));
        contour.RoundCorner(At(1, -1), At(1, 0));
        return contour;
    }

    public static Position Mix(Position from, Position to, double share) =>
        new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));

    /// <summary>Twice the area of a ring, with the sign of its turning.</summary>
    public static double Area(Position[] ring) =>
        Enumerable.Range(1, ring.Length - 1).Sum(i => Turn(ring[0], ring[i - 1], ring[i]));

    public void LineTo(Position end) => Add(new Step(end, end, end));

    /// <summary>A cubic Bézier curve.</summary>
    public void CurveTo(Position first, Position second, Position end) => Halve(first, second, end, MostHalvings);

    /// <summary>The quarter of an ellipse whose tangents meet at the corner.</summary>
    public void RoundCorner(Position corner, Position end)
    {
        Position from = End;
        Position At(double step, double reach)
        {
            (double sin, double cos) = double.SinCosPi(step / (2 * StepsOfQuarter));

            // Rounding must not push a vertex past the corner, or an exact fit would need more tiles.
            double back = Math.Max(1 - (sin * reach), 0), ahead = Math.Max(1 - (cos * reach), 0);
            return new Position(
                corner.X + (back * (from.X - corner.X)) + (ahead * (end.X - corner.X)),
                corner.Y + (back * (from.Y - corner.Y)) + (ahead * (end.Y - corner.Y)));
        }

        double toTangents = 1 / double.CosPi(0.25 / StepsOfQuarter);
        for (int i = 1; i <= StepsOfQuarter; i++)
        {
            Position tangentsMeet = At(i - 0.5, toTangents);
            Add(new Step(tangentsMeet, tangentsMeet, i == StepsOfQuarter ? end : At(i, 1)));
        }
    }

    /// <summary>The closed path as a polygon. Each step gives the side of its hull that faces that way.</summary>
    public Position[] Ring(CurveSide side)
    {
        double facing = (Area(Points) < 0 ? 1 : -1) * (side == CurveSide.Outside ? 1 : -1);
        bool Bulges(Position from, Position corner, Position to) => facing * Turn(from, to, corner) > 0;

        List<Position> ring = [start];
        foreach ((Position first, Position second, Position end) in steps)
        {
            Position from = ring[^1];
            bool hasFirst = Bulges(from, first, end), hasSecond = second != first && Bulges(from, second, end);
            if (hasFirst && (!hasSecond || Bulges(from, first, second)))
                ring.Add(first);
            if (hasSecond && Bulges(ring[^1], second, end))
                ring.Add(second);
            ring.Add(end);
        }

        return [.. ring];
    }

    private static double Turn(Position origin, Position a, Position b) =>
        ((a.X - origin.X) * (b.Y - origin.Y)) - ((a.Y - origin.Y) * (b.X - origin.X));

    private static bool IsNear(Position a, Position b) => double.Hypot(a.X - b.X, a.Y - b.Y) <= Flatness;

    private void Halve(Position first, Position second, Position end, int halvings)
    {
        Position from = End;
        if (halvings == 0 || (IsNear(first, Mix(from, end, 1.0 / 3)) && IsNear(second, Mix(from, end, 2.0 / 3))))
        {
            Add(new Step(first, second, end));
            return;
        }

        Position early = Mix(from, first, 0.5), between = Mix(first, second, 0.5), late = Mix(second, end, 0.5);
        Position before = Mix(early, between, 0.5), after = Mix(between, late, 0.5);
        Halve(early, before, Mix(before, after, 0.5), halvings - 1);
        Halve(after, late, end, halvings - 1);
    }

    private void Add(Step step)
    {
        AnnotationSet.RequireRoom(steps.Count);
        steps.Add(step);
    }

    /// <summary>A piece of the path, which lies in the hull of its ends and two control points.</summary>
    private readonly record struct Step(Position First, Position Second, Position End);
}
