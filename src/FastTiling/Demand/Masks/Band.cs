using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>
/// Up to 64 columns of a raster, as two words a row. Most tiles are one band, so a kernel is one short loop whose
/// length does not depend on where the tile lies.
/// </summary>
/// <remarks>
/// Under a stencil the first column is shifted to bit 0. A box needs no shifts: each column keeps its bit, and those of
/// a third strip go round into the free bits of the first.
/// </remarks>
internal readonly unsafe struct Band<TStencil>
    where TStencil : struct, IStencil
{
    private readonly uint* first, second, third;
    private readonly WordShift shift;
    private readonly Vector<uint> lowColumns, highColumns, thirdColumns;

    /// <summary>The columns of a range from <paramref name="left"/> on. Rows are counted from the range's top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Band(in BitRaster raster, CellRange cells, int left)
    {
        // A strip that is not needed is replaced by the one before it, whose bits are then masked away.
        int strip = left >> 5, further = (cells.X1 >> 5) - strip, stride = raster.Stride;
        first = raster.Words.Range(strip * stride, (further + 1) * stride) + cells.Y0;
        second = first + (uint)(stride & (-further >> 31));
        third = second + (uint)(stride & ((1 - further) >> 31));
        Left = left;
        shift = new WordShift(left & 31);
        ulong columns = ulong.MaxValue >> BitRaster.NotNegative(left + Band.Width - 1 - cells.X1);
        if (TStencil.IsBox)
        {
            thirdColumns = new Vector<uint>((uint)(columns >> 32 >> (32 - (left & 31))));
            columns <<= left & 31;
        }

        lowColumns = new Vector<uint>((uint)columns);
        highColumns = new Vector<uint>((uint)(columns >> 32));
    }

    public int Left { get; }

    /// <summary>The two words of a row as one number, with the first column in bit 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong InOrder(ulong words) => TStencil.IsBox ? BitOperations.RotateRight(words, Left & 31) : words;

    /// <summary>The low and the high word of a vector of rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<uint> Low, Vector<uint> High) Read(nint row)
    {
        Vector<uint> middle = Vector.Load(second + row);
        if (TStencil.IsBox)
        {
            Vector<uint> ends = (Vector.Load(first + row) & lowColumns) | (Vector.Load(third + row) & thirdColumns);
            return (ends, middle & highColumns);
        }

        return (shift.Down(Vector.Load(first + row), middle) & lowColumns,
            shift.Down(middle, Vector.Load(third + row)) & highColumns);
    }

    /// <summary>
    /// Hands a writer the raster's words under some bits of a vector of rows. A third strip that is not needed is left
    /// out, since it would wait for the second.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write<TWriter>(nint row, Vector<uint> low, Vector<uint> high, TWriter writer)
        where TWriter : struct, IWordWriter
    {
        if (TStencil.IsBox)
        {
            writer.Write(first + row, low & lowColumns);
            writer.Write(second + row, high & highColumns);
            if (third != second)
                writer.Write(third + row, low & thirdColumns);
            return;
        }

        low &= lowColumns;
        high &= highColumns;
        writer.Write(first + row, shift.Up(low));
        writer.Write(second + row, shift.Carry(low) | shift.Up(high));
        if (third != second)
            writer.Write(third + row, shift.Carry(high));
    }
}

/// <summary>What all bands share.</summary>
internal static class Band
{
    public const int Width = 64;
}
