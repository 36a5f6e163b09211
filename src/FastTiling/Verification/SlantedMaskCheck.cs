using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Checks a mask under any affine map. Doubtful pixels go to the stage, where the tiles are upright.</summary>
internal sealed class SlantedMaskCheck(MappedTile mapped, int width) : MaskCheck(mapped.InMask, width)
{
    private readonly PolygonCover exact = new(mapped.OnStage);
    private readonly PositionStack onStage = new();

    /// <summary>
    /// A tile is convex, so it holds the trapezoid between its chords along the row's top and bottom.
    /// Trapezoids that meet on both lines meet at every height between, and so join into one.
    /// </summary>
    public override void StrikeOutSpanned(int y, ReadOnlySpan<Position> centres)
    {
        Flank left = default, right = default;
        foreach (Position centre in centres)
        {
            Stretch top = mapped.Chord(centre, y), bottom = mapped.Chord(centre, y + 1.0);
            if (top.IsEmpty || bottom.IsEmpty)
                continue;

            Flank from = new(top.From, bottom.From), to = new(top.To, bottom.To);
            if (from.IsLeftOf(right) && left.IsLeftOf(to))
            {
                left = from.Rightmost < left.Rightmost ? from : left;
                right = to.Leftmost > right.Leftmost ? to : right;
            }
            else
            {
                Row.StrikeOut(left.Rightmost, right.Leftmost);
                (left, right) = (from, to);
            }
        }

        Row.StrikeOut(left.Rightmost, right.Leftmost);
    }

    public override ulong Missed(ulong pixels, double x, int y, ReadOnlySpan<Position> centres)
    {
        onStage.Count = 0;
        foreach (Position centre in centres)
            onStage.Push(mapped.OffsetOnStage(centre.X, centre.Y));
        return MissedOnStage(pixels, x, y, onStage.From(0));
    }

    private ulong MissedOnStage(ulong pixels, double x, double y, ReadOnlySpan<Position> centres)
    {
        int from = BitOperations.TrailingZeroCount(pixels), to = 64 - BitOperations.LeadingZeroCount(pixels);
        ReadOnlySpan<Position> strip =
        [
            mapped.OffsetOnStage(x + from, y), mapped.OffsetOnStage(x + to, y),
            mapped.OffsetOnStage(x + to, y + 1), mapped.OffsetOnStage(x + from, y + 1),
        ];
        if (exact.Covers(strip, centres))
            return 0;
        if (to - from == 1)
            return pixels;

        ulong leftPart = (1UL << ((from + to) / 2)) - 1;
        return MissedOnStage(pixels & leftPart, x, y, centres) | MissedOnStage(pixels & ~leftPart, x, y, centres);
    }

    /// <summary>A trapezoid's side, by its x at the row's top and bottom.</summary>
    private readonly record struct Flank(double Top, double Bottom)
    {
        public double Leftmost => double.MinNative(Top, Bottom);

        public double Rightmost => double.MaxNative(Top, Bottom);

        public bool IsLeftOf(Flank other) => Top <= other.Top && Bottom <= other.Bottom;
    }
}
