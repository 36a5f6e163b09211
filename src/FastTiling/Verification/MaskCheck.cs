using System.Numerics;

namespace FastTiling.Verification;

/// <summary>
/// Counts the pixels that are not wholly covered, one row at a time. Tiles that span the row's height
/// strike out nearly all pixels; <see cref="PolygonCover"/> decides the rest.
/// </summary>
internal sealed class MaskCheck
{
    private readonly GrownTile tile;
    private readonly PixelRow row;
    private readonly PolygonCover exact;
    private readonly Action<Position>? onUncovered;
    private long uncovered;
    private Position? firstUncovered;

    private MaskCheck(GrownTile tile, int width, Action<Position>? onUncovered) =>
        (this.tile, row, exact, this.onUncovered) = (tile, new PixelRow(width), new PolygonCover(tile), onUncovered);

    public static CoverageReport Run(in Specimen mask, GrownTile tile, ReadOnlySpan<Position> tiles, Action<Position>? onUncovered) =>
        mask.Width == 0 || mask.Rows.Height == 0 ? default : new MaskCheck(tile, mask.Width, onUncovered).CheckRows(mask, tiles);

    private CoverageReport CheckRows(in Specimen mask, ReadOnlySpan<Position> tiles)
    {
        var sweep = new TileSweep(tile, tiles, new Box(0, 0, mask.Width, mask.Rows.Height));
        long pixels = 0;
        for (int y = 0; y < mask.Rows.Height; y++)
        {
            int count = row.Load(mask, y);
            if (count == 0)
                continue;

            pixels += count;
            ReadOnlySpan<Position> centres = sweep.MoveTo(y);
            StrikeOutSpanned(y, centres);
            CheckRemaining(y, centres);
        }

        return new CoverageReport { Points = pixels, Uncovered = uncovered, FirstUncovered = firstUncovered };
    }

    /// <summary>Joins the stretches that tiles span, so that pixels on upright seams are struck out too.</summary>
    private void StrikeOutSpanned(int y, ReadOnlySpan<Position> centres)
    {
        double left = 0, right = 0, top = y, bottom = top + 1;
        foreach (Position centre in centres)
        {
            double reach = tile.ReachAcross(centre.Y, top, bottom);
            if (reach < 0)
                continue;

            double from = centre.X - reach, to = centre.X + reach;
            if (from <= right && to >= left)
            {
                (left, right) = (double.MinNative(left, from), double.MaxNative(right, to));
            }
            else
            {
                row.StrikeOut(left, right);
                (left, right) = (from, to);
            }
        }

        row.StrikeOut(left, right);
    }

    private void CheckRemaining(int y, ReadOnlySpan<Position> centres)
    {
        ReadOnlySpan<ulong> words = row.Words;
        int first = 0, end = 0;
        for (int word = 0; word < words.Length; word++)
        {
            if (words[word] == 0)
                continue;

            double x = 64.0 * word;
            while (end < centres.Length && centres[end].X - tile.ReachX < x + 64)
                end++;
            while (first < end && centres[first].X + tile.ReachX <= x)
                first++;

            ulong missed = first == end ? words[word] : Missed(words[word], x, y, centres[first..end]);
            if (missed == 0)
                continue;
            uncovered += BitOperations.PopCount(missed);
            firstUncovered ??= new Position(x + BitOperations.TrailingZeroCount(missed), y);
            for (; onUncovered is not null && missed != 0; missed &= missed - 1)
                onUncovered(new Position(x + BitOperations.TrailingZeroCount(missed), y));
        }
    }

    /// <summary>
    /// Which of these pixels, bit 0 at (x, y), are not covered. One test clears a whole seam;
    /// only a strip that fails is split.
    /// </summary>
    private ulong Missed(ulong pixels, double x, int y, ReadOnlySpan<Position> centres)
    {
        int from = BitOperations.TrailingZeroCount(pixels), to = 64 - BitOperations.LeadingZeroCount(pixels);
        double left = x + from, right = x + to;
        if (exact.Covers([new(left, y), new(right, y), new(right, y + 1.0), new(left, y + 1.0)], centres))
            return 0;
        if (to - from == 1)
            return pixels;

        int split = (from + to) / 2;
        if (!tile.IsCircle)
        {
            // Between the upright edges of rectangles all pixels fare alike.
            if (UprightEdgeBetween(left, right, centres) is not double edge)
                return pixels;
            split = Math.Max((int)(edge - x), from + 1);
        }

        ulong leftPart = (1UL << split) - 1;
        return Missed(pixels & leftPart, x, y, centres) | Missed(pixels & ~leftPart, x, y, centres);
    }

    private double? UprightEdgeBetween(double left, double right, ReadOnlySpan<Position> centres)
    {
        foreach (Position centre in centres)
        {
            double from = centre.X - tile.ReachX, to = centre.X + tile.ReachX;
            if (from > left && from < right)
                return from;
            if (to > left && to < right)
                return to;
        }

        return null;
    }
}
