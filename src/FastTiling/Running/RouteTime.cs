namespace FastTiling.Running;

/// <summary>What a route takes, roughly, so that the phases before it can leave it that time.</summary>
internal static class RouteTime
{
    // Seconds for each tile, measured on one core of a server processor.
    private const double WritingOut = 3e-8;
    private const double Rows = 1e-7;
    private const double FirstTour = 1e-6;
    private const double Descent = 1e-6;

    /// <summary>The shortest route takes at most this share of a time limit from the tiles, which matter more.</summary>
    private const double MostShare = 0.3;

    /// <summary>The seconds from the last look at the clock until the tiles are in their order.</summary>
    public static double ToWriteOut(int tiles) => WritingOut * tiles;

    /// <summary>The seconds of a solve's time limit that belong to the route.</summary>
    public static double Within(TimeSpan limit, RouteOrder order, int tiles)
    {
        double needed = ToWriteOut(tiles) + (order == RouteOrder.None ? 0 : Rows * tiles);
        double share = MostShare * limit.TotalSeconds;

        // Too little time for a first tour would gain nothing over the snake.
        bool isImproved = order == RouteOrder.Shortest && share >= FirstTour * tiles;
        return needed + (isImproved ? Math.Min((FirstTour + Descent) * tiles, share) : 0);
    }
}
