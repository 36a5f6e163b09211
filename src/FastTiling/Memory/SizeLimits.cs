namespace FastTiling.Memory;

/// <summary>The sizes past which a problem is refused, and the errors that say so.</summary>
internal static class SizeLimits
{
    public const int Points = 1_000_000_000;

    public const int Tiles = 50_000_000;

    /// <summary>Cells along one side of a raster; its lattice coordinates then stay exact in a double.</summary>
    public const int RasterSide = 1 << 26;

    public const long RasterCells = 1L << 35;

    /// <summary>Tiles from the origin within which a double resolves a quarter of a lattice unit.</summary>
    public const double ExactTiles = 1 << 28;

    public static ArgumentException TooManyTiles() =>
        new($"The plan would need more than {Tiles} tiles. Check that the tile's size is in the input's units.");

    public static ArgumentException Exceeded(string what, double value, double limit) =>
        new(FormattableString.Invariant($"{what} is {value}; the limit is {limit}."));
}
