using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>
/// For each column of one strip, the rows at which a vertical run of set cells starts or has just ended.
/// </summary>
internal readonly unsafe struct ColumnEdges(int height, Arena arena)
{
    private readonly int capacity = (height + 1) | 16;
    private readonly Block<int> rows = arena.Allocate<int>(32L * ((height + 1) | 16));
    private readonly Block<int> ends = arena.Allocate<int>(32);

    public ReadOnlySpan<int> Of(int bit) => rows.Span[(bit * capacity)..ends[bit]];

    public void Find(in BitRaster raster, int strip)
    {
        for (int bit = 0; bit < 32; bit++)
            ends[bit] = bit * capacity;
        uint* words = raster.Strip(strip);
        Add(0, words[0]);
        int row = 1;
        for (; row + Lanes.Count <= height; row += Lanes.Count)
        {
            uint changed = Lanes.Bits(~Vector.Equals(Vector.Load(words + row), Vector.Load(words + row - 1)));
            for (; changed != 0; changed &= changed - 1)
            {
                int y = row + BitOperations.TrailingZeroCount(changed);
                Add(y, words[y] ^ words[y - 1]);
            }
        }

        for (; row < height; row++)
            Add(row, words[row] ^ words[row - 1]);
        Add(height, words[height - 1]);
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private void Add(int row, uint columns)
    {
        for (; columns != 0; columns &= columns - 1)
            rows[ends[BitOperations.TrailingZeroCount(columns)]++] = row;
    }
}
