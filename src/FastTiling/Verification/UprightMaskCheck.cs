using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Checks a mask in which the tiles keep their shape, all in the mask's coordinates.</summary>
internal sealed class UprightMaskCheck(GrownTile tile, int width) : MaskCheck(tile, width)
{
    private readonly PolygonCover exact = new(tile);

    /// <summary>Joins the stretches that tiles span, so that pixels on upright seams are struck out too.</summary>
    public override void StrikeOutSpanned(int y, ReadOnlySpan<Position> centres)
    {
        double left = 0, right = 0;
        double top = y, bottom = top + 1;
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
    public override ulong Missed(ulong pixels, double x, int y, ReadOnlySpan<Position> centres)
    {
        int from = BitOperations.TrailingZeroCount(pixels), to = 64 - BitOperations.LeadingZeroCount(pixels);
        double left = x + from, right = x + to;
        if (exact.Covers([new(left, y), new(right, y), new(right, y + 1.0), new(left, y + 1.0)], centres))
            return 0;
        if (to - from == 1 || Tile.SplitOfStrip(x, from, to, centres) is not int split)
            return pixels;

        ulong leftPart = (1UL << split) - 1;
        return Missed(pixels & leftPart, x, y, centres) | Missed(pixels & ~leftPart, x, y, centres);
    }
}
