namespace FastTiling.Running;

/// <summary>What a route takes, roughly, so that the phases before it can leave it that time.</summary>
internal static class RouteTime
{
    // Seconds for each tile, measured on one core of a server processor.
    private const double WritingOut = 3e-8;
    private const double Rows = 1.2e-7;
    private const double RowsBeyondCache = 4e-7;

    /// <summary>
    /// The whole shortest route, with room to spare: it often halves the travel, and a first tour that is stopped
    /// gains nothing.
    /// </summary>
    private const double Shortest = 4e-6;

    /// <summary>The seconds by which the work before the route may end late.</summary>
    private const double Lateness = 2e-4;

    /// <summary>The sorting of more tiles than this waits for memory.</summary>
    private const int CachedTiles = 100_000;

    /// <summary>The shortest route takes at most this share of a time limit from the work on the tiles.</summary>
    private const double MostShare = 0.4;

    /// <summary>The seconds from the last look at the clock until the tiles are in their order.</summary>
    public static double ToWriteOut(int tiles) => WritingOut * tiles;

    /// <summary>The seconds that the plain order of so many tiles takes, which is always finished.</summary>
    public static double Least(RouteOrder order, int tiles) =>
        ToWriteOut(tiles) + (order == RouteOrder.None ? 0 : (tiles > CachedTiles ? RowsBeyondCache : Rows) * tiles);

    /// <summary>
    /// The seconds of a solve's time limit that belong to the route. They grow more slowly than the limit, so a longer
    /// one never leaves the tiles less time.
    /// </summary>
    public static double Within(TimeSpan limit, RouteOrder order, int tiles) => Least(order, tiles)
        + (order == RouteOrder.Shortest ? Math.Min(Lateness + (Shortest * tiles), MostShare * limit.TotalSeconds) : 0);
}
