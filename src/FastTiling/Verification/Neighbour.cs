namespace FastTiling.Verification;

/// <summary>A certificate's point as seen from another, in units of the grown tile's reach: a tile spans 2.</summary>
internal readonly record struct Neighbour(int Index, double X, double Y, long Weight)
{
    /// <summary>
    /// The reach that points are tested against. The excess is far above rounding and far below the tolerance.
    /// </summary>
    public const double SafeReach = 1 + 1e-9;

    /// <summary>The width of a tile with that reach.</summary>
    public const double SafeSpan = 2 * SafeReach;
}
