using System.Numerics;

namespace FastTiling.Verification;

/// <summary>
/// Counts the pixels that are not wholly covered, one row at a time. Tiles that span the row's height
/// strike out nearly all pixels; <see cref="PolygonCover"/> decides the rest.
/// </summary>
/// <param name="tile">A tile in the mask's coordinates, or the box around it.</param>
/// <param name="width">The mask's width.</param>
internal abstract class MaskCheck(GrownTile tile, int width)
{
    private long uncovered;
    private Position? firstUncovered;

    public PixelRow Row { get; } = new(width);

    protected GrownTile Tile => tile;

    public static MaskCheck For(MappedTile tile, int width) =>
        tile.IsUpright ? new UprightMaskCheck(tile.InMask, width) : new SlantedMaskCheck(tile, width);

    /// <summary>The tiles' centres are in the mask's coordinates.</summary>
    public static CoverageReport Run(
        in Specimen mask, MappedTile tile, ReadOnlySpan<Position> tiles, Action<Position>? onUncovered) =>
        For(tile, mask.Width).CheckRows(mask, tiles, onUncovered);

    /// <summary>Strikes out pixels of row y that are plainly covered.</summary>
    public abstract void StrikeOutSpanned(int y, ReadOnlySpan<Position> centres);

    /// <summary>Which of these pixels, bit 0 at (x, y), are not covered.</summary>
    public abstract ulong Missed(ulong pixels, double x, int y, ReadOnlySpan<Position> centres);

    /// <summary>Moves a range of a row's tiles right, to those that reach the 64 pixels from x.</summary>
    public ReadOnlySpan<Position> Reaching(
        double x, ReadOnlySpan<Position> centres, scoped ref int first, scoped ref int end)
    {
        while (end < centres.Length && centres[end].X - tile.ReachX < x + 64)
            end++;
        while (first < end && centres[first].X + tile.ReachX <= x)
            first++;
        return centres[first..end];
    }

    private CoverageReport CheckRows(in Specimen mask, ReadOnlySpan<Position> tiles, Action<Position>? onUncovered)
    {
        var sweep = new TileSweep(tile, tiles, new Envelope(0, 0, mask.Width, mask.Rows.Height));
        long pixels = 0;
        for (int y = 0; y < mask.Rows.Height; y++)
        {
            int count = Row.Load(mask, y);
            if (count == 0)
                continue;

            pixels += count;
            ReadOnlySpan<Position> centres = sweep.MoveTo(y);
            StrikeOutSpanned(y, centres);
            CheckRemaining(y, centres, onUncovered);
        }

        return new CoverageReport { Points = pixels, Uncovered = uncovered, FirstUncovered = firstUncovered };
    }

    private void CheckRemaining(int y, ReadOnlySpan<Position> centres, Action<Position>? onUncovered)
    {
        ReadOnlySpan<ulong> words = Row.Words;
        int first = 0, end = 0;
        for (int word = 0; word < words.Length; word++)
        {
            if (words[word] == 0)
                continue;

            double x = 64.0 * word;
            ReadOnlySpan<Position> near = Reaching(x, centres, ref first, ref end);
            ulong missed = near.IsEmpty ? words[word] : Missed(words[word], x, y, near);
            if (missed == 0)
                continue;
            uncovered += BitOperations.PopCount(missed);
            firstUncovered ??= new Position(x + BitOperations.TrailingZeroCount(missed), y);
            for (; onUncovered is not null && missed != 0; missed &= missed - 1)
                onUncovered(new Position(x + BitOperations.TrailingZeroCount(missed), y));
        }
    }
}
