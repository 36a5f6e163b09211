using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Routes;

/// <summary>Finds the route that the options ask for.</summary>
internal static class Router
{
    // Room for the journal and the sorter's buckets, and for all the arrays that hold an item or a few a position.
    private const int FixedBytes = 1 << 19;
    private const int BytesPerPosition = 128;

    /// <summary>The most workspace that a solve's route takes.</summary>
    public static double MostBytes(double count) => FixedBytes + (BytesPerPosition * count);

    /// <summary>
    /// Puts a solve's tiles in visiting order and returns the travel. The tile is the part that sets their pitch.
    /// </summary>
    public static double Arrange(
        Span<Position> tiles, TileShape tile, in RouteOptions options, StopSignal stop, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        Span<int> order = arena.Allocate<int>(tiles.Length).Span;
        double travel = Order(tiles, order, tile, options, RouteEffort.Quick, stop, arena);
        Span<Position> placed = arena.Allocate<Position>(tiles.Length).Span;
        tiles.CopyTo(placed);
        for (int i = 0; i < tiles.Length; i++)
            tiles[i] = placed[order[i]];
        return travel;
    }

    public static double Order(
        ReadOnlySpan<Position> positions,
        Span<int> order,
        TileShape? tile,
        in RouteOptions options,
        RouteEffort effort,
        StopSignal stop,
        Arena arena)
    {
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        bool isInRows = options.Order != RouteOrder.None && order.Length > 1;
        if (isInRows)
            RowRoute.Order(positions, order, tile, options, arena);
        double travel = Travel.OfRoute(positions, order, options);
        stop = stop.Earlier(RouteTime.ToWriteOut(order.Length));
        if (!isInRows || options.Order != RouteOrder.Shortest || stop.IsRaised)
            return travel;

        using Arena.Scope scope = arena.BeginScope();
        Span<int> shortest = arena.Allocate<int>(order.Length).Span;
        if (!ShortestRoute.TryOrder(positions, order, shortest, options, effort, stop, arena))
            return travel;

        // The search adds up scaled costs in another order, so only this comparison is exact.
        double shortestTravel = Travel.OfRoute(positions, shortest, options);
        if (shortestTravel > travel)
            return travel;
        shortest.CopyTo(order);
        return shortestTravel;
    }
}
