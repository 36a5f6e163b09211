using System.Runtime.CompilerServices;

namespace FastTiling.Routes;

/// <summary>What moves and routes cost.</summary>
internal static class Travel
{
    // Between these a sum of squares has neither underflowed nor overflowed.
    private const double SmallestSquare = 1e-290;
    private const double LargestSquare = 1e290;

    /// <summary>The cost of a move, given what it takes along each axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double OfMove(double x, double y, TravelMetric metric)
    {
        if (metric == TravelMetric.Euclidean)
        {
            double square = (x * x) + (y * y);
            return square is > SmallestSquare and < LargestSquare
                ? Math.Sqrt(square)
                : LengthWithoutSquares(Math.Abs(x), Math.Abs(y));
        }

        return metric == TravelMetric.Chebyshev ? Math.Max(Math.Abs(x), Math.Abs(y)) : Math.Abs(x) + Math.Abs(y);
    }

    public static double OfRoute(ReadOnlySpan<Position> positions, ReadOnlySpan<int> order, in RouteOptions options)
    {
        if (order.IsEmpty)
            return 0;
        (double speedX, double speedY) = (options.SpeedX, options.SpeedY);
        double total = 0;
        Position from = options.Start ?? positions[order[0]];
        Position home = options.End ?? from;
        for (int i = 0; i < order.Length + (options.Closed ? 1 : 0); i++)
        {
            Position to = i < order.Length ? positions[order[i]] : home;
            total += OfMove((to.X - from.X) / speedX, (to.Y - from.Y) / speedY, options.Metric);
            from = to;
        }

        return total;
    }

    private static double LengthWithoutSquares(double x, double y)
    {
        (double longer, double shorter) = x > y ? (x, y) : (y, x);
        if (shorter == 0 || double.IsInfinity(longer))
            return longer;
        double ratio = shorter / longer;
        return longer * Math.Sqrt(1 + (ratio * ratio));
    }
}
