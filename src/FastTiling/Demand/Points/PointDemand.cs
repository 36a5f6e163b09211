using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Points;

/// <summary>Demand held as points in a bucket grid.</summary>
internal struct PointDemand(BucketGrid grid, Box extent) : IDemand
{
    private BucketGrid grid = grid;

    public readonly long Size => grid.Count;

    public readonly Box Extent => extent;

    public readonly long Step => 1;

    public readonly Box Bounds(in Box window) => PointKernels.Bounds<InBox>(grid, window);

    public readonly Box Bounds(in Disc disc) => PointKernels.Bounds<InDisc>(grid, disc.Bounds);

    public readonly long Count(in Box window) => PointKernels.Count<InBox>(grid, window);

    public readonly long Count(in Disc disc) => PointKernels.Count<InDisc>(grid, disc.Bounds);

    public readonly void Cover(in Box window) => PointKernels.Cover<InBox>(grid, window);

    public readonly void Cover(in Disc disc) => PointKernels.Cover<InDisc>(grid, disc.Bounds);

    public readonly void Uncover() => grid.X.Span.CopyTo(grid.LiveX.Span);

    // Covered points lie in the window's twin half a wrap away, where covering flips them back.
    public readonly void Uncover(in Box window) => PointKernels.Cover<InBox>(grid, window, BucketGrid.CoveredFlag);

    public readonly bool Trace(in Box window, ref Outline outline) => PointKernels.Trace<InBox>(grid, window, ref outline);

    public readonly bool Trace(in Disc disc, ref Outline outline) => PointKernels.Trace<InDisc>(grid, disc.Bounds, ref outline);

    public void Detach(Arena arena)
    {
        grid = grid with { LiveX = arena.Allocate<uint>(grid.X.Length) };
        Uncover();
    }

    public readonly long CostOfTile(in Box tile, int tileCount) => Size / tileCount / 4;

    public readonly long FirstX(long from)
    {
        for (long column = Math.Max(from >> grid.ColumnShift, 0); column < grid.Columns; column++)
        {
            long floor = Math.Max(from, column << grid.ColumnShift);

            // Points before the floor wrap to offsets of 2^31 and more.
            uint least = int.MaxValue;
            foreach (uint x in grid.X.Span[grid.StartOf((int)column, 0)..grid.StartOf((int)column, grid.Rows)])
                least = Math.Min(least, x - (uint)floor);
            if (least < int.MaxValue)
                return floor + least;
        }

        return long.MaxValue;
    }

    public readonly long FirstY(long x0, long x1, long from)
    {
        const long Stride = 1L << (PointLattice.TileShift - 1);
        for (long y = SkipEmptyRows(x0, x1, from); y <= extent.Y1; y = SkipEmptyRows(x0, x1, y + Stride))
        {
            Box found = Bounds(new Box(x0, y, x1, y + Stride - 1));
            if (!found.IsEmpty)
                return found.Y0;
        }

        return long.MaxValue;
    }

    public readonly void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena)
        where TVisitor : struct, IRunVisitor
    {
        for (int column = 0; column < grid.Columns; column++)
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

    private readonly void ReadColumn(int column, int start, Block<Spot> points)
    {
        // Rows are stepped in groups as tall as 32 bits can span.
        int group = 1 << (31 - grid.RowShift), row = 0, groupEnd = start;
        for (int i = start; i < start + points.Length; i++)
        {
            while (!grid.IsSparse && i >= groupEnd)
                groupEnd = grid.StartOf(column, Math.Min(row += group, grid.Rows));
            long floor = (long)(grid.IsSparse ? grid.SparseRows[i] : row - group) << grid.RowShift;
            points[i - start] = new Spot(BucketGrid.Unwrap(grid.X[i], (long)column << grid.ColumnShift), BucketGrid.Unwrap(grid.Y[i], floor));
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
