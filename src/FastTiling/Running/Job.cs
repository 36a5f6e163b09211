using System.Diagnostics;
using FastTiling.Memory;

namespace FastTiling.Running;

/// <summary>What every phase of one solve shares: the options, the clock, the threads and the workspace.</summary>
internal readonly struct Job
{
    private readonly long began = Stopwatch.GetTimestamp();

    public Job(in TilingOptions options, Crew crew)
    {
        Options = options;
        Crew = crew;
        Stop = StopSignal.Of(options, began);
    }

    public TilingOptions Options { get; init; }

    /// <summary>Set if only the bound is wanted, and the groups that one tile covers.</summary>
    public bool IsForBound { get; init; }

    /// <summary>Set if an earlier solve has the full cover, and only a plan of fewer tiles is wanted.</summary>
    public bool IsForFewer { get; init; }

    public Crew Crew { get; }

    public Arena Arena => Crew.Arena;

    public StopSignal Stop { get; init; }

    public double Seconds => (Stopwatch.GetTimestamp() - began) / (double)Stopwatch.Frequency;

    /// <summary>When work on a plan of about so many tiles must end, for its route to be ready in time.</summary>
    public StopSignal StopBeforeRoute(int tiles) => Options.TimeLimit is { } limit
        ? Stop.Earlier(RouteTime.Within(limit, Options.Route.Order, Math.Min(tiles, Options.MaxTiles ?? tiles)))
        : Stop;

    public void Report(int tiles, int lowerBound) =>
        Options.Progress?.Invoke(new TilingProgress { Count = tiles, LowerBound = lowerBound, Seconds = Seconds });
}
