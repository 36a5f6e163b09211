using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>
/// The vector kernels over a <see cref="BitRaster"/>. <see cref="ScalarMaskKernels"/> are their twins.
/// </summary>
internal static unsafe class MaskKernels
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Bounds<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil => Box.Of(Corners(raster, cells, stencil));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Count<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        if (!Vector.IsHardwareAccelerated)
            return ScalarMaskKernels.Count(raster, cells, stencil);
        if (cells.IsEmpty)
            return 0;
        return MaskScans.IsSparse(raster, cells)
            ? MaskScans.Occupied(raster, cells, stencil, default(Counter)).Total
            : MaskScans.All(raster, cells, stencil, default(Counter)).Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        if (Vector.IsHardwareAccelerated)
            Write(raster, cells, stencil, default(Eraser));
        else
            ScalarMaskKernels.Clear(raster, cells, stencil);
    }

    /// <summary>
    /// Sets the cells of a range that are set in <paramref name="source"/>, a raster of the same size.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(in BitRaster source, in BitRaster target, CellRange cells) =>
        Write(target, cells, default(BoxStencil), new Copier((nint)source.Words.Start - (nint)target.Words.Start));

    /// <summary>The first row of a range that has a set cell, or -1.</summary>
    public static int FirstRow(in BitRaster raster, CellRange cells)
    {
        if (!Vector.IsHardwareAccelerated)
            return ScalarMaskKernels.FirstRow(raster, cells);
        int first = cells.X0 >> 5;
        int last = cells.X1 >> 5;
        nint stride = raster.Stride;
        uint* left = raster.Strip(first), right = raster.Strip(last);
        Vector<uint> leftBits = new(BitRaster.ColumnBits(first, cells.X0, cells.X1));
        Vector<uint> rightBits = new(BitRaster.ColumnBits(last, cells.X0, cells.X1));
        uint wanted = uint.MaxValue << (cells.Y0 & (Lanes.Count - 1));
        for (int row = cells.Y0 & -Lanes.Count; row <= cells.Y1; row += Lanes.Count, wanted = uint.MaxValue)
        {
            Vector<uint> any = (Vector.Load(left + row) & leftBits) | (Vector.Load(right + row) & rightBits);
            for (uint* middle = left + stride; middle < right; middle += stride)
                any |= Vector.Load(middle + row);
            uint rows = Lanes.Bits(~Vector.IsZero(any)) & wanted;
            if (rows != 0)
                return row + BitOperations.TrailingZeroCount(rows) is int found && found <= cells.Y1 ? found : -1;
        }

        return -1;
    }

    /// <summary>The box of a raster that has a set cell, found from its edges inward.</summary>
    public static Box ExtentOf(in BitRaster raster, Block<uint> occupiedColumns)
    {
        // The bottom is sought in bands of this many rows, since it is seldom far from the edge.
        const int Band = 64;
        static CellRange LastBand(CellRange range) => range with { Y0 = Math.Max(range.Y1 - Band + 1, 0) };

        int first = occupiedColumns.Span.IndexOfAnyExcept(0u);
        int last = occupiedColumns.Span.LastIndexOfAnyExcept(0u);
        var cells = new CellRange(
            (first << 5) + BitOperations.TrailingZeroCount(occupiedColumns[first]),
            0,
            (last << 5) + BitOperations.Log2(occupiedColumns[last]),
            raster.Height - 1);
        Box bottom = Bounds(raster, LastBand(cells), default(BoxStencil));
        while (bottom.IsEmpty)
        {
            cells = cells with { Y1 = cells.Y1 - Band };
            bottom = Bounds(raster, LastBand(cells), default(BoxStencil));
        }

        return (cells with { Y0 = FirstRow(raster, cells) }).ToLattice() with { Y1 = bottom.Y1 };
    }

    /// <summary>A bit for each column of a strip that has a set cell.</summary>
    public static uint OccupiedColumns(in BitRaster raster, int strip)
    {
        uint* words = raster.Strip(strip);
        Vector<uint> any = Vector<uint>.Zero;
        for (nint row = 0, height = raster.Height; row < height; row += Lanes.Count)
            any |= Vector.Load(words + row);
        return Lanes.OrOfAll(any);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write<TStencil, TWriter>(in BitRaster raster, CellRange cells, TStencil stencil, TWriter writer)
        where TStencil : struct, IStencil
        where TWriter : struct, IWordWriter
    {
        if (cells.IsEmpty)
            return;
        if (MaskScans.IsSparse(raster, cells))
            MaskScans.Occupied(raster, cells, stencil, new Writing<TWriter>(writer));
        else
            MaskScans.All(raster, cells, stencil, new Writing<TWriter>(writer));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<long> Corners<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        if (!Vector.IsHardwareAccelerated)
            return ScalarMaskKernels.Bounds(raster, cells, stencil).Corners;
        if (cells.IsEmpty)
            return Box.NoCorners;

        return MaskScans.IsSparse(raster, cells)
            ? SparseCorners(raster, cells, stencil)
            : MaskScans.All(raster, cells, stencil, default(Extremes)).ToLattice(cells.Y0);
    }

    // Apart, so that the common case has no visitor on its stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Vector256<long> SparseCorners<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil =>
        MaskScans.Occupied(raster, cells, stencil, default(Extremes)).ToLattice(cells.Y0);

    /// <summary>Minima are kept as maxima of the complement, so that all start at 0.</summary>
    private struct Extremes : IBandVisitor
    {
        private Vector<uint> notMinY, maxY, lowColumns, highColumns;
        private uint notMinX, maxX;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly Vector256<long> ToLattice(int top)
        {
            if (notMinX == 0)
                return Box.NoCorners;
            Vector128<uint> corners = Lanes.MaxOfEach(notMinY, maxY).WithElement(0, notMinX).WithElement(2, maxX)
                ^ Vector128.Create(uint.MaxValue, uint.MaxValue, 0, 0);
            corners += Vector128.Create((uint)top) & Vector128.Create(0, uint.MaxValue, 0, uint.MaxValue);
            return Lanes.Widen(corners) << BitRaster.CellShift;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit<TStencil>(
            in Band<TStencil> band, nint row, Vector<uint> low, Vector<uint> high, Vector<uint> rows)
            where TStencil : struct, IStencil
        {
            (Vector<uint> setLow, Vector<uint> setHigh) = band.Read(row);
            low &= setLow;
            high &= setHigh;
            Vector<uint> isBlank = Vector.IsZero(low | high);
            lowColumns |= low;
            highColumns |= high;
            notMinY = Vector.Max(notMinY, Vector.AndNot(~rows, isBlank));
            maxY = Vector.Max(maxY, Vector.AndNot(rows, isBlank));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndBand<TStencil>(in Band<TStencil> band)
            where TStencil : struct, IStencil
        {
            int left = band.Left;
            ulong bits = band.InOrder(Lanes.OrOfEach(lowColumns, highColumns));
            uint found = (uint)-(bits != 0 ? 1 : 0);
            notMinX |= ~(uint)(left + BitOperations.TrailingZeroCount(bits)) & found & ~(uint)((int)notMinX >> 31);
            maxX = ((uint)(left + BitOperations.Log2(bits)) & found) | (maxX & ~found);
            lowColumns = Vector<uint>.Zero;
            highColumns = Vector<uint>.Zero;
        }
    }

    private struct Counter : IBandVisitor
    {
        public long Total;
        private Vector<uint> counts;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit<TStencil>(
            in Band<TStencil> band, nint row, Vector<uint> low, Vector<uint> high, Vector<uint> rows)
            where TStencil : struct, IStencil
        {
            (Vector<uint> setLow, Vector<uint> setHigh) = band.Read(row);
            counts += Lanes.PopCount(low & setLow, high & setHigh);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndBand<TStencil>(in Band<TStencil> band)
            where TStencil : struct, IStencil
        {
            Total = Total + Vector.Sum(counts);
            counts = Vector<uint>.Zero;
        }
    }

    private readonly struct Writing<TWriter>(TWriter writer) : IBandVisitor
        where TWriter : struct, IWordWriter
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit<TStencil>(
            in Band<TStencil> band, nint row, Vector<uint> low, Vector<uint> high, Vector<uint> rows)
            where TStencil : struct, IStencil => band.Write(row, low, high, writer);

        public void EndBand<TStencil>(in Band<TStencil> band)
            where TStencil : struct, IStencil
        {
        }
    }

    private readonly struct Copier(nint bytesToSource) : IWordWriter
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(uint* words, Vector<uint> inside) =>
            (Vector.Load(words) | (Vector.Load((uint*)((byte*)words + bytesToSource)) & inside)).Store(words);
    }

    private readonly struct Eraser : IWordWriter
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Write(uint* words, Vector<uint> inside) => Vector.AndNot(Vector.Load(words), inside).Store(words);
    }
}
