using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>Demand held as points in a bucket grid.</summary>
internal struct PointDemand(BucketGrid grid, Box extent) : IDemand
{
    private BucketGrid grid = grid;

    public readonly long Size => grid.Count;

    public Box Extent { get; private set; } = extent;

    public readonly long Step => 1;

    public readonly long RecordBytes => sizeof(uint) * Size;

    public readonly Box Bounds<TShape>(in Box around)
        where TShape : struct, IShape => PointKernels.Bounds<TShape>(grid, around);

    public readonly long Count<TShape>(in Box around)
        where TShape : struct, IShape => PointKernels.Count<TShape>(grid, around);

    public readonly void Cover<TShape>(in Box around)
        where TShape : struct, IShape => PointKernels.Cover<TShape>(grid, around);

    public readonly bool Trace<TShape>(in Box around, ref Outline outline)
        where TShape : struct, IShape => PointKernels.Trace<TShape>(grid, around, ref outline);

    public readonly void UncoverAll()
    {
        int first = grid.StartOf(grid.FirstColumn, 0);
        grid.X.Slice(first, grid.Count).Span.CopyTo(grid.LiveX.Slice(first, grid.Count).Span);
    }

    public readonly void CoverAll() => PointKernels.CoverAll(grid);

    // Covered points lie in the window's twin half a wrap away, where covering flips them back.
    public readonly void Uncover(in Box window) =>
        PointKernels.Cover<RectangleShape>(grid, window, BucketGrid.CoveredFlag);

    public void Detach(Arena arena)
    {
        Block<uint> live = arena.Allocate<uint>((long)grid.Count + Lanes.Padding);
        grid = grid with { LiveX = live.StartingAt(grid.StartOf(grid.FirstColumn, 0)) };
    }

    public bool NarrowTo(long x0, long x1)
    {
        (int first, int last, _, _) = grid.BucketsOf(Extent with { X0 = x0, X1 = x1 });
        int count = first > last ? 0 : grid.StartOf(last, grid.Rows) - grid.StartOf(first, 0);
        grid = grid with { FirstColumn = first, Columns = last + 1, Count = count };
        Extent = Extent with { X0 = FirstX(x0), X1 = Math.Min(x1, Extent.X1) };
        return grid.Count > 0;
    }

    public readonly long CostOfTile(in Box tile, int tileCount) => Size / tileCount / 4;

    public readonly long FirstX(long from)
    {
        for (long column = Math.Max(from >> grid.ColumnShift, grid.FirstColumn); column < grid.Columns; column++)
        {
            long floor = Math.Max(from, column << grid.ColumnShift);

            // Points before the floor wrap to offsets of 2^31 and more.
            int start = grid.StartOf((int)column, 0);
            uint least =
                PointKernels.LeastOffset(grid.X, start, grid.StartOf((int)column, grid.Rows) - start, (uint)floor);
            if (least < int.MaxValue)
                return floor + least;
        }

        return long.MaxValue;
    }

    public readonly long FirstY(long x0, long x1, long from)
    {
        // Half a tile at a time, or a whole row of buckets, which is read whole in any case.
        long stride = 1L << Math.Max(PointLattice.TileShift - 1, grid.RowShift);
        for (long y = SkipEmptyRows(x0, x1, from); y <= Extent.Y1; y = SkipEmptyRows(x0, x1, EndOfStep(y, stride) + 1))
        {
            Box found = Bounds<RectangleShape>(new Box(x0, y, x1, EndOfStep(y, stride)));
            if (!found.IsEmpty)
                return found.Y0;
        }

        return long.MaxValue;
    }

    public readonly void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena, StopSignal stop)
        where TVisitor : struct, IRunVisitor
    {
        for (int column = grid.FirstColumn; column < grid.Columns && !stop.IsRaised; column++)
        {
            int start = grid.StartOf(column, 0), length = grid.StartOf(column, grid.Rows) - start;
            if (length == 0)
                continue;
            using Arena.Scope scope = arena.BeginScope();
            Block<Spot> points = arena.Allocate<Spot>(length);
            ReadColumn(column, start, points);
            SpotSorter.Sort(points, arena);
            foreach (Spot point in points)
                visitor.Visit(point.X, point.Y, point.Y);
        }
    }

    private readonly long EndOfStep(long y, long stride) => ((y >> grid.RowShift) << grid.RowShift) + stride - 1;

    private readonly void ReadColumn(int column, int start, Block<Spot> points)
    {
        // Rows are stepped in groups as tall as 32 bits can span.
        int group = 1 << (31 - grid.RowShift), row = 0, groupEnd = start;
        for (int i = start; i < start + points.Length; i++)
        {
            while (!grid.IsSparse && i >= groupEnd)
                groupEnd = grid.StartOf(column, Math.Min(row += group, grid.Rows));
            long floor = (long)(grid.IsSparse ? grid.SparseRows[i] : row - group) << grid.RowShift;
            points[i - start] = new Spot(
                BucketGrid.Unwrap(grid.X[i], (long)column << grid.ColumnShift), BucketGrid.Unwrap(grid.Y[i], floor));
        }
    }

    private readonly long SkipEmptyRows(long x0, long x1, long y)
    {
        if (!grid.IsSparse)
            return y;
        (int firstColumn, int lastColumn, int row, _) = grid.BucketsOf(new Box(x0, y, x1, y));
        long next = long.MaxValue;
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            int i = grid.StartOf(column, row);
            if (i < grid.Starts[column + 1])
                next = Math.Min(next, (long)grid.SparseRows[i] << grid.RowShift);
        }

        return Math.Max(y, next);
    }
}
