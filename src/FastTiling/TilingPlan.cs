namespace FastTiling;

/// <summary>The tiles that cover a specimen.</summary>
public sealed class TilingPlan
{
    internal TilingPlan(Position[] tiles, TilingResult result) => (Tiles, Result) = ([.. tiles], result);

    /// <summary>The tiles' centres.</summary>
    public System.Collections.Immutable.ImmutableArray<Position> Tiles { get; }

    /// <summary>The figures of the solve.</summary>
    public TilingResult Result { get; }
}
