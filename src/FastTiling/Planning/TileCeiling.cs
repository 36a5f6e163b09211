using FastTiling.Memory;

namespace FastTiling.Planning;

/// <summary>Refuses a plan of too many tiles, from the specimen's area where that shows it.</summary>
/// <remarks>Areas are in input units.</remarks>
internal static class TileCeiling
{
    /// <summary>A tile covers to within a millionth of its size on each side, and so holds a little more.</summary>
    private const double Slack = 1 + 1e-5;

    /// <summary>No full cover of this area has fewer new tiles.</summary>
    public static double LeastTiles(double area, TileShape tile, in TilingOptions options) =>
        Math.Ceiling(AreaLeft(area, tile, options) / (options.InsideMargin(tile).Area * Slack));

    public static void RequireArea(double area, TileShape tile, in TilingOptions options)
    {
        if (PassesOption(area, tile, options))
            throw Refusal($"at least {LeastTiles(area, tile, options):F0}", options);
        if (PassesEngineLimit(area, tile, options))
            throw SizeLimits.TooManyTiles();
    }

    /// <summary>Measures the polygons only if their box is large enough for a refusal.</summary>
    public static void RequireArea(scoped in Specimen polygons, TileShape tile, in TilingOptions options, Arena arena)
    {
        var area = new PolygonArea(polygons);
        if (PassesOption(area.OfBox, tile, options) || PassesEngineLimit(area.OfBox, tile, options))
            RequireArea(area.AtLeast(arena), tile, options);
    }

    public static void RequireCount(int count, in TilingOptions options)
    {
        if (count > options.RefuseOver)
            throw Refusal($"{count}", options);
    }

    private static double AreaLeft(double area, TileShape tile, in TilingOptions options) => Math.Max(
        (area * Math.Abs(options.Calibration.Determinant))
            - (options.Done.Length * options.InsideMargin(tile).Area * Slack),
        0);

    private static bool PassesOption(double area, TileShape tile, in TilingOptions options) =>
        options.RefuseOver is int most
        && Math.Min(LeastTiles(area, tile, options), options.MaxTiles ?? double.PositiveInfinity) > most;

    // Even under a budget the engine makes a full cover first, with the tile that the overlap has shrunk.
    private static bool PassesEngineLimit(double area, TileShape tile, in TilingOptions options) =>
        AreaLeft(area, tile, options) / (options.InsideOverlap(tile).Area * Slack) > SizeLimits.Tiles;

    private static ArgumentException Refusal(string count, in TilingOptions options) => new(
        $"The plan would have {count} tiles, and more than {options.RefuseOver} are refused. "
        + "Check that the tile's size is in the stage's units.");
}
