using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Shapes;

/// <summary>An axis-parallel rectangle. Every test is an exact comparison of integers.</summary>
internal readonly unsafe record struct RectangleShape(Footprint Footprint) : IShape
{
    /// <summary>Resampling grows the specimen by about a cell, which at this many cells a tile costs little.</summary>
    public const int WantedCells = 64;

    /// <summary>A size this near to a whole number of cells is one.</summary>
    private const double WholeTolerance = 2e-7;

    public static bool FillsItsBox => true;

    public static double InnerShare => 1;

    public static double MostCellsPerPoint => 128;

    public static Rounding Rounding => new(CoarseBits: 50, IsCurved: false);

    public static int LeanSweeps => 2;

    /// <summary>The stripes are its pattern. Further sweeps gain more than other patterns would in the time.</summary>
    public static int Patterns => 0;

    /// <summary>There and back along each axis, as in the paper, and then the mirror images.</summary>
    public static ReadOnlySpan<byte> SweepOrder => [0, 2, 1, 3, 4, 6, 5, 7];

    public static int MeshCellsAcross => 10;

    public static bool Reaches(double across, double down, double half) => Math.Max(across, down) <= half;

    public static double ChordAt(double rise) => 1;

    public static Footprint OnPoints(long side) => new(side + 1, side + 1, side, side);

    public static Footprint OnPointRaster(Footprint inner, double widthInCells) => inner;

    public static Footprint OnCells(double width, double height) =>
        Footprint.OfCells((long)Math.Round(width), (long)Math.Round(height));

    public static double CellsPerPixel(double size, double affordable)
    {
        double cells = Math.Max(Math.Ceiling(size), Math.Min(WantedCells, Math.Floor(size * affordable)));

        // Whole cells for each pixel lose nothing at all.
        for (int scale = 1; scale <= affordable && size * scale <= 2 * cells; scale++)
        {
            if (Math.Abs((size * scale) - Math.Round(size * scale)) <= WholeTolerance * size * scale)
                return scale;
        }

        return cells / size;
    }

    public static (double Least, double Most, double PitchShare) CellLimits(double size) =>
        Math.Abs(size - Math.Round(size)) <= WholeTolerance / 2 * size
            ? (1, 1, 1)
            : (Math.Ceiling(size) / size, 2 * Math.Max(Math.Ceiling(size), WantedCells) / size, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height) =>
        Lanes.AtMost(dx, width) & Lanes.AtMost(dy, height);

    public static bool Contains(uint dx, uint dy, in Box around) => dx <= around.Width && dy <= around.Height;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> SquaredDistance(Vector<float> dx, Vector<float> dy) =>
        Vector.MaxNative(dx * dx, dy * dy);

    public static Vector<float> HalfChord(Vector<float> rise, Vector<float> half) => half;

    /// <summary>
    /// The anchor lies on one side, and the other point on a side across it: four placements for each point.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Weigh(
        ref PlacementContest contest, in WeightedList points, int count, int first, in LocalTile tile)
    {
        int* x = points.X.Start, y = points.Y.Start, weights = points.Weights.Start;
        Vector<int> width = new(tile.Width), height = new(tile.Height);
        Vector<int> otherX = Vector.Load(x + first), otherY = Vector.Load(y + first);
        Vector<int> left = otherX - (width & Vector.GreaterThan(otherX, Vector<int>.Zero));
        Vector<int> top = otherY - (height & Vector.GreaterThan(otherY, Vector<int>.Zero));
        Vector<int> rightOf = default, leftOf = default, below = default, above = default;
        for (nint k = 0; k < count; k++)
        {
            Vector<int> pointX = new(x[k]), pointY = new(y[k]), weight = new(weights[k]);
            Vector<int> inRows = weight & Within(pointY - top, height);
            Vector<int> inColumns = weight & Within(pointX - left, width);
            rightOf += Vector.AndNot(inRows, pointX >> 31);
            leftOf += Vector.AndNot(inRows, Vector.GreaterThan(pointX, Vector<int>.Zero));
            below += Vector.AndNot(inColumns, pointY >> 31);
            above += Vector.AndNot(inColumns, Vector.GreaterThan(pointY, Vector<int>.Zero));
        }

        contest.Enter(rightOf, Vector<int>.Zero, top, variant: 0);
        contest.Enter(leftOf, -width, top, variant: 1);
        contest.Enter(below, left, Vector<int>.Zero, variant: 2);
        contest.Enter(above, left, -height, variant: 3);
    }

    public static Local Nearest(in WeightedList points, int count, in LocalTile tile, Local corner, Local home)
    {
        Vector<uint> width = new((uint)tile.Width), height = new((uint)tile.Height);
        Vector<uint> notMinX = default, notMinY = default, maxX = default, maxY = default;
        uint* x = (uint*)points.X.Range(0, count + Lanes.Padding), y = (uint*)points.Y.Start;
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Vector<uint> dx = Vector.Load(x + i) - new Vector<uint>((uint)corner.X);
            Vector<uint> dy = Vector.Load(y + i) - new Vector<uint>((uint)corner.Y);
            Vector<uint> inside = Lanes.First(count - i) & Contains(dx, dy, width, height);
            notMinX = Vector.Max(notMinX, Vector.AndNot(inside, dx));
            notMinY = Vector.Max(notMinY, Vector.AndNot(inside, dy));
            maxX = Vector.Max(maxX, inside & dx);
            maxY = Vector.Max(maxY, inside & dy);
        }

        Vector128<int> most = Lanes.MaxOfEach(notMinX, notMinY, maxX, maxY).AsInt32();
        return new Local(
            Math.Clamp(home.X, corner.X + most[2] - tile.Width, corner.X + ~most[0]),
            Math.Clamp(home.Y, corner.Y + most[3] - tile.Height, corner.Y + ~most[1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Around(Spot tile) => Footprint.At(tile);

    public Spot Confined(Spot tile) => tile;

    /// <summary>Takes in what earlier tiles left behind, along each axis in turn, and spends the rest ahead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SweepStep Push<TDemand>(ref TDemand demand, ref Spot tile, Orientation orientation, ref Outline outline)
        where TDemand : struct, IDemandView
    {
        Box own = demand.Bounds(Around(tile));
        if (own.IsEmpty)
            return SweepStep.Dropped;

        Footprint size = Footprint;
        if (size.HasRoomBeside(own))
        {
            own = demand.Bounds(Around(size.Holding(own, orientation.TowardLastLine)));
            own = demand.Bounds(Around(size.Holding(own, orientation.BackAlongLine)));
        }

        tile = size.Holding(own, orientation);
        demand.Cover(Around(tile));
        return SweepStep.Kept;
    }

    public Spot? Centred<TDemand>(ref TDemand demand, Spot tile, ref Outline outline)
        where TDemand : struct, IDemandView
    {
        Box own = demand.Bounds(Around(tile));
        return own.IsEmpty
            ? null
            : new Spot((own.X0 + own.X1 - Footprint.Width) >> 1, (own.Y0 + own.Y1 - Footprint.Height) >> 1);
    }

    public bool LayPattern<TDemand>(
        ref TDemand demand, in Box region, int variant, ref BlockList<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemandView => false;

    public LocalTile Inner(in LocalFrame frame, long step, bool isDense) =>
        new(frame.Scale(Footprint.Width), frame.Scale(Footprint.Height));

    public LocalTile Outer(in LocalFrame frame) =>
        new(frame.Scale(Footprint.TrueWidth), frame.Scale(Footprint.TrueHeight));

    public Box Neighbourhood(Spot point) => Box.At(point).Grown(Footprint.TrueWidth, Footprint.TrueHeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Within(Vector<int> offset, Vector<int> size) =>
        Vector.AsVectorInt32(Lanes.AtMost(Vector.AsVectorUInt32(offset), Vector.AsVectorUInt32(size)));
}
