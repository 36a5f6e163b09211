using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Shapes;

/// <summary>
/// A circle. The paper's heuristics place its inscribed square and cover with the circle (section 3.5).
/// Offsets within it are exact in a float, and no operation is fused, so every processor gives the same answers.
/// </summary>
/// <param name="Footprint">Its size.</param>
/// <param name="Allowed">The places that the travel limits leave it.</param>
internal readonly unsafe record struct CircleShape(Footprint Footprint, Box Allowed) : IShape
{
    /// <summary>Pixels are subdivided until the circle is this many cells across.</summary>
    private const int WantedCells = 32;

    /// <summary>With fewer cells across, a circle might hold no whole cell.</summary>
    private const int FewestCells = 3;

    // A float places a circle through two points almost a diameter apart only to about 3e-5 of its radius.
    private const double AimExcess = 1 + 2e-5, RadiusExcess = 1 + 1.5e-4;

    public static bool FillsItsBox => false;

    public static double InnerShare => 1 / Math.Sqrt(2);

    public static double MostCellsPerPoint => 48;

    public static Rounding Rounding => new(CoarseBits: 40, IsCurved: true);

    public static int LeanSweeps => 1;

    public static int Patterns => 2;

    /// <summary>Quarter turns: a half turn would only undo the slides of the sweep before.</summary>
    public static ReadOnlySpan<byte> SweepOrder => [2, 3, 4, 5, 6, 7];

    public static int MeshCellsAcross => 13;

    private long Radius => Footprint.FullWidth >> 1;

    public static bool Reaches(double across, double down, double half) =>
        (across * across) + (down * down) <= half * half;

    public static double ChordAt(double rise) => Math.Sqrt((1 - rise) * (1 + rise));

    /// <summary>Half the square's diagonal, and room for its extra unit and for a float's rounding.</summary>
    public static Footprint OnPoints(long side) =>
        WithRadius(RectangleShape.OnPoints(side), (long)(side * 0.7071067811865476) + 4);

    public static Footprint OnPointRaster(Footprint inner, double widthInCells) =>
        WithRadius(inner, RadiusOf(widthInCells));

    public static Footprint OnCells(double width, double height)
    {
        long inscribed = (long)(width / Math.Sqrt(2));
        return WithRadius(Footprint.OfCells(inscribed, inscribed), RadiusOf(width)) with { CellReach = Cell.Size / 2 };
    }

    public static double CellsPerPixel(double size, double affordable) =>
        Math.Max(Math.Ceiling(FewestCells / size), Math.Min(Math.Ceiling(WantedCells / size), Math.Floor(affordable)));

    /// <summary>The inscribed square is rounded down to whole cells: to as few as two in 2.99.</summary>
    public static (double Least, double Most, double PitchShare) CellLimits(double size) =>
        (CellsPerPixel(size, 1), CellsPerPixel(size, double.MaxValue), size < WantedCells ? 0.47 : 0.68);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height)
    {
        Vector<float> radius = Vector.ConvertToSingle(Vector.AsVectorInt32(width >> 1));
        Vector<float> x = Vector.ConvertToSingle(Vector.AsVectorInt32(dx)) - radius;
        Vector<float> y = Vector.ConvertToSingle(Vector.AsVectorInt32(dy)) - radius;
        return Vector.AsVectorUInt32(Vector.LessThanOrEqual(SquaredDistance(x, y), radius * radius));
    }

    public static bool Contains(uint dx, uint dy, in Box around)
    {
        float radius = around.Width / 2, x = (int)dx - radius, y = (int)dy - radius;
        return (x * x) + (y * y) <= radius * radius;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> SquaredDistance(Vector<float> dx, Vector<float> dy) => (dx * dx) + (dy * dy);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> HalfChord(Vector<float> rise, Vector<float> half) =>
        Vector.SquareRoot(Vector.MaxNative((half - rise) * (half + rise), Vector<float>.Zero));

    /// <summary>
    /// Two circles pass through the anchor and each point. For the anchor itself both are centred on it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Weigh(
        ref PlacementContest contest, in WeightedList points, int count, int first, in LocalTile tile)
    {
        int* x = points.X.Start, y = points.Y.Start, weights = points.Weights.Start;
        Vector<float> otherX = Vector.ConvertToSingle(Vector.Load(x + first));
        Vector<float> otherY = Vector.ConvertToSingle(Vector.Load(y + first));
        Vector<float> apart = Vector.MaxNative(SquaredDistance(otherX, otherY), Vector<float>.One);
        Vector<float> aside = Vector.SquareRoot(Vector.MaxNative(
            (new Vector<float>(tile.AimRadius * tile.AimRadius) / apart) - new Vector<float>(0.25f),
            Vector<float>.Zero));
        Vector<float> leftX = Vector.Round((otherX * 0.5f) - (otherY * aside)), rightX = otherX - leftX;
        Vector<float> leftY = Vector.Round((otherY * 0.5f) + (otherX * aside)), rightY = otherY - leftY;
        float radius = tile.Width / 2;
        Vector<float> reach = new(radius * radius);
        Vector<int> left = default, right = default;
        for (nint k = 0; k < count; k++)
        {
            Vector<float> pointX = Vector.ConvertToSingle(new Vector<int>(x[k]));
            Vector<float> pointY = Vector.ConvertToSingle(new Vector<int>(y[k]));
            Vector<int> weight = new(weights[k]);
            left += weight & Vector.LessThanOrEqual(SquaredDistance(pointX - leftX, pointY - leftY), reach);
            right += weight & Vector.LessThanOrEqual(SquaredDistance(pointX - rightX, pointY - rightY), reach);
        }

        Vector<int> toCorner = new(tile.Width / 2);
        contest.Enter(
            left,
            Vector.ConvertToInt32Native(leftX) - toCorner,
            Vector.ConvertToInt32Native(leftY) - toCorner,
            variant: 0);
        contest.Enter(
            right,
            Vector.ConvertToInt32Native(rightX) - toCorner,
            Vector.ConvertToInt32Native(rightY) - toCorner,
            variant: 1);
    }

    /// <summary>A circle through two of its points has hardly any room.</summary>
    public static Local Nearest(in WeightedList points, int count, in LocalTile tile, Local corner, Local home) =>
        corner;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Around(Spot tile) => Footprint.Around(tile);

    public Spot Confined(Spot tile) => Allowed.Nearest(tile);

    /// <summary>Slides aside to take in what the line left behind, then ahead as far as its demand lets it.</summary>
    public SweepStep Push<TDemand>(ref TDemand demand, ref Spot tile, Orientation orientation, ref Outline outline)
        where TDemand : struct, IDemandView
    {
        Spot home = tile;
        bool isTraced = demand.Trace<CircleShape>(Around(home), ref outline);
        if (outline.Count == 0)
            return SweepStep.Dropped;

        if (isTraced)
            tile = Slid(ref demand, home, orientation, ref outline);
        demand.CoverWith(this, tile);

        // The slides are computed in floats; the demand itself has the last word.
        return demand.BoundsUnder(this, home).IsEmpty ? SweepStep.Kept : SweepStep.Failed;
    }

    public Spot? Centred<TDemand>(ref TDemand demand, Spot tile, ref Outline outline)
        where TDemand : struct, IDemandView
    {
        Box own = demand.BoundsUnder(this, tile);
        if (own.IsEmpty)
            return null;

        Spot middle = demand.Trace<CircleShape>(Around(tile), ref outline)
            ? EnclosingCircle.CentreOf(outline)
            : new Spot((own.X0 + own.X1) >> 1, (own.Y0 + own.Y1) >> 1);
        Spot centred = Confined(Footprint.CentredOn(middle.X, middle.Y));
        demand.CoverWith(this, centred);
        return demand.BoundsUnder(this, tile).IsEmpty ? centred : tile;
    }

    /// <summary>
    /// A honeycomb is the thinnest covering of the plane. Its hexagons are a hair small, against rounding.
    /// </summary>
    public bool LayPattern<TDemand>(
        ref TDemand demand, in Box region, int variant, ref BlockList<Spot> tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemandView =>
        HexCover.Place(
            ref demand, this, (Radius * (1 - 1e-5)) - (Footprint.CellReach * Math.Sqrt(2)), region, variant,
            ref tiles, stop);

    public LocalTile Inner(in LocalFrame frame, long step, bool isDense)
    {
        // Dense demand slips through ever finer gaps unless each move closes its gap with this much to spare.
        const double Spare = 0.003;

        // Aiming with a few units less leaves both points inside after rounding.
        const int AimShortfall = 3;

        double spare = isDense || Footprint.CellReach > 0 ? Spare * Radius : 0;
        int radius = frame.Scale(Radius - (Footprint.CellReach * Math.Sqrt(2)) - spare) - (step > 1 ? 1 : 0);
        return new LocalTile(2 * radius, 2 * radius)
        {
            AimRadius = radius - AimShortfall,
            Rim = frame.Scale(Radius) + 2 - radius,
            Pivot = radius,
            LatticePivot = Radius,
        };
    }

    public LocalTile Outer(in LocalFrame frame)
    {
        int radius = frame.Scale(Radius * RadiusExcess);
        return new LocalTile(2 * radius, 2 * radius) { AimRadius = frame.Scale(Radius * AimExcess) };
    }

    public Box Neighbourhood(Spot point)
    {
        // A cell is in a region only with its far corner, which lies under 1.5 reaches from its middle.
        long reach = (long)((2 * Radius * RadiusExcess) + (1.5 * Footprint.CellReach));
        return Box.At(point).Grown(reach, reach);
    }

    private static Footprint WithRadius(Footprint inner, long radius) =>
        inner with { FullWidth = 2 * radius, FullHeight = 2 * radius };

    /// <summary>
    /// The radius in lattice units, with half of coverage's tolerance added against a float's rounding.
    /// </summary>
    private static long RadiusOf(double diameterInCells) => (long)(diameterInCells * (0.5 + 5e-7) * Cell.Size);

    private Spot Slid<TDemand>(ref TDemand demand, Spot home, Orientation orientation, ref Outline outline)
        where TDemand : struct, IDemandView
    {
        Vector2 alongX = new(orientation.Rightward ? 1 : -1, 0), alongY = new(0, orientation.Upward ? 1 : -1);
        (Vector2 ahead, Vector2 along) = orientation.XFirst ? (alongX, alongY) : (alongY, alongX);

        // Of some hundred paths tried, these saved most. Each turn is about square, so a slide frees the next one.
        const float Cos20 = 0.93969262f, Sin20 = 0.34202014f;
        Vector2 aheadAside = (ahead * Cos20) - (along * Sin20), backAside = -(ahead * Sin20) - (along * Cos20);
        Spot back = Slide(Slide(home, aheadAside, outline), backAside, outline);
        if (back != home && !demand.Trace<CircleShape>(Around(back), ref outline))
            return home;

        // The zigzag works into the corner that one slide cannot reach.
        Spot tile = Slide(Slide(back, along, outline), aheadAside, outline);
        return Slide(Slide(tile, along, outline), ahead, outline);
    }

    /// <summary>
    /// Moves along a unit vector until a point of the outline, or a corner of its cell, is about to leave, or to a
    /// limit.
    /// </summary>
    private Spot Slide(Spot tile, Vector2 direction, in Outline outline)
    {
        const float AgainstRounding = 1 - 3e-6f;
        Spot centre = Footprint.CentreOf(tile);
        long reach = Footprint.CellReach;
        float radius = Radius * AgainstRounding;
        Vector<float> centreX = new(centre.X - outline.Origin.X), centreY = new(centre.Y - outline.Origin.Y);
        Vector<float> squared = new(radius * radius), least = new(2 * radius);
        for (int corner = 0; corner < (reach == 0 ? 1 : 4); corner++)
        {
            Vector<float> fromX = centreX + new Vector<float>(corner % 2 == 0 ? reach : -reach);
            Vector<float> fromY = centreY + new Vector<float>(corner < 2 ? reach : -reach);
            for (int i = 0; i < outline.Count; i += Lanes.Count)
            {
                Vector<float> x = Vector.Load(outline.X.Start + i) - fromX;
                Vector<float> y = Vector.Load(outline.Y.Start + i) - fromY;
                Vector<float> aside = (x * direction.Y) - (y * direction.X);
                Vector<float> halfChord =
                    Vector.SquareRoot(Vector.MaxNative(squared - (aside * aside), Vector<float>.Zero));
                least = Vector.MinNative(least, (x * direction.X) + (y * direction.Y) + halfChord);
            }
        }

        float distance = float.MaxNative(Lanes.MinOfAll(least), 0);
        var far = new Spot(tile.X + (long)(distance * direction.X), tile.Y + (long)(distance * direction.Y));
        return Allowed.LastOnTheWay(tile, far);
    }
}
