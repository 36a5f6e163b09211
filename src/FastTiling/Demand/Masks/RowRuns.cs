using System.Numerics;

namespace FastTiling.Demand.Masks;

/// <summary>
/// The runs of cells that are set in both of two rows, which may be the same row, from left to right.
/// </summary>
internal unsafe struct RowRuns(in BitRaster raster, int row, int otherRow)
{
    private readonly uint* words = raster.Words.Range(row, 1), otherWords = raster.Words.Range(otherRow, 1);
    private readonly nint stride = raster.Stride, strips = raster.Strips;
    private nint strip = -1;
    private uint edges, carry;

    /// <summary>The run's first cell, and the one after its last.</summary>
    public (int Start, int End) Current { get; private set; }

    public readonly RowRuns GetEnumerator() => this;

    public bool MoveNext()
    {
        int start = NextEdge();
        Current = (start, start < 0 ? start : NextEdge());
        return start >= 0;
    }

    private int NextEdge()
    {
        while (edges == 0)
        {
            strip++;
            if (strip > strips)
                return -1;
            uint word = strip < strips ? words[strip * stride] & otherWords[strip * stride] : 0;
            edges = word ^ ((word << 1) | carry);
            carry = word >> 31;
        }

        int bit = BitOperations.TrailingZeroCount(edges);
        edges &= edges - 1;
        return ((int)strip << 5) + bit;
    }
}
