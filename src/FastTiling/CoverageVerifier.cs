using FastTiling.Verification;

namespace FastTiling;

/// <summary>Checks a plan against a specimen. It shares no code with the solvers.</summary>
public static class CoverageVerifier
{
    /// <summary>Finds what the tiles leave uncovered.</summary>
    /// <remarks>
    /// Each tile is grown on every side by a millionth of its size. A point must lie in one tile; a pixel
    /// must lie whole in the union of the tiles. Points are taken in their order, pixels row by row.
    /// </remarks>
    /// <param name="specimen">What must be covered.</param>
    /// <param name="tile">The shape of every tile.</param>
    /// <param name="tiles">The tiles' centres, in any order.</param>
    /// <exception cref="ArgumentException">A coordinate is not finite, or the shape is <c>default</c>.</exception>
    public static CoverageReport Verify(Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles) => Verify(specimen, tile, tiles, null);

    /// <summary>As the other overload, and lists what is left out.</summary>
    /// <param name="specimen">What must be covered.</param>
    /// <param name="tile">The shape of every tile.</param>
    /// <param name="tiles">The tiles' centres, in any order.</param>
    /// <param name="onUncovered">Called in order with every uncovered point, or the top-left corner of every uncovered pixel.</param>
    /// <exception cref="ArgumentException">A coordinate is not finite, or the shape is <c>default</c>.</exception>
    public static CoverageReport Verify(Specimen specimen, TileShape tile, ReadOnlySpan<Position> tiles, Action<Position>? onUncovered)
    {
        tile.ThrowIfUnset(nameof(tile));
        for (int i = 0; i < tiles.Length; i++)
            RequireFinite(tiles[i].X, tiles[i].Y, "Tile", i, nameof(tiles));
        for (int i = 0; i < specimen.X.Length; i++)
            RequireFinite(specimen.X[i], specimen.Y[i], "Point", i, nameof(specimen));

        var grown = new GrownTile(tile);
        return specimen.Kind switch
        {
            SpecimenKind.Points => PointCheck.Run(specimen.X, specimen.Y, grown, tiles, onUncovered),
            SpecimenKind.IntegerPoints => PointCheck.Run(specimen.IntegerX, specimen.IntegerY, grown, tiles, onUncovered),
            _ => MaskCheck.Run(specimen, grown, tiles, onUncovered),
        };
    }

    private static void RequireFinite(double x, double y, string what, int index, string name)
    {
        if (!double.IsFinite(x) || !double.IsFinite(y))
            throw NotFinite(x, y, what, index, name);
    }

    private static ArgumentException NotFinite(double x, double y, string what, int index, string name) =>
        new(FormattableString.Invariant($"{what} {index} is at ({x}, {y}); its coordinates must be finite."), name);
}
