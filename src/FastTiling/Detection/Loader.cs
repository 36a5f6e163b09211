using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;
using FastTiling.Running;

namespace FastTiling.Detection;

/// <summary>
/// The only pass over the caller's pixels. In their own type and with the channels still side by side, it mends lone
/// pixels and sums each bin's rows; then it sums along the row into the work image's planes.
/// </summary>
internal sealed unsafe class Loader<T>
    where T : unmanaged, INumber<T>
{
    /// <summary>
    /// Light spreads to a pixel's neighbours, so only a faulty one lies this many of their ranges beyond them.
    /// </summary>
    private const int LoneRanges = 4;

    private readonly T* origin;
    private readonly long stride;
    private readonly int width, height, step, firstChannel;
    private readonly WorkImage image;

    private Loader(T* origin, long stride, in Photograph photograph, int firstChannel, int channels)
    {
        this.origin = origin;
        this.stride = stride;
        this.firstChannel = firstChannel;
        width = photograph.Width;
        height = photograph.Height;
        step = photograph.Step;
        image = new WorkImage(width, height, channels);
    }

    private static bool IsReal => typeof(T) == typeof(float);

    public static WorkImage Load(
        ReadOnlySpan2D<T> rows, in Photograph photograph, int firstChannel, int channels, Crew crew)
    {
        fixed (T* origin = rows)
        {
            long stride = rows.Height > 1
                ? (T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(rows.GetRowSpan(1))) - origin
                : 0;
            var loader = new Loader<T>(origin, stride, photograph, firstChannel, channels);
            loader.image.Step = loader.MeasureStep();
            Bands.Run(crew, loader.image.Height, loader.LoadBand);
            return loader.image;
        }
    }

    private static Vector<T> Fraction(Vector<T> values) =>
        IsReal ? values / T.CreateTruncating(LoneRanges) : values >>> BitOperations.Log2(LoneRanges);

    private static void Add(T* row, float* sums, int length)
    {
        int i = 0;
        for (; i <= length - Vector<T>.Count; i += Vector<T>.Count)
        {
            Vector<T> values = Vector.Load(row + i);
            if (typeof(T) == typeof(byte))
            {
                Vector.Widen(values.As<T, byte>(), out Vector<ushort> low, out Vector<ushort> high);
                Add(low, sums + i);
                Add(high, sums + i + Vector<ushort>.Count);
            }
            else if (typeof(T) == typeof(ushort))
            {
                Add(values.As<T, ushort>(), sums + i);
            }
            else
            {
                Add(values.As<T, float>(), sums + i);
            }
        }

        for (; i < length; i++)
            sums[i] += float.CreateTruncating(row[i]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector<ushort> values, float* sums)
    {
        Vector.Widen(values, out Vector<uint> low, out Vector<uint> high);
        Add(Vector.ConvertToSingle(Vector.AsVectorInt32(low)), sums);
        Add(Vector.ConvertToSingle(Vector.AsVectorInt32(high)), sums + Vector<float>.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Vector<float> values, float* sums) => (Vector.Load(sums) + values).Store(sums);

    private ReadOnlySpan<T> Row(int y) => new(origin + y * stride, width * step);

    private void LoadBand(int top, int bottom)
    {
        var row = new float[(width + image.Bin) * step + Vector<float>.Count];
        List<LonePixel> lone = [];
        for (int binY = top; binY < bottom; binY++)
        {
            Array.Clear(row);
            int first = binY * image.Bin, end = Math.Min(first + image.Bin, height);
            fixed (float* sums = row)
            {
                for (int y = first; y < end; y++)
                {
                    Add(origin + y * stride, sums, width * step);
                    MendLonePixels(y, row, lone);
                }

                SumAcross(sums);
                for (int channel = 0; channel < image.Planes.Length; channel++)
                    PickMeans(sums + firstChannel + channel, end - first, image.RowOf(image.Planes[channel], binY));
            }
        }

        lock (image.LonePixels)
            image.LonePixels.AddRange(lone);
    }

    /// <summary>
    /// Leaves in each sample the sum of a bin that begins there. The row is followed by a bin and a vector of zeros.
    /// </summary>
    private void SumAcross(float* sums)
    {
        for (int i = 0, span = image.Bin * step; i < width * step && span > step; i += Vector<float>.Count)
        {
            Vector<float> sum = Vector.Load(sums + i);
            for (int next = step; next < span; next += step)
                sum += Vector.Load(sums + i + next);
            sum.Store(sums + i);
        }
    }

    private void PickMeans(float* sums, int rows, Span<float> bins)
    {
        nint pitch = image.Bin * step;
        float count = rows * image.Bin, lastCount = rows * (width - (bins.Length - 1) * image.Bin);
        for (int x = 0; x < bins.Length; x++, sums += pitch)
            bins[x] = !IsReal || float.IsFinite(*sums) ? *sums / (x < bins.Length - 1 ? count : lastCount) : float.NaN;
    }

    /// <summary>The vectors only find the rare stretches that are worth a closer look.</summary>
    private void MendLonePixels(int y, Span<float> sums, List<LonePixel> lone)
    {
        if (width < 3 || height < 3)
            return;

        // The border is mirrored.
        T* row = origin + y * stride;
        T* above = y > 0 ? row - stride : row + stride;
        T* below = y + 1 < height ? row + stride : row - stride;
        int length = width * step, i = 0;
        while (i < length)
        {
            i = i < step ? i : SkipPlain(above, row, below, i, length - step - Vector<T>.Count, step);
            for (int end = Math.Min(i + (i < step ? step : Vector<T>.Count), length); i < end; i++)
            {
                int channel = i % step - firstChannel;
                float excess = (uint)channel < (uint)image.Planes.Length ? Excess(above + i, row + i, below + i, i) : 0;
                if (excess == 0)
                    continue;

                sums[i] -= excess;
                lone.Add(new LonePixel(i / step / image.Bin, y / image.Bin, channel, excess));
            }
        }
    }

    /// <summary>
    /// The first vector from <paramref name="start"/> on that may hold a lone pixel, or that begins after
    /// <paramref name="last"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SkipPlain(T* above, T* row, T* below, nint start, nint last, nint step)
    {
        while (start <= last && !HasLonePixel(above + start, row + start, below + start, step))
            start += Vector<T>.Count;
        return (int)start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasLonePixel(T* above, T* middle, T* below, nint step)
    {
        // A pixel that is lone among eight neighbours is lone among these four.
        Vector<T> value = Vector.Load(middle), up = Vector.Load(above), down = Vector.Load(below);
        Vector<T> left = Vector.Load(middle - step), right = Vector.Load(middle + step);
        Vector<T> low = Vector.Min(Vector.Min(up, down), Vector.Min(left, right));
        Vector<T> high = Vector.Max(Vector.Max(up, down), Vector.Max(left, right));
        Vector<T> excess = Vector.Max(Vector.Max(value, high) - high, low - Vector.Min(value, low));
        return Vector.GreaterThanAny(Fraction(excess), high - low);
    }

    /// <summary>How far a lone sample lies beyond its neighbours; 0 for any other.</summary>
    private float Excess(T* above, T* middle, T* below, int index)
    {
        int left = index >= step ? -step : step, right = index < (width - 1) * step ? step : -step;
        ReadOnlySpan<T> neighbours =
            [above[left], *above, above[right], middle[left], middle[right], below[left], *below, below[right]];
        T low = neighbours[0], high = low, value = *middle;
        foreach (T neighbour in neighbours)
        {
            low = T.Min(low, neighbour);
            high = T.Max(high, neighbour);
        }

        float excess = float.CreateTruncating(value) - float.CreateTruncating(T.Min(T.Max(value, low), high));
        bool isLone =
            Math.Abs(excess) > LoneRanges * (float.CreateTruncating(high - low) + image.Step) && float.IsFinite(excess);
        return isLone ? excess : 0;
    }

    private float MeasureStep()
    {
        int pairs = (int)Math.Min((long)(width - 1) * height, int.MaxValue);
        return new LevelStep(pairs, image.Planes.Length, SampleAt).Measure() ?? (IsReal ? 0 : 1);
    }

    private float SampleAt(int pair, int apart)
    {
        (int y, int x) = Math.DivRem(pair, width - 1);
        int channel = firstChannel + pair % image.Planes.Length;
        return float.CreateTruncating(Row(y)[Math.Min(x + apart, width - 1) * step + channel]);
    }
}
