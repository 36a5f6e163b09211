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

    public TilingOptions Options { get; }

    public Crew Crew { get; }

    public Arena Arena => Crew.Arena;

    public StopSignal Stop { get; init; }

    public double Seconds => (Stopwatch.GetTimestamp() - began) / (double)Stopwatch.Frequency;

    public void Report(int tiles, int lowerBound) =>
        Options.Progress?.Invoke(new TilingProgress { Count = tiles, LowerBound = lowerBound, Seconds = Seconds });
}
