using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>
/// The regions of a circular tile: for each object a disc about the middle of the circle that encloses it.
/// </summary>
internal readonly struct DiscRegions : IRegionKind
{
    /// <summary>Moves aim at a disc this much smaller, so that rounding leaves them inside.</summary>
    private const double Aim = 1 - 4e-9;

    private const double Cos45 = 0.7071067811865475, Cos22 = 0.9238795325112867, Sin22 = 0.3826834323650898;

    private const int Zigzags = 2, CentringSteps = 24;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> Hold(
        Vector<double> x0, Vector<double> y0, Vector<double> x1, Vector<double> y1, Position centre)
    {
        Vector<double> radius = (x1 - x0) * 0.5;
        Vector<double> dx = x0 + radius - new Vector<double>(centre.X);
        Vector<double> dy = y0 + ((y1 - y0) * 0.5) - new Vector<double>(centre.Y);
        return Vector.LessThanOrEqual((dx * dx) + (dy * dy), radius * radius);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(in Region region, Position centre) =>
        SquaredDistance(region.Middle, centre) <= region.Radius * region.Radius;

    public static Region Inner(in Region region) =>
        Region.Around(region.Middle, region.Radius * Cos45 * Aim, region.Radius * Cos45 * Aim);

    /// <summary>
    /// Sideways, then ahead and a little back: the zigzag works into the corner that one slide cannot reach.
    /// </summary>
    public static Position Push<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held, Heading heading)
        where TKind : struct, IRegionKind
    {
        Position Toward(double ahead, double along) => new(
            (heading.Ahead.X * ahead) + (heading.Along.X * along),
            (heading.Ahead.Y * ahead) + (heading.Along.Y * along));

        centre = Slide(grid, Slide(grid, centre, Toward(-1, 0), held), Toward(-Cos45, -Cos45), held);
        held = grid.Uncovered(centre);
        centre = Slide(grid, centre, Toward(1, 0), held);
        for (int i = 0; i < Zigzags; i++)
            centre = Slide(grid, Slide(grid, centre, Toward(0, 1), held), Toward(Cos22, -Sin22), held);
        return centre;
    }

    /// <summary>Takes ever shorter steps toward the object that has least room, and keeps the best place.</summary>
    public static Position Middle<TKind>(in ObjectGrid<TKind> grid, Position centre, Block<int> held)
        where TKind : struct, IRegionKind
    {
        Position best = centre, place = centre;
        double mostRoom = 0;
        for (int step = 1; step <= CentringSteps; step++)
        {
            double room = double.MaxValue;
            Position tightest = place;
            foreach (int item in held)
            {
                Region region = grid[item];
                double own = (region.Radius * Aim) - Math.Sqrt(SquaredDistance(region.Middle, place));
                if (own < room)
                {
                    room = own;
                    tightest = region.Middle;
                }
            }

            if (room > mostRoom)
            {
                mostRoom = room;
                best = place;
            }

            place = grid.Limits.Nearest(
                new Position(place.X + ((tightest.X - place.X) / step), place.Y + ((tightest.Y - place.Y) / step)));
        }

        return best;
    }

    /// <summary>
    /// The common part's greatest y is that of a disc, or lies where two borders cross, or on a limit.
    /// </summary>
    public static int Corners(in Region one, in Region other, bool isSame, in Region limits, Span<Position> corners)
    {
        (Position a, Position b) = (one.Middle, other.Middle);
        double radius = one.Radius * Aim;
        double otherRadius = other.Radius * Aim;
        if (isSame)
            return OwnCorners(a, radius, limits, corners);

        double apart = SquaredDistance(a, b);
        double share = (apart + (radius * radius) - (otherRadius * otherRadius)) / (2 * apart);
        double aside = Math.Sqrt((radius * radius / apart) - (share * share));
        (double dx, double dy) = (b.X - a.X, b.Y - a.Y);
        corners[0] = new Position(a.X + (share * dx) - (aside * dy), a.Y + (share * dy) + (aside * dx));

        // Without limits only the crossing of greater y counts. The other order of the pair gives the other one.
        bool counts = dx >= 0 || limits != Region.Everywhere;
        return counts && double.IsFinite(aside) && BoxRegions.Holds(limits, corners[0]) ? 1 : 0;
    }

    private static int OwnCorners(Position middle, double radius, in Region limits, Span<Position> corners)
    {
        int count = 0;
        corners[count++] = limits.Nearest(middle with { Y = middle.Y + radius });
        foreach (double x in (ReadOnlySpan<double>)[limits.X0, limits.X1])
        {
            double half = Math.Sqrt((radius * radius) - ((x - middle.X) * (x - middle.X)));
            if (half >= 0)
                corners[count++] = limits.Nearest(new Position(x, middle.Y + half));
        }

        foreach (double y in (ReadOnlySpan<double>)[limits.Y0, limits.Y1])
        {
            double half = Math.Sqrt((radius * radius) - ((y - middle.Y) * (y - middle.Y)));
            if (half >= 0)
                corners[count++] = limits.Nearest(new Position(middle.X + half, y));
        }

        // A disc that only just meets the limits may have lost all the others to the aim.
        if (limits.Nearest(middle) != middle)
            corners[count++] = limits.Nearest(middle);
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredDistance(Position a, Position b) =>
        ((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y));

    /// <summary>Moves along a unit vector until an object is about to be lost, or to a limit.</summary>
    private static Position Slide<TKind>(
        in ObjectGrid<TKind> grid, Position centre, Position direction, Block<int> held)
        where TKind : struct, IRegionKind
    {
        double distance = held.Length == 0 ? 0 : double.MaxValue;
        foreach (int item in held)
        {
            Region region = grid[item];
            (double x, double y) = (region.Middle.X - centre.X, region.Middle.Y - centre.Y);
            double radius = region.Radius * Aim, aside = (x * direction.Y) - (y * direction.X);
            double halfChord = Math.Sqrt(double.MaxNative((radius * radius) - (aside * aside), 0));
            distance = double.MinNative(distance, (x * direction.X) + (y * direction.Y) + halfChord);
        }

        Region limits = grid.Limits;
        if (direction.X != 0)
            distance = Math.Min(distance, ((direction.X > 0 ? limits.X1 : limits.X0) - centre.X) / direction.X);
        if (direction.Y != 0)
            distance = Math.Min(distance, ((direction.Y > 0 ? limits.Y1 : limits.Y0) - centre.Y) / direction.Y);
        distance = Math.Max(distance, 0);
        return limits.Nearest(new Position(centre.X + (distance * direction.X), centre.Y + (distance * direction.Y)));
    }
}
