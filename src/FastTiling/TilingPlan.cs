using System.Collections.Immutable;

namespace FastTiling;

/// <summary>The tiles that cover a specimen.</summary>
public sealed class TilingPlan
{
    internal TilingPlan(ImmutableArray<Position> tiles, ImmutableArray<WeightedPoint> certificate, TilingResult result)
    {
        Tiles = tiles;
        Certificate = certificate;
        Result = result;
    }

    /// <summary>The tiles' centres.</summary>
    public ImmutableArray<Position> Tiles { get; }

    /// <summary>
    /// The weighted points that prove the lower bound, if <see cref="TilingOptions.StrongBound"/> was set.
    /// </summary>
    public ImmutableArray<WeightedPoint> Certificate { get; }

    /// <summary>The figures of the solve.</summary>
    public TilingResult Result { get; }
}
