using System.Numerics;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>An image's stretches of one non-zero value, from the top left.</summary>
internal sealed class LabelRuns
{
    private readonly List<Run> runs = [];

    public ReadOnlySpan<Run> All => CollectionsMarshal.AsSpan(runs);

    public static LabelRuns OfLabels<T>(ReadOnlySpan2D<T> pixels)
        where T : unmanaged, IBinaryInteger<T>
    {
        var found = new LabelRuns();
        for (int y = 0; y < pixels.Height && pixels.Width > 0; y++)
        {
            ReadOnlySpan<T> row = pixels.GetRowSpan(y);
            for (int start = Skip(row, 0, T.Zero); start < row.Length;)
            {
                int end = Skip(row, start, row[start]);
                found.runs.Add(new Run(y, start, end, int.CreateTruncating(row[start])));
                start = Skip(row, end, T.Zero);
            }
        }

        return found;
    }

    public static LabelRuns OfBytes(ReadOnlySpan2D<byte> pixels)
    {
        var found = new LabelRuns();
        for (int y = 0; y < pixels.Height && pixels.Width > 0; y++)
            found.AddNonZero(pixels.GetRowSpan(y), y);
        return found;
    }

    public static LabelRuns OfBits(ReadOnlySpan2D<byte> rows, int width, BitOrder order)
    {
        var found = new LabelRuns();
        byte[] pixels = new byte[rows.Height > 0 ? width : 0];
        int flip = order == BitOrder.MostSignificantFirst ? 7 : 0;
        for (int y = 0; y < rows.Height && width > 0; y++)
        {
            ReadOnlySpan<byte> row = rows.GetRowSpan(y);
            Array.Clear(pixels);
            for (int i = Skip(row, 0, (byte)0); i < row.Length; i = Skip(row, i + 1, (byte)0))
            {
                for (int bit = 0; bit < 8 && (8L * i) + bit < width; bit++)
                    pixels[(8 * i) + bit] = (byte)((row[i] >> (bit ^ flip)) & 1);
            }

            found.AddNonZero(pixels, y);
        }

        return found;
    }

    /// <summary>The first index from this one on that has another value, or the row's length.</summary>
    private static int Skip<T>(ReadOnlySpan<T> row, int from, T value)
        where T : IEquatable<T>
    {
        int offset = row[from..].IndexOfAnyExcept(value);
        return offset < 0 ? row.Length : from + offset;
    }

    private void AddNonZero(ReadOnlySpan<byte> row, int y)
    {
        for (int start = Skip(row, 0, (byte)0); start < row.Length;)
        {
            int length = row[start..].IndexOf((byte)0);
            int end = length < 0 ? row.Length : start + length;
            runs.Add(new Run(y, start, end, 1));
            start = Skip(row, end, (byte)0);
        }
    }

    /// <summary>It ends before <paramref name="End"/>.</summary>
    internal readonly record struct Run(int Row, int Start, int End, int Label);
}
