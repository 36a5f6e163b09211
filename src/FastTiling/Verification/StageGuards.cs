namespace FastTiling.Verification;

/// <summary>Refuses what would make a verifier's answer meaningless.</summary>
internal static class StageGuards
{
    /// <summary>Checks only the options that the verifiers read, and that they leave something of the tile.</summary>
    public static void ValidateGeometry(this in TilingOptions options, TileShape tile)
    {
        var geometry = new TilingOptions
        {
            Margin = options.Margin,
            OverlapX = options.OverlapX,
            OverlapY = options.OverlapY,
            Limits = options.Limits,
            Done = options.Done,
        };
        geometry.Validate(nameof(options));
        _ = options.InsideOverlap(tile);
    }

    /// <summary>Checks the tile, those options, and every coordinate of the specimen and the plan.</summary>
    public static void ValidatePlan(
        in Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles, in TilingOptions options)
    {
        tile.ThrowIfUnset(nameof(tile));
        options.ValidateGeometry(tile);
        for (int i = 0; i < tiles.Length; i++)
            RequireFinite(tiles[i].X, tiles[i].Y, "Tile", i, nameof(tiles));
        if (specimen.IsObjects)
        {
            specimen.ValidateObjects();
            return;
        }

        for (int i = 0; i < specimen.X.Length; i++)
            RequireFinite(specimen.X[i], specimen.Y[i], "Point", i, nameof(specimen));
    }

    public static bool AsksForOverlap(this in TilingOptions options) => options.OverlapX > 0 || options.OverlapY > 0;

    public static Calibration WithoutOrigin(this in Calibration map) =>
        Calibration.FromAffine(map.XX, map.XY, map.YX, map.YY);

    public static Position ToFiniteStage(this in Calibration map, Position input)
    {
        Position stage = map.ToStage(input);
        return double.IsFinite(stage.X) && double.IsFinite(stage.Y) ? stage : throw Overflow(input);
    }

    private static void RequireFinite(double x, double y, string what, int index, string name)
    {
        if (!double.IsFinite(x) || !double.IsFinite(y))
            throw NotFinite(x, y, what, index, name);
    }

    private static ArgumentException NotFinite(double x, double y, string what, int index, string name) =>
        new(FormattableString.Invariant($"{what} {index} is at ({x}, {y}); its coordinates must be finite."), name);

    private static ArgumentException Overflow(Position input) =>
        new(
            FormattableString.Invariant(
                $"The calibration carries the point ({input.X}, {input.Y}) past every finite stage position."));

    /// <summary>
    /// The box that rectangles' cores can reach within the travel limits. A point beyond it cannot lie half the overlap
    /// inside a tile, so the nearest place in the box stands in for it.
    /// </summary>
    public static TravelLimits? ReachOfCores(this in TilingOptions options, TileShape tile)
    {
        TileShape core = options.InsideOverlap(tile);
        return tile.IsCircle || !options.AsksForOverlap()
            ? null
            : options.Limits?.Grown(core.Width / 2, core.Height / 2);
    }
}
