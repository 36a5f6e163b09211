using System.Collections.Immutable;

namespace FastTiling;

/// <summary>A z for each position, and how far to trust them.</summary>
public sealed class FocusMap
{
    internal FocusMap()
    {
    }

    /// <summary>One for each position, in their order.</summary>
    public ImmutableArray<double> Z { get; internal init; }

    /// <summary>One for each measurement, in their order.</summary>
    public ImmutableArray<FocusCheck> Checks { get; internal init; }

    /// <summary>What the measured places span.</summary>
    public FocusSpread Spread { get; internal init; }

    /// <summary>
    /// The number of positions that lie beyond the measured places by more than half their width in that direction.
    /// It is 0 for a level.
    /// </summary>
    public int FarOutside { get; internal init; }

    /// <summary>The number of positions whose z was held to an end of the allowed range.</summary>
    public int HeldToRange { get; internal init; }
}
