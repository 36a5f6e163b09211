namespace FastTiling.Verification;

/// <summary>An open convex area, to be cut out of polygons: a box less some slanted half-planes.</summary>
internal sealed class ConvexHole
{
    private readonly List<(Position Normal, double Limit)> slants = [];

    /// <summary>The places from which a box of this half size would enter a convex polygon.</summary>
    public ConvexHole(ReadOnlySpan<Position> polygon, Position half = default)
    {
        Box = Envelope.Around(polygon).Grown(half);
        double outward = SignedArea(polygon) < 0 ? -1 : 1;
        Position previous = polygon[^1];
        foreach (Position vertex in polygon)
        {
            var normal = new Position(outward * (vertex.Y - previous.Y), outward * (previous.X - vertex.X));
            previous = vertex;
            if (normal.X == 0 || normal.Y == 0)
                continue;

            // Taken over all vertices, since rounding gives a very short edge any direction.
            double limit = double.NegativeInfinity;
            foreach (Position other in polygon)
                limit = Math.Max(limit, Dot(normal, other));
            slants.Add((normal, limit + (Math.Abs(normal.X) * half.X) + (Math.Abs(normal.Y) * half.Y)));
        }
    }

    public Envelope Box { get; }

    /// <summary>The convex parts of a convex polygon that lie in no hole.</summary>
    /// <param name="polygon">What is cut.</param>
    /// <param name="holes">What is cut out; fastest if they are listed in order along some axis.</param>
    /// <param name="sliver">Parts no thicker than this are the work of rounding, and are dropped.</param>
    /// <param name="isSettled">Whether a part is of no more interest, and need not be cut further.</param>
    public static IEnumerable<Position[]> Leave(
        Position[] polygon, List<ConvexHole> holes, double sliver, Func<Position[], bool>? isSettled = null)
    {
        var scratch = new PositionStack();
        var pending = new Stack<(Position[] Part, List<ConvexHole> Holes)>();
        pending.Push((polygon, holes));
        while (pending.Count > 0)
        {
            (Position[] part, List<ConvexHole> candidates) = pending.Pop();
            Envelope box = Envelope.Around(part);
            if (Math.Abs(SignedArea(part)) <= sliver * (box.Width + box.Height) || isSettled?.Invoke(part) == true)
                continue;

            List<ConvexHole> near = candidates.FindAll(hole => hole.MayEnter(part, box));
            if (near.Count == 0)
            {
                yield return part;
                continue;
            }

            // The middle one leaves about half of the others to each side.
            ConvexHole cut = near[near.Count / 2];
            near.RemoveAt(near.Count / 2);
            foreach (Position[] rest in cut.PartsOutside(part, scratch))
                pending.Push((rest, near));
        }
    }

    private static double Dot(Position one, Position other) => (one.X * other.X) + (one.Y * other.Y);

    private static double SignedArea(ReadOnlySpan<Position> polygon)
    {
        (double x, double y) = polygon[0];
        double twice = 0;
        for (int i = 2; i < polygon.Length; i++)
            twice += ((polygon[i - 1].X - x) * (polygon[i].Y - y)) - ((polygon[i].X - x) * (polygon[i - 1].Y - y));
        return twice / 2;
    }

    private bool MayEnter(Position[] polygon, in Envelope box)
    {
        if (!Box.Overlaps(box))
            return false;

        foreach ((Position normal, double limit) in slants)
        {
            bool isAnyInside = false;
            foreach (Position vertex in polygon)
                isAnyInside |= Dot(normal, vertex) < limit;
            if (!isAnyInside)
                return false;
        }

        return true;
    }

    private List<Position[]> PartsOutside(ReadOnlySpan<Position> polygon, PositionStack stack)
    {
        List<Position[]> parts = [];
        void Keep(ReadOnlySpan<Position> part)
        {
            if (!part.IsEmpty)
                parts.Add(part.ToArray());
        }

        stack.Count = 0;
        Keep(stack.Above(polygon, Box.Top));
        Keep(stack.Below(polygon, Box.Bottom));
        polygon = stack.Above(stack.Below(polygon, Box.Top), Box.Bottom);
        Keep(stack.LeftOf(polygon, Box.Left));
        Keep(stack.RightOf(polygon, Box.Right));
        polygon = stack.LeftOf(stack.RightOf(polygon, Box.Left), Box.Right);
        foreach ((Position normal, double limit) in slants)
        {
            Keep(stack.UpTo(polygon, new Position(-normal.X, -normal.Y), -limit));
            polygon = stack.UpTo(polygon, normal, limit);
        }

        return parts;
    }
}
