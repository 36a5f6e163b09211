using System.Numerics;

namespace FastTiling.Verification;

/// <summary>
/// Counts the pixel corners and centres that lie in no tile although their whole patch is specimen. The tiles strike
/// out all but a rim; what is left is eroded by the patch, 64 places at a time.
/// </summary>
/// <remarks>
/// The mask is kept as one array of bits a row, empty where the row is. A stencil lists, row by row, the run of pixels
/// that a patch lies on.
/// </remarks>
internal sealed class OverlapCheck
{
    private readonly PixelRow row;
    private readonly ulong[][] rows;

    private OverlapCheck(in Specimen mask)
    {
        row = new PixelRow(mask.Width);
        rows = new ulong[mask.Rows.Height][];
        for (int y = 0; y < rows.Length; y++)
            rows[y] = row.Load(mask, y) == 0 ? [] : row.Words.ToArray();
    }

    /// <summary>
    /// The tile is the part in which a patch's middle may lie, and its centres are in the mask's coordinates.
    /// </summary>
    public static long CountMisses(in Specimen mask, Patch patch, MappedTile tile, ReadOnlySpan<Position> tiles)
    {
        if (!patch.FitsIn(mask))
            return 0;

        var check = new OverlapCheck(mask);
        return check.CountAt(0, mask, patch, tile, tiles) + check.CountAt(0.5, mask, patch, tile, tiles);
    }

    /// <summary>
    /// The pixels under the patch of pixel (0, 0). A line on a border takes both sides, which can only spare an alarm.
    /// </summary>
    private static (long Row, long First, long Last)[] Stencil(Patch patch, Position middle) =>
    [
        .. from step in patch.Rows(middle, 0).Steps()
           let columns = patch.Columns(middle, step, 0)
           from y in new[] { step.First, step.Last }.Distinct()
           orderby Math.Abs(y) descending // The far rows leave the specimen first.
           select (y, Math.Min(columns.First, columns.Last), Math.Max(columns.First, columns.Last)),
    ];

    private static ulong Bits(long first, long last) =>
        last < 0 || first > 63
            ? 0
            : (ulong.MaxValue << (int)Math.Max(first, 0)) & (ulong.MaxValue >> (int)(63 - Math.Min(last, 63)));

    /// <summary>Tries the place that lies this far right of and below each pixel's corner.</summary>
    private long CountAt(double offset, in Specimen mask, Patch patch, MappedTile tile, ReadOnlySpan<Position> tiles)
    {
        (long Row, long First, long Last)[] stencil = Stencil(patch, new Position(offset, offset));
        var sweep = new TileSweep(tile.InMask, tiles, new Envelope(0, 0, mask.Width, rows.Length));
        long misses = 0;
        for (int y = 0; y < rows.Length; y++)
        {
            if (row.Load(mask, y) == 0)
                continue;

            foreach (Position centre in sweep.MoveTo(y))
            {
                (double from, double to) = tile.Chord(centre, y + offset);
                row.StrikeOut(from - offset, to - offset + 1);
            }

            for (int word = 0; word < row.Words.Length; word++)
            {
                ulong places = row.Words[word];
                for (int i = 0; i < stencil.Length && places != 0; i++)
                {
                    places = KeepSolid(
                        places, y + stencil[i].Row, (64L * word) + stencil[i].First, (64L * word) + stencil[i].Last);
                }

                misses += BitOperations.PopCount(places);
            }
        }

        return misses;
    }

    /// <summary>Keeps each bit i for which pixels first + i to last + i of row y are all specimen.</summary>
    private ulong KeepSolid(ulong places, long y, long first, long last)
    {
        if (y < 0 || y >= rows.Length)
            return 0;

        ulong[] words = rows[y];
        for (long word = first >> 6; word <= (last + 63) >> 6; word++)
        {
            ulong gaps = word >= 0 && word < words.Length ? ~words[word] : ulong.MaxValue;
            while (gaps != 0 && places != 0)
            {
                int start = BitOperations.TrailingZeroCount(gaps);
                int end = start + BitOperations.TrailingZeroCount(~(gaps >> start)) - 1;
                places &= ~Bits((64 * word) + start - last, (64 * word) + end - first);
                gaps &= ~Bits(start, end);
            }
        }

        return places;
    }
}
