using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>Tells which cells of a range belong to a region. Rows are counted from the range's top.</summary>
internal interface IStencil
{
    /// <summary>Whether the region is the whole range.</summary>
    static virtual bool IsBox => false;

    /// <summary>The region's bits in the band that begins at a column, for a vector of rows.</summary>
    (Vector<uint> Low, Vector<uint> High) Bits(int left, nint row);

    /// <summary>The part of a row of the range that belongs to the region.</summary>
    (int X0, int X1) Clip(int row, int x0, int x1);
}

internal readonly struct BoxStencil : IStencil
{
    public static bool IsBox => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<uint> Low, Vector<uint> High) Bits(int left, nint row) =>
        (Vector<uint>.AllBitsSet, Vector<uint>.AllBitsSet);

    public (int X0, int X1) Clip(int row, int x0, int x1) => (x0, x1);
}

/// <summary>Any convex region, as a table of row spans.</summary>
internal readonly unsafe struct SpanStencil(int* starts, int* ends) : IStencil
{
    /// <summary>The length of the table for a raster. A scan may look a vector beyond a range, either way.</summary>
    public static long TableLength(in BitRaster raster) => 2L * (raster.Height + (2 * Lanes.Padding));

    /// <summary>Fills the table with each row's first cell and the one after its last.</summary>
    /// <param name="around">The box around the shape.</param>
    /// <param name="cells">The cells in it.</param>
    /// <param name="cellReach">0.5 if a cell is an area that must lie whole in the shape, 0 if it is a point.</param>
    /// <param name="table">Room of <see cref="TableLength"/>.</param>
    public static SpanStencil Of<TShape>(Box around, CellRange cells, float cellReach, Block<int> table)
        where TShape : struct, IShape
    {
        if (cells.IsEmpty)
            return default;

        int height = cells.Y1 - cells.Y0 + 1;
        int* starts = table.Start + Lanes.Padding;
        int* ends = table.Range((table.Length / 2) + Lanes.Padding, height + Lanes.Padding);
        var spans = new RowSpans(around, cells.Y0, cellReach);
        for (int row = 0; row < height; row += Lanes.Count)
        {
            (Vector<int> first, Vector<int> end) = spans.Next<TShape>();
            first.Store(starts + row);
            end.Store(ends + row);
        }

        return new SpanStencil(starts, ends);
    }

    /// <summary>The bits of a band from one column up to another, which may lie outside it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector<uint> Low, Vector<uint> High) Between(Vector<int> first, Vector<int> end)
    {
        var word = new Vector<int>(32);
        return (Vector.AndNot(Lanes.BitsFrom(first), Lanes.BitsFrom(end)),
            Vector.AndNot(Lanes.BitsFrom(first - word), Lanes.BitsFrom(end - word)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<uint> Low, Vector<uint> High) Bits(int left, nint row)
    {
        var origin = new Vector<int>(left);
        return Between(Vector.Load(starts + row) - origin, Vector.Load(ends + row) - origin);
    }

    public (int X0, int X1) Clip(int row, int x0, int x1) => (Math.Max(x0, starts[row]), Math.Min(x1, ends[row] - 1));
}

/// <summary>A convex region of one band and as many rows, as ready bits from a <see cref="StencilCache"/>.</summary>
internal readonly unsafe struct BitStencil(uint* words) : IStencil
{
    /// <summary>The low words of all rows come first, then the high words.</summary>
    public const int Length = 2 * Band.Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<uint> Low, Vector<uint> High) Bits(int left, nint row) =>
        (Vector.Load(words + row), Vector.Load(words + Band.Width + row));

    public (int X0, int X1) Clip(int row, int x0, int x1)
    {
        ulong bits = words[row] | ((ulong)words[Band.Width + row] << 32);
        return (x0 + BitOperations.TrailingZeroCount(bits), Math.Min(x1, x0 + BitOperations.Log2(bits)));
    }
}
