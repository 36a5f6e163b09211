using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>Cuts convex polygons along lines. A polygon that only touches the kept side leaves nothing.</summary>
internal static class ConvexClipper
{
    private interface IHalfPlane
    {
        /// <summary>Positive inside, 0 on the border, and linear.</summary>
        double Depth(Position point);

        /// <summary>Removes what rounding it can from a point meant to lie on the border.</summary>
        Position Snap(Position point);
    }

    public static ReadOnlySpan<Position> LeftOf(this PositionStack stack, ReadOnlySpan<Position> polygon, double x) =>
        Clip(stack, polygon, new SideOfX(x, -1));

    public static ReadOnlySpan<Position> RightOf(this PositionStack stack, ReadOnlySpan<Position> polygon, double x) =>
        Clip(stack, polygon, new SideOfX(x, 1));

    public static ReadOnlySpan<Position> Above(this PositionStack stack, ReadOnlySpan<Position> polygon, double y) =>
        Clip(stack, polygon, new SideOfY(y, -1));

    public static ReadOnlySpan<Position> Below(this PositionStack stack, ReadOnlySpan<Position> polygon, double y) =>
        Clip(stack, polygon, new SideOfY(y, 1));

    /// <summary>
    /// The part that is no farther from <paramref name="centre"/> than from <paramref name="rival"/>.
    /// </summary>
    public static ReadOnlySpan<Position> NearerTo(
        this PositionStack stack, ReadOnlySpan<Position> polygon, Position centre, Position rival) =>
        Clip(stack, polygon, new SideOfBisector(centre, rival));

    /// <summary>The part whose dot product with the normal is at most the limit.</summary>
    public static ReadOnlySpan<Position> UpTo(
        this PositionStack stack, ReadOnlySpan<Position> polygon, Position normal, double limit) =>
        Clip(stack, polygon, new SideOfLine(normal, limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Position> Clip<T>(PositionStack stack, ReadOnlySpan<Position> polygon, T side)
        where T : struct, IHalfPlane
    {
        bool anyInside = false, anyOutside = false;
        foreach (Position vertex in polygon)
        {
            double depth = side.Depth(vertex);
            anyInside |= depth > 0;
            anyOutside |= depth < 0;
        }

        if (!anyOutside)
            return polygon;
        if (!anyInside)
            return [];

        int start = stack.Count;
        Position previous = polygon[^1];
        double previousDepth = side.Depth(previous);
        foreach (Position vertex in polygon)
        {
            double depth = side.Depth(vertex);
            if ((depth > 0 && previousDepth < 0) || (depth < 0 && previousDepth > 0))
            {
                double t = previousDepth / (previousDepth - depth);
                stack.Push(side.Snap(new Position(Between(previous.X, vertex.X, t), Between(previous.Y, vertex.Y, t))));
            }

            if (depth >= 0)
                stack.Push(vertex);
            previous = vertex;
            previousDepth = depth;
        }

        return stack.From(start);
    }

    // Rounding must not carry a vertex past its edge's end, and so back across an earlier cut.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Between(double from, double to, double t) =>
        t <= 0.5 ? from + t * (to - from) : to + (1 - t) * (from - to);

    private readonly struct SideOfX(double x, double sign) : IHalfPlane
    {
        public double Depth(Position point) => sign * (point.X - x);

        public Position Snap(Position point) => new(x, point.Y);
    }

    private readonly struct SideOfY(double y, double sign) : IHalfPlane
    {
        public double Depth(Position point) => sign * (point.Y - y);

        public Position Snap(Position point) => new(point.X, y);
    }

    private readonly struct SideOfLine(Position normal, double limit) : IHalfPlane
    {
        public double Depth(Position point) => limit - ((normal.X * point.X) + (normal.Y * point.Y));

        public Position Snap(Position point) => point;
    }

    // Swapping the centres negates the depth exactly, so rounding loses nothing between the two sides.
    private readonly struct SideOfBisector(Position centre, Position rival) : IHalfPlane
    {
        private readonly Position middle = new(0.5 * (centre.X + rival.X), 0.5 * (centre.Y + rival.Y));
        private readonly Position inward = new(centre.X - rival.X, centre.Y - rival.Y);

        public double Depth(Position point) => (point.X - middle.X) * inward.X + (point.Y - middle.Y) * inward.Y;

        public Position Snap(Position point) => point;
    }
}
