using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Routes;

/// <summary>
/// The nodes of a round trip: the start, if any, then the distinct positions, scaled so that both axes are equally
/// fast.
/// An open route gets one more node, the gap, which costs nothing to reach and is tied to the start. In a route
/// that must end at another place than its start, the gap lies at that place.
/// </summary>
internal readonly struct Sites
{
    // Past this a sum of costs could overflow. Scaling by a power of two prevents that and rounds nothing.
    private const double Huge = 1e290;
    private const double HugeScale = 1.0 / (1L << 48);

    private readonly int tiedToGap;
    private readonly Position end;

    /// <param name="positions">All positions.</param>
    /// <param name="order">
    /// An order in which equal positions follow one another; the nodes are numbered along it.
    /// </param>
    /// <param name="options">The kind of route.</param>
    /// <param name="arena">The workspace.</param>
    public Sites(ReadOnlySpan<Position> positions, ReadOnlySpan<int> order, in RouteOptions options, Arena arena)
    {
        BlockList<Position> points = arena.AllocateList<Position>(order.Length + 2L);
        BlockList<int> firsts = arena.AllocateList<int>(order.Length + 2L);
        if (options.Start is { } start)
        {
            points.Add(start);
            firsts.Add(0);
        }

        for (int i = 0; i < order.Length; i++)
        {
            if (i > 0 && positions[order[i]] == positions[order[i - 1]])
                continue;
            points.Add(positions[order[i]]);
            firsts.Add(i);
        }

        firsts.Add(order.Length);
        Points = points.Items;
        points.Add(options.End ?? default);
        Scale(points.Items, options.SpeedX, options.SpeedY);
        end = points[Points.Length];
        HasEnd = options.End is not null;
        Firsts = firsts.Items;
        Metric = options.Metric;
        bool isRoundTrip = options.Closed && !HasEnd;
        Gap = isRoundTrip ? -1 : Points.Length;
        tiedToGap = isRoundTrip || options.Start is null ? -1 : 0;
    }

    public Block<Position> Points { get; }

    /// <summary>
    /// Where each point's positions begin in the given order, and where the last end. The start has none.
    /// </summary>
    public Block<int> Firsts { get; }

    public TravelMetric Metric { get; }

    /// <summary>The gap's node, or -1 if the route ends where it began.</summary>
    public int Gap { get; }

    public bool HasEnd { get; }

    public bool IsStartTied => tiedToGap == 0;

    public int Nodes => Points.Length + (Gap < 0 ? 0 : 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cost(int a, int b)
    {
        if (a == Gap || b == Gap)
            return HasEnd ? CostToEnd(a == Gap ? b : a) : 0;
        Position from = Points[a], to = Points[b];
        return Travel.OfMove(from.X - to.X, from.Y - to.Y, Metric);
    }

    /// <summary>What cutting an edge saves. No move can afford to cut the start from the gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Saving(int a, int b) =>
        (a == Gap && b == tiedToGap) || (b == Gap && a == tiedToGap) ? double.NegativeInfinity : Cost(a, b);

    public double Length(Block<int> cycle)
    {
        double length = Cost(cycle[cycle.Length - 1], cycle[0]);
        for (int i = 1; i < cycle.Length; i++)
            length += Cost(cycle[i - 1], cycle[i]);
        return length;
    }

    private double CostToEnd(int node) =>
        node == Gap ? 0 : Travel.OfMove(Points[node].X - end.X, Points[node].Y - end.Y, Metric);

    /// <summary>Also shrinks huge coordinates, so that no sum of costs overflows.</summary>
    private static void Scale(Block<Position> points, double speedX, double speedY)
    {
        bool isHuge = false;
        foreach (Position point in points)
            isHuge |= Math.Abs(point.X) > Huge || Math.Abs(point.Y) > Huge;
        double slower = Math.Min(speedX, speedY);
        double shrink = isHuge ? HugeScale : 1;
        (double x, double y) = (slower / speedX * shrink, slower / speedY * shrink);
        foreach (ref Position point in points)
            point = new Position(point.X * x, point.Y * y);
    }
}
