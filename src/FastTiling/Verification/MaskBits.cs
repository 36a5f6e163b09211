using System.Numerics;

namespace FastTiling.Verification;

/// <summary>A mask as one array of bits a row, empty where the row is. All around it is background.</summary>
internal sealed class MaskBits
{
    private readonly ulong[][] rows;

    public MaskBits(in Specimen mask)
    {
        var row = new PixelRow(mask.Width);
        rows = new ulong[mask.Rows.Height][];
        for (int y = 0; y < rows.Length; y++)
            rows[y] = row.Load(mask, y) == 0 ? [] : row.Words.ToArray();
    }

    /// <summary>Keeps each bit i for which the stencil, laid on pixel (x + i, y), is all on specimen.</summary>
    public ulong KeepSolid(ulong places, long x, long y, PixelRun[] stencil)
    {
        for (int i = 0; i < stencil.Length && places != 0; i++)
            places = KeepSolid(places, y + stencil[i].Row, x + stencil[i].First, x + stencil[i].Last);
        return places;
    }

    /// <summary>Lists the background under a run laid on pixel (x, y), counted from that pixel.</summary>
    public void AddGaps(List<PixelRun> found, long x, long y, PixelRun run)
    {
        long first = x + run.First, last = x + run.Last;
        for (long word = first >> 6; word <= last >> 6; word++)
        {
            ulong gaps = Background(y + run.Row, word) & Bits(first - (64 * word), last - (64 * word));
            while (gaps != 0)
            {
                (int start, int end) = FirstRun(gaps);
                found.Add(new PixelRun(run.Row, (64 * word) + start - x, (64 * word) + end - x));
                gaps &= ~Bits(start, end);
            }
        }
    }

    private static ulong Bits(long first, long last) =>
        last < 0 || first > 63
            ? 0
            : (ulong.MaxValue << (int)Math.Max(first, 0)) & (ulong.MaxValue >> (int)(63 - Math.Min(last, 63)));

    private static (int Start, int End) FirstRun(ulong bits)
    {
        int start = BitOperations.TrailingZeroCount(bits);
        return (start, start + BitOperations.TrailingZeroCount(~(bits >> start)) - 1);
    }

    private ulong Background(long y, long word) =>
        y >= 0 && y < rows.Length && word >= 0 && word < rows[y].Length ? ~rows[y][word] : ulong.MaxValue;

    /// <summary>Keeps each bit i for which pixels first + i to last + i of row y are all specimen.</summary>
    private ulong KeepSolid(ulong places, long y, long first, long last)
    {
        for (long word = first >> 6; word <= (last + 63) >> 6; word++)
        {
            ulong gaps = Background(y, word);
            while (gaps != 0 && places != 0)
            {
                (int start, int end) = FirstRun(gaps);
                places &= ~Bits((64 * word) + start - last, (64 * word) + end - first);
                gaps &= ~Bits(start, end);
            }
        }

        return places;
    }
}
