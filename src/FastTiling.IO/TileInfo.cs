namespace FastTiling.IO;

/// <summary>What a plan knows of one tile beside its centre. Each part is null if it is not known.</summary>
public readonly record struct TileInfo
{
    /// <summary>The height of the focus, in the plan's unit.</summary>
    public double? Z { get; init; }

    /// <summary>The tile's own name. Without one, lists number it after its region or else the plan.</summary>
    public string? Name { get; init; }

    /// <summary>The name of its region, well, core or piece.</summary>
    public string? Region { get; init; }

    /// <summary>Its place in its region's grid.</summary>
    public GridCell? Cell { get; init; }

    /// <summary>Empty if nothing is known of any tile.</summary>
    internal static ReadOnlyMemory<TileInfo> UnlessBlank(TileInfo[] tiles) =>
        tiles.Any(tile => tile != default) ? tiles : null;
}
