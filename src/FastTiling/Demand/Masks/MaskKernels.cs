using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// The vector kernels over a <see cref="BitRaster"/>. <see cref="ScalarMaskKernels"/> are their twins.
/// </summary>
/// <remarks>Vectors start at aligned rows: a load that straddled an earlier store would stall.</remarks>
internal static unsafe class MaskKernels
{
    private interface IVisitor
    {
        void Visit(uint* words, Vector<uint> inside, Vector<uint> rows);

        void EndStrip(int strip);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Bounds<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        if (!Vector.IsHardwareAccelerated)
            return ScalarMaskKernels.Bounds(raster, cells, stencil);
        Extremes found = Scan<TStencil, Extremes>(raster, cells, stencil);
        if (found.NotMinX == 0)
            return Box.Empty;
        Vector128<uint> most = Lanes.MaxOfEach(found.NotMinY, found.MaxY, found.NotMinY, found.MaxY);
        return new CellRange(
            (int)~found.NotMinX, cells.Y0 + (int)~most[0], (int)found.MaxX, cells.Y0 + (int)most[1]).ToLattice();
    }

    /// <summary>
    /// Skips blank vectors if it can. That delays the first load, which pays only here, where each vector is costly.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Count<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil =>
        !Vector.IsHardwareAccelerated ? ScalarMaskKernels.Count(raster, cells, stencil)
        : raster.Occupancy.Length > 0 ? ScanOccupied<TStencil, Counter>(raster, cells, stencil).Total
        : Scan<TStencil, Counter>(raster, cells, stencil).Total;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Clear<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        if (Vector.IsHardwareAccelerated)
            Scan<TStencil, Eraser>(raster, cells, stencil);
        else
            ScalarMaskKernels.Clear(raster, cells, stencil);
    }

    /// <summary>
    /// Sets the cells of a range that are set in <paramref name="source"/>, a raster of the same size.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy(in BitRaster source, in BitRaster target, CellRange cells) =>
        Scan(target, cells, default(BoxStencil), new Copier((nint)source.Words.Start - (nint)target.Words.Start));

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

    /// <summary>
    /// Writes a strip's <see cref="BitRaster.Occupancy"/>, and returns a bit for each of its columns that has a set
    /// cell.
    /// </summary>
    public static uint Summarise(in BitRaster raster, int strip)
    {
        uint* words = raster.Strip(strip);
        byte* occupancy = raster.Occupancy.Range(strip * raster.OccupancyStride, raster.OccupancyStride);
        Vector<uint> any = Vector<uint>.Zero;
        for (nint row = 0, height = raster.Height; row < height; occupancy++)
        {
            int bits = 0;
            for (int bit = 0; bit < 8 && row < height; bit++, row += Lanes.Count)
            {
                Vector<uint> block = Vector.Load(words + row);
                any |= block;
                bits |= (block != Vector<uint>.Zero ? 1 : 0) << bit;
            }

            *occupancy = (byte)bits;
        }

        return Lanes.OrOfAll(any);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVisitor Scan<TStencil, TVisitor>(
        in BitRaster raster, CellRange cells, TStencil stencil, TVisitor visitor = default)
        where TStencil : struct, IStencil
        where TVisitor : struct, IVisitor
    {
        if (cells.IsEmpty)
            return visitor;
        nint firstRow = cells.Y0 & -Lanes.Count, lastRow = cells.Y1;
        Vector<uint> firstRows = Vector<uint>.Indices + new Vector<uint>((uint)(firstRow - cells.Y0));
        Vector<uint> height = new((uint)(cells.Y1 - cells.Y0));
        for (int strip = cells.X0 >> 5; strip <= cells.X1 >> 5; strip++)
        {
            uint* words = raster.Strip(strip);
            Vector<uint> columns = new(BitRaster.ColumnBits(strip, cells.X0, cells.X1)), rows = firstRows;
            for (nint row = firstRow; row <= lastRow; row += Lanes.Count, rows += new Vector<uint>((uint)Lanes.Count))
                visitor.Visit(words + row, stencil.Bits(strip, row) & columns & Lanes.AtMost(rows, height), rows);
            visitor.EndStrip(strip);
        }

        return visitor;
    }

    /// <summary>The same, visiting only the vectors that <see cref="BitRaster.Occupancy"/> marks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVisitor ScanOccupied<TStencil, TVisitor>(in BitRaster raster, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
        where TVisitor : struct, IVisitor
    {
        // What a 64-bit read is sure to hold when it starts within a byte.
        const int BlocksAtOnce = 56;
        TVisitor visitor = default;
        if (cells.IsEmpty)
            return visitor;
        uint firstBlock = (uint)cells.Y0 / (uint)Lanes.Count;
        uint endBlock = ((uint)cells.Y1 / (uint)Lanes.Count) + 1;
        Vector<uint> offsets = Vector<uint>.Indices - new Vector<uint>((uint)cells.Y0);
        Vector<uint> height = new((uint)(cells.Y1 - cells.Y0));
        for (int strip = cells.X0 >> 5; strip <= cells.X1 >> 5; strip++)
        {
            uint* words = raster.Strip(strip);
            byte* occupancy = raster.Occupancy.Start + (strip * raster.OccupancyStride);
            Vector<uint> columns = new(BitRaster.ColumnBits(strip, cells.X0, cells.X1));
            for (uint block = firstBlock; block < endBlock; block += BlocksAtOnce)
            {
                ulong blocks =
                    (1UL << (BlocksAtOnce - BitRaster.NotNegative((int)(block + BlocksAtOnce - endBlock)))) - 1;
                blocks &= Unsafe.ReadUnaligned<ulong>(occupancy + (block / 8)) >> (int)(block % 8);
                for (; blocks != 0; blocks &= blocks - 1)
                {
                    uint row = (block + (uint)BitOperations.TrailingZeroCount(blocks)) * (uint)Lanes.Count;
                    Vector<uint> rows = offsets + new Vector<uint>(row);
                    visitor.Visit(
                        words + row, stencil.Bits(strip, (nint)row) & columns & Lanes.AtMost(rows, height), rows);
                }
            }

            visitor.EndStrip(strip);
        }

        return visitor;
    }

    /// <summary>Minima are kept as maxima of the complement, so that all start at 0.</summary>
    private struct Extremes : IVisitor
    {
        public Vector<uint> NotMinY, MaxY;
        public uint NotMinX, MaxX;
        private Vector<uint> columns;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* words, Vector<uint> inside, Vector<uint> rows)
        {
            Vector<uint> set = Vector.Load(words) & inside, blank = Vector.IsZero(set);
            columns |= set;
            NotMinY = Vector.Max(NotMinY, Vector.AndNot(~rows, blank));
            MaxY = Vector.Max(MaxY, Vector.AndNot(rows, blank));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndStrip(int strip)
        {
            uint bits = Lanes.OrOfAll(columns), found = (uint)-(bits != 0 ? 1 : 0), left = (uint)strip << 5;
            NotMinX |= ~(left + (uint)BitOperations.TrailingZeroCount(bits)) & found & ~(uint)((int)NotMinX >> 31);
            MaxX = ((left + (uint)BitOperations.Log2(bits)) & found) | (MaxX & ~found);
            columns = Vector<uint>.Zero;
        }
    }

    private struct Counter : IVisitor
    {
        public long Total;
        private Vector<uint> counts;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* words, Vector<uint> inside, Vector<uint> rows) =>
            counts += Lanes.PopCount(Vector.Load(words) & inside);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void EndStrip(int strip)
        {
            Total = Total + Vector.Sum(counts);
            counts = Vector<uint>.Zero;
        }
    }

    private readonly struct Copier(nint bytesToSource) : IVisitor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* words, Vector<uint> inside, Vector<uint> rows) =>
            (Vector.Load(words) | (Vector.Load((uint*)((byte*)words + bytesToSource)) & inside)).Store(words);

        public void EndStrip(int strip)
        {
        }
    }

    private readonly struct Eraser : IVisitor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* words, Vector<uint> inside, Vector<uint> rows) =>
            Vector.AndNot(Vector.Load(words), inside).Store(words);

        public void EndStrip(int strip)
        {
        }
    }
}
