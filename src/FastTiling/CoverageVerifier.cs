using FastTiling.Verification;

namespace FastTiling;

/// <summary>Checks a plan against a specimen. It shares no code with the solvers.</summary>
public static class CoverageVerifier
{
    /// <summary>Finds what the tiles leave uncovered, and where they break the limits or the overlap.</summary>
    /// <remarks>
    /// Each tile is shrunk by the margin, then grown on every side by a millionth of its size. On the stage, a point
    /// must lie in one tile; a pixel, which is a parallelogram there, must lie whole in the union of the tiles.
    /// Points are taken in their order, pixels row by row. Polygons must lie whole in the union too; their
    /// vertices are counted as points, their misses as edges and pieces, and their overlap is not checked.
    /// </remarks>
    /// <param name="specimen">What must be covered.</param>
    /// <param name="tile">The shape of every tile, in stage units.</param>
    /// <param name="tiles">The tiles' centres on the stage, in any order.</param>
    /// <param name="options">Only the calibration, margin, overlap and limits are read.</param>
    /// <param name="onUncovered">
    /// Called in order with every uncovered point, or the top-left corner of every uncovered pixel, in input
    /// coordinates.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A coordinate is not finite, the shape is <c>default</c>, or an option is invalid.
    /// </exception>
    public static CoverageReport Verify(
        Specimen specimen,
        TileShape tile,
        ReadOnlySpan<Position> tiles,
        TilingOptions options = default,
        Action<Position>? onUncovered = null)
    {
        tile.ThrowIfUnset(nameof(tile));
        options.ValidateGeometry(tile);
        for (int i = 0; i < tiles.Length; i++)
            RequireFinite(tiles[i].X, tiles[i].Y, "Tile", i, nameof(tiles));
        for (int i = 0; i < specimen.X.Length; i++)
            RequireFinite(specimen.X[i], specimen.Y[i], "Point", i, nameof(specimen));

        var grown = GrownTile.Of(options.InsideMargin(tile));
        CoverageReport report = specimen.Kind switch
        {
            Specimen.Form.Points =>
                PointCheck.Run(specimen.X, specimen.Y, options.Calibration, grown, tiles, onUncovered),
            Specimen.Form.IntegerPoints =>
                PointCheck.Run(specimen.IntegerX, specimen.IntegerY, options.Calibration, grown, tiles, onUncovered),
            Specimen.Form.Polygons => PolygonCheck.Run(specimen, options.Calibration, grown, tiles, onUncovered),
            _ when specimen.Reduction is { } reduction =>
                CheckReducedMask(specimen, reduction, tile, tiles, options, onUncovered),
            _ => CheckMask(specimen, tile, tiles, options, onUncovered),
        };
        return report with { CentresOutsideLimits = options.Limits is { } limits ? CountOutside(limits, tiles) : 0 };
    }

    private static CoverageReport CheckReducedMask(
        in Specimen mask,
        (double X, double Y) reduction,
        TileShape tile,
        ReadOnlySpan<Position> tiles,
        in TilingOptions options,
        Action<Position>? onUncovered)
    {
        Position InInput(Position pixel) => new(pixel.X * reduction.X, pixel.Y * reduction.Y);

        CoverageReport report = CheckMask(
            mask,
            tile,
            tiles,
            mask.InOwnUnits(options),
            onUncovered is null ? null : pixel => onUncovered(InInput(pixel)));
        return report.FirstUncovered is { } first ? report with { FirstUncovered = InInput(first) } : report;
    }

    private static CoverageReport CheckMask(
        in Specimen mask,
        TileShape tile,
        ReadOnlySpan<Position> tiles,
        in TilingOptions options,
        Action<Position>? onUncovered)
    {
        if (mask.Width == 0 || mask.Rows.Height == 0)
            return default;

        var centres = new Position[tiles.Length];
        for (int i = 0; i < tiles.Length; i++)
            centres[i] = options.Calibration.ToInput(tiles[i]);

        CoverageReport report =
            MaskCheck.Run(mask, new MappedTile(options.InsideMargin(tile), options.Calibration), centres, onUncovered);
        if (Patch.Of(options) is not { } patch)
            return report;

        var inner = new MappedTile(options.InsideOverlap(tile), options.Calibration);
        return report with { OverlapMisses = OverlapCheck.CountMisses(mask, patch, inner, centres) };
    }

    private static int CountOutside(TravelLimits limits, ReadOnlySpan<Position> tiles)
    {
        int outside = 0;
        foreach ((double x, double y) in tiles)
            outside += x >= limits.MinX && x <= limits.MaxX && y >= limits.MinY && y <= limits.MaxY ? 0 : 1;
        return outside;
    }

    private static void RequireFinite(double x, double y, string what, int index, string name)
    {
        if (!double.IsFinite(x) || !double.IsFinite(y))
            throw NotFinite(x, y, what, index, name);
    }

    private static ArgumentException NotFinite(double x, double y, string what, int index, string name) =>
        new(FormattableString.Invariant($"{what} {index} is at ({x}, {y}); its coordinates must be finite."), name);
}
