using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>Demand held as the set cells of a bit raster.</summary>
internal readonly unsafe struct MaskDemand : IDemand
{
    private readonly BitRaster all, live;
    private readonly Block<uint> occupiedColumns;
    private readonly Block<int> spanTable;
    private readonly float cellReach;

    /// <summary>Wraps a raster that has at least one set cell.</summary>
    /// <param name="raster">The cells.</param>
    /// <param name="size">How many are set, or a number above that.</param>
    /// <param name="cellsAreAreas">Whether a circle must hold a cell's whole square, or only its centre.</param>
    /// <param name="arena">Holds the copy that covering erases.</param>
    public MaskDemand(BitRaster raster, long size, bool cellsAreAreas, Arena arena)
    {
        (all, Size, cellReach) = (raster, size, cellsAreAreas ? 0.5f : 0);
        live = new BitRaster(raster.Width, raster.Height, arena);
        spanTable = arena.Allocate<int>(2L * raster.Stride);
        occupiedColumns = arena.Allocate<uint>(raster.Strips);
        for (int strip = 0; strip < raster.Strips; strip++)
            occupiedColumns[strip] = MaskKernels.OccupiedColumns(raster, strip);
        Extent = MaskKernels.Bounds(raster, CellRange.All(raster), default(BoxStencil));
        Uncover();
    }

    public long Size { get; }

    public Box Extent { get; }

    public long Step => BitRaster.Cell;

    public Box Bounds(in Box window) => MaskKernels.Bounds(live, CellRange.In(window, live), default(BoxStencil));

    public Box Bounds(in Disc disc)
    {
        var cells = CellRange.In(disc.Bounds, live);
        return cells.IsEmpty ? Box.Empty : MaskKernels.Bounds(live, cells, new DiscStencil(disc, cells, cellReach, spanTable));
    }

    public long Count(in Box window) => MaskKernels.Count(live, CellRange.In(window, live), default(BoxStencil));

    public long Count(in Disc disc)
    {
        var cells = CellRange.In(disc.Bounds, live);
        return cells.IsEmpty ? 0 : MaskKernels.Count(live, cells, new DiscStencil(disc, cells, cellReach, spanTable));
    }

    public void Cover(in Box window) => MaskKernels.Clear(live, CellRange.In(window, live), default(BoxStencil));

    public void Cover(in Disc disc)
    {
        var cells = CellRange.In(disc.Bounds, live);
        if (!cells.IsEmpty)
            MaskKernels.Clear(live, cells, new DiscStencil(disc, cells, cellReach, spanTable));
    }

    public void Uncover() => all.Words.Span.CopyTo(live.Words.Span);

    public long FirstX(long from)
    {
        int first = CellRange.In(Extent with { X0 = from }, all).X0;
        for (int strip = first >> 5; strip < all.Strips; strip++)
        {
            uint columns = occupiedColumns[strip] & BitRaster.ColumnBits(strip, first, int.MaxValue);
            if (columns != 0)
                return (long)((strip << 5) + BitOperations.TrailingZeroCount(columns)) << BitRaster.CellShift;
        }

        return long.MaxValue;
    }

    public long FirstY(long x0, long x1, long from)
    {
        var cells = CellRange.In(new Box(x0, from, x1, Extent.Y1), live);
        int row = cells.IsEmpty ? -1 : MaskKernels.FirstRow(live, cells);
        return row < 0 ? long.MaxValue : (long)row << BitRaster.CellShift;
    }

    public void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena)
        where TVisitor : struct, IRunVisitor
    {
        using Arena.Scope scope = arena.BeginScope();
        var edges = new ColumnEdges(all.Height, arena);
        for (int strip = 0; strip < all.Strips; strip++)
        {
            if (occupiedColumns[strip] == 0)
                continue;
            edges.Find(all, strip);
            for (int bit = 0; bit < 32; bit++)
            {
                long x = (long)((strip << 5) + bit) << BitRaster.CellShift;
                ReadOnlySpan<int> rows = edges.Of(bit);
                for (int i = 0; i + 1 < rows.Length; i += 2)
                    visitor.Visit(x, (long)rows[i] << BitRaster.CellShift, (long)(rows[i + 1] - 1) << BitRaster.CellShift);
            }
        }
    }
}
