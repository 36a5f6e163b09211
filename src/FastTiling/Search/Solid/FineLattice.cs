using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>
/// A window of a raster with each cell split into smaller ones. The demand's check wants each cell whole in one circle,
/// which wastes about half a cell of the radius. On smaller cells, circles may share one of the large.
/// </summary>
internal readonly struct FineLattice
{
    public const double MostCells = 1 << 26;

    /// <summary>Cells are split until the circle is this many across, where under 1% of its area is wasted.</summary>
    public const int WantedCells = 160;

    /// <summary>The window's first and last cell.</summary>
    private readonly Box cells;

    private readonly Footprint coarse;

    public FineLattice(in Box window, in Footprint tile)
    {
        cells = new Box(window.X0 & -Cell.Size, window.Y0 & -Cell.Size, window.X1 & -Cell.Size, window.Y1 & -Cell.Size);
        coarse = tile;

        // Points on a raster have no area to split.
        double wanted = tile.CellReach == 0 ? 1 : Math.Ceiling((double)WantedCells * Cell.Size / tile.FullWidth);
        Factor = (int)Math.Min(wanted, Math.Sqrt(MostCells / Columns / Rows));
    }

    /// <summary>The small cells along a side of a large one. It is 0 if the window is too large even unsplit.</summary>
    public int Factor { get; }

    public Footprint Footprint =>
        new(coarse.Width * Factor, coarse.Height * Factor, coarse.PitchX * Factor, coarse.PitchY * Factor)
        {
            FullWidth = coarse.FullWidth * Factor,
            FullHeight = coarse.FullHeight * Factor,
            Slack = coarse.Slack * Factor,
            CellReach = coarse.CellReach,
        };

    private long Columns => (cells.Width >> Cell.Shift) + 1;

    private long Rows => (cells.Height >> Cell.Shift) + 1;

    /// <summary>From the middle of a large cell's first small one to its own middle.</summary>
    private long Inset => (Factor - 1) * Cell.Size / 2;

    public Spot ToFine(Spot tile) =>
        new(((tile.X - cells.X0) * Factor) + Inset, ((tile.Y - cells.Y0) * Factor) + Inset);

    /// <summary>It rounds by under a lattice unit, which is far inside the tolerance of coverage.</summary>
    public Spot ToCoarse(Spot tile) =>
        new(cells.X0 + ((tile.X - Inset) / Factor), cells.Y0 + ((tile.Y - Inset) / Factor));

    /// <summary>The fine places near the window that the travel limits leave a tile.</summary>
    public Box Allowed<TShape>(in TShape shape)
        where TShape : struct, IShape
    {
        Box near = cells.Grown(2 * coarse.FullWidth, 2 * coarse.FullHeight);
        Spot low = ToFine(shape.Confined(new Spot(near.X0, near.Y0)));
        Spot high = ToFine(shape.Confined(new Spot(near.X1, near.Y1)));
        return new Box(low.X, low.Y, high.X, high.Y);
    }

    /// <summary>The same area as the demand has in the window, which must have some. Null if it was stopped.</summary>
    public MaskDemand? Draw<TDemand>(ref TDemand demand, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        var raster = new BitRaster(Columns * Factor, Rows * Factor, arena);
        for (int strip = 0; strip < raster.Strips && !stop.IsRaisedAt(strip); strip++)
            raster.Words.Slice(strip * raster.Stride, raster.Stride).Span.Clear();
        var painter = new Painter(raster, cells, Factor);
        demand.VisitInOrder(ref painter, arena, stop);
        return stop.IsRaised ? null : new MaskDemand(raster, painter.Count, cellsAreAreas: coarse.CellReach > 0, arena);
    }

    private struct Painter(BitRaster raster, Box cells, int factor) : IRunVisitor
    {
        public long Count { get; private set; }

        public void Visit(long x, long y0, long y1)
        {
            var run = new Box(x, y0, x, y1);
            if (!run.Touches(cells))
                return;

            run = run.Within(cells);
            int left = (int)((x - cells.X0) >> Cell.Shift) * factor;
            int top = (int)((run.Y0 - cells.Y0) >> Cell.Shift) * factor;
            int height = ((int)(run.Height >> Cell.Shift) + 1) * factor;
            raster.Set(new CellRange(left, top, left + factor - 1, top + height - 1));
            Count += (long)factor * height;
        }
    }
}
