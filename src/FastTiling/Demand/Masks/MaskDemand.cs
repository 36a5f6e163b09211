using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>Demand held as the set cells of a bit raster.</summary>
/// <remarks>
/// Each kernel stays a method of its own: inlined into a sweep, it exhausts the inliner's budget and spills its
/// vectors.
/// </remarks>
internal unsafe struct MaskDemand : IDemand
{
    private readonly Block<uint> occupiedColumns;
    private readonly float cellReach;
    private BitRaster all, live;
    private Block<int> spanTable;
    private StencilCache stencils;

    /// <summary>Wraps a raster that has at least one set cell.</summary>
    /// <param name="raster">The cells.</param>
    /// <param name="size">How many are set, or a number above that.</param>
    /// <param name="cellsAreAreas">Whether a tile must hold a cell's whole square, or only its centre.</param>
    /// <param name="arena">Holds the copy that covering erases.</param>
    public MaskDemand(BitRaster raster, long size, bool cellsAreAreas, Arena arena)
    {
        all = Occupancy.Pays(raster, size) ? raster with { Occupancy = new Occupancy(raster, arena) } : raster;
        Size = size;
        cellReach = cellsAreAreas ? 0.5f : 0;
        occupiedColumns = arena.Allocate<uint>(raster.Strips);
        for (int strip = 0; strip < raster.Strips; strip++)
            occupiedColumns[strip] = MaskKernels.OccupiedColumns(raster, strip);
        Extent = MaskKernels.ExtentOf(all, occupiedColumns);
        Detach(arena);
    }

    public long Size { get; private set; }

    public Box Extent { get; private set; }

    public readonly long Step => BitRaster.Cell;

    public readonly long RecordBytes => sizeof(uint) * (long)RecordWords;

    private readonly int FirstWord => (all.Left >> 5) * all.Stride;

    private readonly int RecordWords => (all.Strips * all.Stride) - FirstWord;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly Box Bounds<TShape>(in Box around)
        where TShape : struct, IShape
    {
        var cells = CellRange.In(around, live);
        if (TShape.FillsItsBox)
            return MaskKernels.Bounds(live, cells, default(BoxStencil));
        if (cells.IsEmpty)
            return Box.Empty;
        return StencilCache.Holds(around)
            ? MaskKernels.Bounds(live, cells, stencils.Of<TShape>(around, cells))
            : LargeBounds(cells, SpansOf<TShape>(around, cells));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly long Count<TShape>(in Box around)
        where TShape : struct, IShape
    {
        var cells = CellRange.In(around, live);
        if (TShape.FillsItsBox)
            return MaskKernels.Count(live, cells, default(BoxStencil));
        if (cells.IsEmpty)
            return 0;
        return StencilCache.Holds(around)
            ? MaskKernels.Count(live, cells, stencils.Of<TShape>(around, cells))
            : LargeCount(cells, SpansOf<TShape>(around, cells));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly void Cover<TShape>(in Box around)
        where TShape : struct, IShape
    {
        var cells = CellRange.In(around, live);
        if (TShape.FillsItsBox)
            MaskKernels.Clear(live, cells, default(BoxStencil));
        else if (!cells.IsEmpty && StencilCache.Holds(around))
            MaskKernels.Clear(live, cells, stencils.Of<TShape>(around, cells));
        else
            LargeClear(cells, SpansOf<TShape>(around, cells));
    }

    public readonly bool Trace<TShape>(in Box around, ref Outline outline)
        where TShape : struct, IShape
    {
        var cells = CellRange.In(around, live);
        if (TShape.FillsItsBox || cells.IsEmpty)
            return RowEnds.Trace(live, cells, default(BoxStencil), ref outline);
        return StencilCache.Holds(around)
            ? RowEnds.Trace(live, cells, stencils.Of<TShape>(around, cells), ref outline)
            : RowEnds.Trace(live, cells, SpansOf<TShape>(around, cells), ref outline);
    }

    public readonly void UncoverAll()
    {
        if (all.Occupancy.IsKnown)
            MaskKernels.Copy(all, live, CellRange.All(all));
        else
            all.Words.Span.Slice(FirstWord, RecordWords).CopyTo(live.Words.Span[FirstWord..]);
    }

    public readonly void CoverAll() => live.Words.Span.Slice(FirstWord, RecordWords).Clear();

    public readonly void Uncover(in Box window) => MaskKernels.Copy(all, live, CellRange.In(window, live));

    public void Detach(Arena arena)
    {
        live = all with { Words = arena.Allocate<uint>(RecordWords).StartingAt(FirstWord) };
        spanTable = arena.Allocate<int>(SpanStencil.TableLength(all));
        stencils = new StencilCache(cellReach, arena);

        // Blank vectors are never written again, though they are read beside others.
        if (all.Occupancy.IsKnown)
            CoverAll();
    }

    public bool NarrowTo(long x0, long x1)
    {
        var cells = CellRange.In(Extent with { X0 = x0, X1 = x1 }, all);
        if (cells.IsEmpty)
            return false;
        all = all with { Left = cells.X0, Width = cells.X1 + 1 };
        Extent = cells.ToLattice() with { X0 = FirstX(x0) };
        Size = Math.Min(Size, (cells.X1 - cells.X0 + 1L) * all.Height);
        return !Extent.IsEmpty;
    }

    public readonly long CostOfTile(in Box tile, int tileCount)
    {
        // A vector of eight words takes this many cells a step, and a tile's edges waste up to one more each way.
        const int StepWidth = 32, StepHeight = 8;
        long columns = Math.Min(tile.Width >> BitRaster.CellShift, all.Width) + StepWidth;
        long rows = Math.Min(tile.Height >> BitRaster.CellShift, all.Height) + StepHeight;
        return columns * rows / (StepWidth * StepHeight);
    }

    public readonly long FirstX(long from)
    {
        int first = CellRange.In(Extent with { X0 = from }, all).X0;
        for (int strip = first >> 5; first < all.Width && strip < all.Strips; strip++)
        {
            uint columns = occupiedColumns[strip] & BitRaster.ColumnBits(strip, first, all.Width - 1);
            if (columns != 0)
                return (long)((strip << 5) + BitOperations.TrailingZeroCount(columns)) << BitRaster.CellShift;
        }

        return long.MaxValue;
    }

    public readonly long FirstY(long x0, long x1, long from)
    {
        var cells = CellRange.In(new Box(x0, from, x1, Extent.Y1), live);
        int row = cells.IsEmpty ? -1 : MaskKernels.FirstRow(live, cells);
        return row < 0 ? long.MaxValue : (long)row << BitRaster.CellShift;
    }

    public readonly void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena, StopSignal stop)
        where TVisitor : struct, IRunVisitor
    {
        using Arena.Scope scope = arena.BeginScope();
        var edges = new ColumnEdges(all.Height, arena);
        for (int strip = all.Left >> 5; strip < all.Strips && !stop.IsRaised; strip++)
        {
            if (occupiedColumns[strip] == 0)
                continue;
            edges.Find(all, strip);
            for (int bit = Math.Max(all.Left - (strip << 5), 0); bit < Math.Min(all.Width - (strip << 5), 32); bit++)
            {
                long x = (long)((strip << 5) + bit) << BitRaster.CellShift;
                ReadOnlySpan<int> rows = edges.Of(bit);
                for (int i = 0; i + 1 < rows.Length; i += 2)
                {
                    visitor.Visit(
                        x, (long)rows[i] << BitRaster.CellShift, (long)(rows[i + 1] - 1) << BitRaster.CellShift);
                }
            }
        }
    }

    private readonly SpanStencil SpansOf<TShape>(in Box around, CellRange cells)
        where TShape : struct, IShape => SpanStencil.Of<TShape>(around, cells, cellReach, spanTable);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly Box LargeBounds(CellRange cells, SpanStencil stencil) => MaskKernels.Bounds(live, cells, stencil);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly long LargeCount(CellRange cells, SpanStencil stencil) => MaskKernels.Count(live, cells, stencil);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void LargeClear(CellRange cells, SpanStencil stencil) => MaskKernels.Clear(live, cells, stencil);
}
