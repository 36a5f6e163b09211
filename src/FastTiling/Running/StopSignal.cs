using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FastTiling.Running;

/// <summary>The deadline and the cancellation of one solve. Once raised it stays raised.</summary>
internal readonly struct StopSignal(long deadline, CancellationToken token)
{
    public static StopSignal Never => new(long.MaxValue, default);

    public bool HasDeadline => deadline != long.MaxValue;

    public bool IsCancelled => token.IsCancellationRequested;

    public bool IsRaised => IsCancelled || (HasDeadline && Stopwatch.GetTimestamp() >= deadline);

    public double SecondsLeft =>
        HasDeadline ? (deadline - Stopwatch.GetTimestamp()) / (double)Stopwatch.Frequency : double.PositiveInfinity;

    /// <summary>The same signal with half of the time that is left.</summary>
    public StopSignal Halfway =>
        HasDeadline ? new(deadline - (Math.Max(deadline - Stopwatch.GetTimestamp(), 0) / 2), token) : this;

    public static StopSignal Of(in TilingOptions options, long began) => new(
        options.TimeLimit is { } limit
            ? began + (long)Math.Min(limit.TotalSeconds * Stopwatch.Frequency, long.MaxValue / 2)
            : long.MaxValue,
        options.CancellationToken);

    public StopSignal Earlier(double seconds) =>
        HasDeadline ? new(deadline - (long)(seconds * Stopwatch.Frequency), token) : this;

    /// <summary>So much earlier, but by no more than a share of the time that is left.</summary>
    public StopSignal Earlier(double seconds, double mostShare) => HasDeadline
        ? Earlier(Math.Clamp(mostShare * (deadline - Stopwatch.GetTimestamp()) / Stopwatch.Frequency, 0, seconds))
        : this;

    /// <summary>For tight loops: looks only at every eighth count, which hides the cost of a look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRaisedAt(long count) => (count & 7) == 7 && IsRaised;
}
