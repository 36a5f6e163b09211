using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Counts the pixels that hold the middle of a solid patch that is in no tile.</summary>
/// <remarks>
/// The tiles strike out all but a rim. Of that, 64 pixels at a time, one stencil clears those in which no patch can be
/// solid, and another counts those whose centre is a miss. The few that are left are cut up exactly.
/// </remarks>
internal sealed class MaskOverlapCheck
{
    // In pixels: twice what the patch of a certificate's point is allowed, so that it is solid here too.
    private const double Allowance = 2 * Membership.Allowance;

    // Keeps a pixel's corners off the borders of rows, and is far below the allowance.
    private const double Inset = 1e-12;

    private static readonly Position PixelCentre = new(0.5, 0.5);

    private readonly MaskBits bits;
    private readonly MappedTile tile;
    private readonly PatchFit fit;
    private readonly PolygonCover cover;
    private readonly PixelRun[] underEvery;
    private readonly PixelRun[] underCentre;
    private readonly PixelRun[] underAny;
    private readonly List<PixelRun> gaps = [];

    private MaskOverlapCheck(in Specimen mask, in TilingOptions options, MappedTile tile)
    {
        this.tile = tile;
        bits = new MaskBits(mask);
        cover = new PolygonCover(tile.OnStage);
        Envelope pixel = Envelope.Around(OnStage(new Envelope(0, 0, 1, 1)));
        fit = new PatchFit(options.OverlapX, options.OverlapY, Allowance * Math.Max(pixel.Width, pixel.Height));

        var patch = new Patch(options.Calibration, fit.Half.X, fit.Half.Y);
        var swept = new Patch(options.Calibration, fit.Half.X + (pixel.Width / 2), fit.Half.Y + (pixel.Height / 2));
        underEvery = FarRowsFirst(UnderEveryPatch(patch));
        underCentre = FarRowsFirst(patch.Under(PixelCentre));
        underAny = [.. swept.Under(PixelCentre)];
    }

    /// <summary>
    /// The tile is the part in which a patch's middle may lie, and its centres are in the mask's coordinates.
    /// </summary>
    public static long CountMisses(
        in Specimen mask, in TilingOptions options, MappedTile tile, ReadOnlySpan<Position> tiles) =>
        Patch.Of(options)?.FitsIn(mask) == true ? new MaskOverlapCheck(mask, options, tile).Count(mask, tiles) : 0;

    /// <summary>The middles whose patch enters a pixel are a convex set, so the four corners speak for all.</summary>
    private static List<PixelRun> UnderEveryPatch(Patch patch)
    {
        Position[] corners = new Envelope(Inset, Inset, 1 - Inset, 1 - Inset).Corners();
        List<PixelRun> shared = new(patch.Under(corners[0]));
        foreach (Position corner in corners.AsSpan(1))
            shared = InBoth(shared, patch.Under(corner));
        return shared;
    }

    /// <summary>The pixels of two stencils, each with one run a row, from the top down.</summary>
    private static List<PixelRun> InBoth(List<PixelRun> one, IEnumerable<PixelRun> other)
    {
        List<PixelRun> both = [];
        int next = 0;
        foreach (PixelRun run in other)
        {
            while (next < one.Count && one[next].Row < run.Row)
                next++;
            if (next == one.Count || one[next].Row != run.Row)
                continue;

            PixelRun twin = one[next];
            var common = new PixelRun(run.Row, Math.Max(run.First, twin.First), Math.Min(run.Last, twin.Last));
            if (common.First <= common.Last)
                both.Add(common);
        }

        return both;
    }

    /// <summary>The far rows are the first to leave the specimen.</summary>
    private static PixelRun[] FarRowsFirst(IEnumerable<PixelRun> fromTheTop)
    {
        List<PixelRun> runs = new(fromTheTop);
        var ordered = new PixelRun[runs.Count];
        int top = 0, bottom = runs.Count - 1;
        for (int i = 0; i < ordered.Length; i++)
            ordered[i] = Math.Abs(runs[top].Row) >= Math.Abs(runs[bottom].Row) ? runs[top++] : runs[bottom--];
        return ordered;
    }

    private long Count(in Specimen mask, ReadOnlySpan<Position> tiles)
    {
        var served = MaskCheck.For(tile, mask.Width);
        var freeCentres = new PixelRow(mask.Width);
        var sweep = new TileSweep(tile.InMask, tiles, new Envelope(0, 0, mask.Width, mask.Rows.Height));
        long misses = 0;
        for (int y = 0; y < mask.Rows.Height; y++)
        {
            if (served.Row.Load(mask, y) == 0)
                continue;

            ReadOnlySpan<Position> centres = sweep.MoveTo(y);
            freeCentres.Load(mask, y);
            foreach (Position centre in centres)
            {
                (double from, double to) = tile.Chord(centre, y + PixelCentre.Y);
                freeCentres.StrikeOut(from - PixelCentre.X, to + PixelCentre.X);
            }

            served.StrikeOutSpanned(y, centres);
            misses += CountInRow(y, served, freeCentres.Words, centres);
        }

        return misses;
    }

    private long CountInRow(int y, MaskCheck served, ReadOnlySpan<ulong> freeCentres, ReadOnlySpan<Position> centres)
    {
        ReadOnlySpan<ulong> words = served.Row.Words;
        long misses = 0;
        int first = 0, end = 0;
        for (int word = 0; word < words.Length; word++)
        {
            if (words[word] == 0)
                continue;

            long x = 64L * word;
            ReadOnlySpan<Position> near = served.Reaching(x, centres, ref first, ref end);

            // A pixel whose centre is served mostly lies on a seam, which the tiles settle faster than the stencil.
            ulong free = words[word] & freeCentres[word];
            ulong onSeams = words[word] & ~free;
            if (onSeams != 0 && !near.IsEmpty)
                onSeams = served.Missed(onSeams, x, y, near);

            ulong possible = bits.KeepSolid(free | onSeams, x, y, underEvery);
            ulong certain = bits.KeepSolid(possible & free, x, y, underCentre);
            misses += BitOperations.PopCount(certain);
            for (ulong doubtful = possible & ~certain; doubtful != 0; doubtful &= doubtful - 1)
                misses += IsLostIn(x + BitOperations.TrailingZeroCount(doubtful), y, near) ? 1 : 0;
        }

        return misses;
    }

    /// <summary>Works on the stage, counted from the pixel's corner.</summary>
    private bool IsLostIn(long x, long y, ReadOnlySpan<Position> near)
    {
        gaps.Clear();
        foreach (PixelRun run in underAny)
            bits.AddGaps(gaps, x, y, run);

        List<ConvexHole> entering = [];
        int top = 0;
        for (int i = 0; i < gaps.Count; i++)
        {
            // Equal gaps in consecutive rows are one.
            if (i + 1 < gaps.Count && gaps[i + 1] == gaps[i] with { Row = gaps[i].Row + 1 })
                continue;
            var gap = new Envelope(gaps[i].First, gaps[top].Row, gaps[i].Last + 1, gaps[i].Row + 1);
            entering.Add(fit.Entering(OnStage(gap)));
            top = i + 1;
        }

        var centres = new Position[near.Length];
        for (int i = 0; i < near.Length; i++)
            centres[i] = tile.OffsetOnStage(near[i].X - x, near[i].Y - y);
        return fit.IsLostIn(OnStage(new Envelope(0, 0, 1, 1)), entering, cover, centres);
    }

    private Position[] OnStage(Envelope pixels) =>
    [
        tile.OffsetOnStage(pixels.Left, pixels.Top), tile.OffsetOnStage(pixels.Right, pixels.Top),
        tile.OffsetOnStage(pixels.Right, pixels.Bottom), tile.OffsetOnStage(pixels.Left, pixels.Bottom),
    ];
}
