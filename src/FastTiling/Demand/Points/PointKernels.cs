using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Points;

/// <summary>
/// The vector kernels over a <see cref="BucketGrid"/>. <see cref="ScalarPointKernels"/> are their twins.
/// </summary>
internal static unsafe class PointKernels
{
    private interface IVisitor
    {
        void Visit(uint* liveX, Vector<uint> dx, Vector<uint> dy, Vector<uint> inside);
    }

    public static Box Bounds<TShape>(in BucketGrid grid, in Box box)
        where TShape : struct, IShape
    {
        if (!Vector.IsHardwareAccelerated)
            return ScalarPointKernels.Bounds<TShape>(grid, box);
        Extremes found = Scan<TShape, Extremes>(grid, box);
        Vector128<uint> most = Lanes.MaxOfEach(found.NotMinX, found.NotMinY, found.MaxX, found.MaxY);
        if (most[0] == 0)
            return Box.Empty;
        return Box.Of(Lanes.Widen(most ^ Vector128.Create(uint.MaxValue, uint.MaxValue, 0, 0))
            + Vector256.Create(box.X0, box.Y0, box.X0, box.Y0));
    }

    public static long Count<TShape>(in BucketGrid grid, in Box box)
        where TShape : struct, IShape =>
        Vector.IsHardwareAccelerated
            ? Vector.Sum(Scan<TShape, Counter>(grid, box).Counts)
            : ScalarPointKernels.Count<TShape>(grid, box);

    public static void Cover<TShape>(in BucketGrid grid, in Box box, uint flag = 0)
        where TShape : struct, IShape
    {
        if (Vector.IsHardwareAccelerated)
            Scan<TShape, Marker>(grid, box, default, flag);
        else
            ScalarPointKernels.Cover<TShape>(grid, box, flag);
    }

    public static void CoverAll(in BucketGrid grid)
    {
        int first = grid.StartOf(grid.FirstColumn, 0), count = grid.Count;
        uint* x = grid.X.Range(first, count + Lanes.Padding), live = grid.LiveX.Range(first, count + Lanes.Padding);
        for (int i = 0; i < count; i += Lanes.Count)
            (Vector.Load(x + i) ^ new Vector<uint>(BucketGrid.CoveredFlag)).Store(live + i);
    }

    public static bool Trace<TShape>(in BucketGrid grid, in Box box, ref Outline outline)
        where TShape : struct, IShape
    {
        outline.Begin(box.X0, box.Y0);
        outline = Scan<TShape, Tracer>(grid, box, new Tracer { Outline = outline }).Outline;
        return outline.End();
    }

    /// <summary>The least wrapped difference between a run of coordinates and a floor.</summary>
    public static uint LeastOffset(Block<uint> values, int start, int length, uint floor)
    {
        uint* run = values.Range(start, length + Lanes.Padding);
        Vector<uint> notLeast = Vector<uint>.Zero;
        for (int i = 0; i < length; i += Lanes.Count)
        {
            notLeast = Vector.Max(
                notLeast, Vector.AndNot(Lanes.First(length - i), Vector.Load(run + i) - new Vector<uint>(floor)));
        }

        return ~Lanes.MaxOfAll(notLeast);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVisitor Scan<TShape, TVisitor>(
        in BucketGrid grid, in Box box, TVisitor visitor = default, uint flag = 0)
        where TShape : struct, IShape
        where TVisitor : struct, IVisitor
    {
        (int firstColumn, int lastColumn, int firstRow, int endRow) = grid.BucketsOf(box);
        Vector<uint> x0 = new((uint)box.X0 ^ flag);
        Vector<uint> y0 = new((uint)box.Y0);
        Vector<uint> width = new((uint)box.Width);
        Vector<uint> height = new((uint)box.Height);
        for (int column = firstColumn; column <= lastColumn; column++)
        {
            int start = grid.StartOf(column, firstRow), length = grid.StartOf(column, endRow) - start;
            uint* x = grid.LiveX.Range(start, length + Lanes.Padding), y = grid.Y.Start + start;
            nint i = 0;
            for (; i + Lanes.Count < length; i += Lanes.Count)
            {
                Vector<uint> dx = Vector.Load(x + i) - x0, dy = Vector.Load(y + i) - y0;
                visitor.Visit(x + i, dx, dy, TShape.Contains(dx, dy, width, height));
            }

            Vector<uint> lastX = Vector.Load(x + i) - x0, lastY = Vector.Load(y + i) - y0;
            visitor.Visit(
                x + i, lastX, lastY, TShape.Contains(lastX, lastY, width, height) & Lanes.First(length - (int)i));
        }

        return visitor;
    }

    /// <summary>Minima are kept as maxima of the complement, so that all four start at 0 and reduce together.</summary>
    private struct Extremes : IVisitor
    {
        public Vector<uint> NotMinX, NotMinY, MaxX, MaxY;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* liveX, Vector<uint> dx, Vector<uint> dy, Vector<uint> inside)
        {
            NotMinX = Vector.Max(NotMinX, Vector.AndNot(inside, dx));
            NotMinY = Vector.Max(NotMinY, Vector.AndNot(inside, dy));
            MaxX = Vector.Max(MaxX, inside & dx);
            MaxY = Vector.Max(MaxY, inside & dy);
        }
    }

    private struct Counter : IVisitor
    {
        public Vector<uint> Counts;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* liveX, Vector<uint> dx, Vector<uint> dy, Vector<uint> inside) => Counts -= inside;
    }

    private struct Tracer : IVisitor
    {
        public Outline Outline;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* liveX, Vector<uint> dx, Vector<uint> dy, Vector<uint> inside) =>
            Outline.Add(
                Vector.ConvertToSingle(Vector.AsVectorInt32(dx)),
                Vector.ConvertToSingle(Vector.AsVectorInt32(dy)),
                Lanes.Bits(inside));
    }

    private readonly struct Marker : IVisitor
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(uint* liveX, Vector<uint> dx, Vector<uint> dy, Vector<uint> inside) =>
            (Vector.Load(liveX) ^ (inside & new Vector<uint>(BucketGrid.CoveredFlag))).Store(liveX);
    }
}
