using System.Numerics;

namespace FastTiling.Detection;

/// <summary>A stretch of set pixels in a row, which ends before <paramref name="End"/>.</summary>
internal readonly record struct PixelRun(int Y, int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>
/// A set of pixels, 64 to a word with the leftmost in the lowest bit. Bits past the width are always clear.
/// </summary>
internal sealed class BitPlane(int width, int height)
{
    private readonly int stride = (width + 63) / 64;
    private readonly ulong[] words = new ulong[(width + 63) / 64 * height];

    public int Width => width;

    public int Height => height;

    public bool IsEmpty => !words.AsSpan().ContainsAnyExcept(0UL);

    public long Count => words.Sum(word => (long)BitOperations.PopCount(word));

    public bool this[int x, int y] => ((words[y * stride + (x >> 6)] >> x) & 1) != 0;

    public static BitPlane operator |(BitPlane left, BitPlane right) => left.Combined(right, static (a, b) => a | b);

    public static BitPlane operator &(BitPlane left, BitPlane right) => left.Combined(right, static (a, b) => a & b);

    public static BitPlane operator -(BitPlane left, BitPlane right) => left.Combined(right, static (a, b) => a & ~b);

    public static BitPlane operator ~(BitPlane plane) => plane.Combined(plane, static (a, _) => ~a).Trimmed();

    public static BitPlane Where(int width, int height, Func<int, bool> isSet)
    {
        var plane = new BitPlane(width, height);
        for (int y = 0; y < height; y++)
        {
            Span<ulong> row = plane.Row(y);
            for (int x = 0; x < width; x++)
                row[x >> 6] |= isSet(y * width + x) ? 1UL << x : 0;
        }

        return plane;
    }

    public Span<ulong> Row(int y) => words.AsSpan(y * stride, stride);

    public BitPlane Blank() => new(width, height);

    public void Set(PixelRun run)
    {
        Span<ulong> row = Row(run.Y);
        for (int x = run.Start; x < run.End; x = (x | 63) + 1)
            row[x >> 6] |= (ulong.MaxValue >> (64 - Math.Min(run.End - x, 64))) << x;
    }

    public int CountIn(PixelRun run)
    {
        Span<ulong> row = Row(run.Y);
        int count = 0;
        for (int x = run.Start; x < run.End; x = (x | 63) + 1)
            count += BitOperations.PopCount((row[x >> 6] >> x) & (ulong.MaxValue >> (64 - Math.Min(run.End - x, 64))));
        return count;
    }

    /// <summary>The runs from the top left.</summary>
    public List<PixelRun> Runs()
    {
        List<PixelRun> runs = [];
        for (int y = 0; y < height; y++)
        {
            Span<ulong> row = Row(y);
            int start = -1;
            ulong carry = 0;
            for (int i = 0; i < stride; carry = row[i++] >> 63)
            {
                for (ulong changes = row[i] ^ ((row[i] << 1) | carry); changes != 0; changes &= changes - 1)
                {
                    int x = 64 * i + BitOperations.TrailingZeroCount(changes);
                    if (start >= 0)
                        runs.Add(new PixelRun(y, start, x));
                    start = start < 0 ? x : -1;
                }
            }

            if (start >= 0)
                runs.Add(new PixelRun(y, start, width));
        }

        return runs;
    }

    /// <summary>The pixels of the runs that pass a test.</summary>
    public BitPlane RunsWhere(Func<PixelRun, bool> test)
    {
        BitPlane kept = Blank();
        foreach (PixelRun run in Runs().Where(test))
            kept.Set(run);
        return kept;
    }

    /// <summary>Grown by an octagon of this radius.</summary>
    public BitPlane Grown(int radius)
    {
        BitPlane grown = this;
        BitPlane? spare = null;
        for (int step = 0; step < radius; step++)
        {
            BitPlane next = grown.GrowOnceInto(spare ?? Blank(), withCorners: step % 2 == 0);
            spare = step > 0 ? grown : null;
            grown = next;
        }

        return grown;
    }

    /// <summary>The outside of the picture counts as set.</summary>
    public BitPlane Shrunk(int radius) => ~(~this).Grown(radius);

    /// <summary>Without the parts that are too thin to hold an octagon of this radius.</summary>
    public BitPlane Opened(int radius) => Shrunk(radius).Grown(radius);

    public BitPlane Transposed()
    {
        var turned = new BitPlane(height, width);
        foreach (PixelRun run in Runs())
        {
            for (int x = run.Start; x < run.End; x++)
                turned.words[x * turned.stride + (run.Y >> 6)] |= 1UL << run.Y;
        }

        return turned;
    }

    /// <summary>Each pixel as a square of <paramref name="factor"/> pixels a side, cut to a size.</summary>
    public BitPlane Enlarged(int factor, int newWidth, int newHeight)
    {
        var large = new BitPlane(newWidth, newHeight);
        foreach (PixelRun run in Runs())
        {
            for (int y = run.Y * factor; y < Math.Min((run.Y + 1) * factor, newHeight); y++)
                large.Set(new PixelRun(y, run.Start * factor, Math.Min(run.End * factor, newWidth)));
        }

        return large;
    }

    /// <summary><paramref name="grown"/> must hold no pixel that the result lacks.</summary>
    private BitPlane GrowOnceInto(BitPlane grown, bool withCorners)
    {
        Span<ulong> wide = new ulong[stride];
        for (int y = 0; y < height; y++)
        {
            Span<ulong> row = Row(y);
            Span<ulong> above = grown.Row(Math.Max(y - 1, 0));
            Span<ulong> below = grown.Row(Math.Min(y + 1, height - 1));
            if (!row.ContainsAnyExcept(0UL))
                continue;

            Span<ulong> same = grown.Row(y), vertical = withCorners ? wide : row;
            for (int i = 0; i < stride; i++)
            {
                ulong fromSides = (i > 0 ? row[i - 1] >> 63 : 0) | (i + 1 < stride ? row[i + 1] << 63 : 0);
                wide[i] = row[i] | (row[i] << 1) | (row[i] >> 1) | fromSides;
                same[i] |= wide[i];
                above[i] |= vertical[i];
                below[i] |= vertical[i];
            }
        }

        return grown.Trimmed();
    }

    private BitPlane Combined(BitPlane other, Func<ulong, ulong, ulong> combine)
    {
        BitPlane result = Blank();
        for (int i = 0; i < words.Length; i++)
            result.words[i] = combine(words[i], other.words[i]);
        return result;
    }

    private BitPlane Trimmed()
    {
        for (int y = 0; y < height; y++)
            Row(y)[^1] &= ulong.MaxValue >> (64 * stride - width);
        return this;
    }
}
