using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>The plain twins of <see cref="PointKernels"/>, which run where there is no vector unit.</summary>
internal static class ScalarPointKernels
{
    public static Box Bounds<TShape>(in BucketGrid grid, in Box box)
        where TShape : struct, IShape => Scan<TShape>(grid, box, cover: false).Bounds;

    public static long Count<TShape>(in BucketGrid grid, in Box box)
        where TShape : struct, IShape => Scan<TShape>(grid, box, cover: false).Count;

    public static void Cover<TShape>(in BucketGrid grid, in Box box, uint flag = 0)
        where TShape : struct, IShape => Scan<TShape>(grid, box, cover: true, flag);

    private static (Box Bounds, long Count) Scan<TShape>(in BucketGrid grid, in Box box, bool cover, uint flag = 0)
        where TShape : struct, IShape
    {
        Box bounds = Box.Empty;
        long count = 0;
        (int firstColumn, int lastColumn, int firstRow, int endRow) = grid.BucketsOf(box);
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            for (int i = grid.StartOf(column, firstRow), end = grid.StartOf(column, endRow); i < end; i++)
            {
                uint dx = grid.LiveX[i] - ((uint)box.X0 ^ flag), dy = grid.Y[i] - (uint)box.Y0;
                if (!TShape.Contains(dx, dy, box))
                    continue;
                bounds = bounds.Union(new Box(box.X0 + dx, box.Y0 + dy, box.X0 + dx, box.Y0 + dy));
                count++;
                if (cover)
                    grid.LiveX[i] ^= BucketGrid.CoveredFlag;
            }
        }

        return (bounds, count);
    }
}
