namespace FastTiling;

/// <summary>The state of a solve that is under way.</summary>
public readonly record struct TilingProgress
{
    /// <summary>The number of tiles in the best full cover so far.</summary>
    public int Count { get; init; }

    /// <summary>The best lower bound so far; 0 if there is none yet.</summary>
    public int LowerBound { get; init; }

    /// <summary>The time since the solve began.</summary>
    public double Seconds { get; init; }
}
