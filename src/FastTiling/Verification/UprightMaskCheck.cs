using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Checks a mask in which the tiles are upright rectangles or circles, all in the mask's coordinates.</summary>
internal sealed class UprightMaskCheck(GrownTile tile, int width) : MaskCheck(tile, width)
{
    private readonly PolygonCover exact = new(tile);

    /// <summary>Joins the stretches that tiles span, so that pixels on upright seams are struck out too.</summary>
    protected override void StrikeOutSpanned(int y, ReadOnlySpan<Position> centres)
    {
        double left = 0, right = 0, top = y, bottom = top + 1;
        foreach (Position centre in centres)
        {
            double reach = Tile.ReachAcross(centre.Y, top, bottom);
            if (reach < 0)
                continue;

            double from = centre.X - reach, to = centre.X + reach;
            if (from <= right && to >= left)
            {
                (left, right) = (double.MinNative(left, from), double.MaxNative(right, to));
            }
            else
            {
                Row.StrikeOut(left, right);
                (left, right) = (from, to);
            }
        }

        Row.StrikeOut(left, right);
    }

    /// <summary>One test clears a whole seam; only a strip that fails is split.</summary>
    protected override ulong Missed(ulong pixels, double x, int y, ReadOnlySpan<Position> centres)
    {
        int from = BitOperations.TrailingZeroCount(pixels), to = 64 - BitOperations.LeadingZeroCount(pixels);
        double left = x + from, right = x + to;
        if (exact.Covers([new(left, y), new(right, y), new(right, y + 1.0), new(left, y + 1.0)], centres))
            return 0;
        if (to - from == 1)
            return pixels;

        int split = (from + to) / 2;
        if (!Tile.IsCircle)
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
            double from = centre.X - Tile.ReachX, to = centre.X + Tile.ReachX;
            if (from > left && from < right)
                return from;
            if (to > left && to < right)
                return to;
        }

        return null;
    }
}
