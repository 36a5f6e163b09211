using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>Refuses what has no meaning for longitude and latitude.</summary>
internal static class GeographicUsage
{
    public static void Check(PlanFormat format, RouteOptions route, string? unfitFlag = null)
    {
        if ((unfitFlag ?? (route.Start is null ? null : "--start")) is { } flag)
            throw new UsageException($"{flag} does not apply to longitude and latitude.");
        if (!format.HoldsDegrees)
            throw new UsageException($"A {format.Name} list cannot hold longitude and latitude; write json or csv.");
    }
}
