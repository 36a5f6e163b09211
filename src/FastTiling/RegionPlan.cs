using System.Collections.Immutable;

namespace FastTiling;

/// <summary>Tiles in an order that finishes each region before the next begins.</summary>
public sealed class RegionPlan
{
    internal RegionPlan(ImmutableArray<Position> tiles, ImmutableArray<int> regions, double travel)
    {
        Tiles = tiles;
        Regions = regions;
        Travel = travel;
    }

    /// <summary>The tiles' centres, in visiting order.</summary>
    public ImmutableArray<Position> Tiles { get; }

    /// <summary>Each tile's region: the caller's number, or its piece's, counted from 0.</summary>
    public ImmutableArray<int> Regions { get; }

    /// <summary>The route's cost.</summary>
    public double Travel { get; }
}
