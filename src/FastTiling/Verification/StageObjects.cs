using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FastTiling.Verification;

/// <summary>Objects as they lie on the stage, against one shape of tile. A point is one of no size.</summary>
/// <remarks>A rectangle sees only an object's box. A circle sees its corners, or a disc's centre and rim.</remarks>
internal readonly ref struct StageObjects
{
    // Within the tolerance, so that a tile can hold whatever is not oversized.
    private const double OversizedFactor = 1 + 5e-7;

    private readonly Specimen specimen;
    private readonly Calibration map;
    private readonly bool isIdentity;
    private readonly TileShape shape;
    private readonly Position largest;
    private readonly Position unitDisc;
    private readonly double longestStretch;
    private readonly List<Position> corners = [];

    public StageObjects(Specimen specimen, TileShape tile, in TilingOptions options)
    {
        this.specimen = specimen;
        map = options.Calibration;
        isIdentity = map == default;
        shape = tile;
        TileShape inside = options.InsideMargin(tile);
        Tile = GrownTile.Of(inside);
        largest = new Position(OversizedFactor * inside.Width, OversizedFactor * inside.Height);
        unitDisc = new Position(double.Hypot(map.XX, map.XY), double.Hypot(map.YX, map.YY));
        longestStretch =
            (double.Hypot(map.XX + map.YY, map.YX - map.XY) + double.Hypot(map.XX - map.YY, map.YX + map.XY)) / 2;
    }

    /// <summary>What a tile holds inside its margin.</summary>
    public GrownTile Tile { get; }

    /// <summary>The object's exact extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Envelope BoxOf(int i)
    {
        if (specimen.Kind == Specimen.Form.Boxes && isIdentity)
            return new Envelope(specimen.X[i], specimen.Y[i], specimen.Right[i], specimen.Bottom[i]);

        var box = Envelope.Around(CornersOf(i));
        return specimen.Kind == Specimen.Form.Discs
            ? box.Grown(new Position(specimen.Radii[i] * unitDisc.X, specimen.Radii[i] * unitDisc.Y))
            : box;
    }

    public bool IsOversized(int i, in Envelope box)
    {
        if (!shape.IsCircle)
            return box.Width > largest.X || box.Height > largest.Y;

        bool boxFits = (box.Width * box.Width) + (box.Height * box.Height) <= largest.X * largest.X;
        return !boxFits && 2 * (SmallestCircle.Around(CornersOf(i)).Radius + RimOf(i)) > largest.X;
    }

    /// <summary>Whether one of these tiles holds the whole object.</summary>
    public bool IsWholeInAny(int i, in Envelope box, ReadOnlySpan<Position> centres)
    {
        if (shape.IsCircle)
            return IsInAnyCircle(i, box.Middle, centres);

        foreach (Position centre in centres)
        {
            Position reach = ReachFrom(centre, box);
            if (double.MaxNative(reach.X - Tile.ReachX, reach.Y - Tile.ReachY) <= 0)
                return true;
        }

        return false;
    }

    /// <summary>The least distance from the object to the border of a tile that holds it.</summary>
    public double DepthIn(int i, in Envelope box, Position centre) =>
        shape.IsCircle ? (shape.Width / 2) - ReachFrom(centre, CornersOf(i)) - RimOf(i) : DepthInRectangle(box, centre);

    /// <summary>The same for a point; negative outside the tile.</summary>
    public double DepthIn(Position point, Position centre) => shape.IsCircle
        ? (shape.Width / 2) - SmallestCircle.Distance(point, centre)
        : DepthInRectangle(Envelope.Around([point]), centre);

    /// <summary>A region around all centres of tiles that hold an object that is not oversized.</summary>
    public CentreRegion CentresFor(int i, in Envelope box)
    {
        if (!shape.IsCircle)
        {
            return new CentreRegion(
                box.Middle, 1 - (box.Width / 2 / Tile.ReachX), 1 - (box.Height / 2 / Tile.ReachY));
        }

        // From a centre at distance d, some corner on the smallest circle is at least sqrt(d² + r²) away.
        var around = SmallestCircle.Around(CornersOf(i));
        double share = around.Radius / Tile.ReachX;
        double radius = Math.Sqrt((1 - share) * (1 + share)) - (RimOf(i) / Tile.ReachX);
        return new CentreRegion(around.Centre, radius, radius);
    }

    private static Position ReachFrom(Position centre, in Envelope box) => new(
        double.MaxNative(centre.X - box.Left, box.Right - centre.X),
        double.MaxNative(centre.Y - box.Top, box.Bottom - centre.Y));

    private static double ReachFrom(Position centre, ReadOnlySpan<Position> points)
    {
        double most = 0;
        foreach (Position point in points)
        {
            double dx = point.X - centre.X, dy = point.Y - centre.Y;
            most = double.MaxNative(most, (dx * dx) + (dy * dy));
        }

        return Math.Sqrt(most);
    }

    private bool IsInAnyCircle(int i, Position middle, ReadOnlySpan<Position> centres)
    {
        ReadOnlySpan<Position> points = CornersOf(i);
        double room = Tile.ReachX - RimOf(i);
        foreach (Position centre in centres)
        {
            // The box's middle lies in the object's hull, and rules out most tiles at once.
            double dx = middle.X - centre.X, dy = middle.Y - centre.Y;
            if ((dx * dx) + (dy * dy) <= Tile.ReachX * Tile.ReachX && ReachFrom(centre, points) <= room)
                return true;
        }

        return false;
    }

    private double DepthInRectangle(in Envelope box, Position centre)
    {
        Position reach = ReachFrom(centre, box);
        return Math.Min((shape.Width / 2) - reach.X, (shape.Height / 2) - reach.Y);
    }

    private double RimOf(int i) => specimen.Kind == Specimen.Form.Discs ? specimen.Radii[i] * longestStretch : 0;

    /// <summary>The next call overwrites them.</summary>
    private ReadOnlySpan<Position> CornersOf(int i)
    {
        corners.Clear();
        switch (specimen.Kind)
        {
            case Specimen.Form.IntegerPoints:
                AddCorner(specimen.IntegerX[i], specimen.IntegerY[i]);
                break;
            case Specimen.Form.Boxes:
                AddCorner(specimen.X[i], specimen.Y[i]);
                AddCorner(specimen.Right[i], specimen.Y[i]);
                AddCorner(specimen.Right[i], specimen.Bottom[i]);
                AddCorner(specimen.X[i], specimen.Bottom[i]);
                break;
            case Specimen.Form.Outlines:
                Range vertices = ObjectParts.VerticesOf(specimen, i);
                for (int vertex = vertices.Start.Value; vertex < vertices.End.Value; vertex++)
                    AddCorner(specimen.X[vertex], specimen.Y[vertex]);
                break;
            default:
                AddCorner(specimen.X[i], specimen.Y[i]);
                break;
        }

        return CollectionsMarshal.AsSpan(corners);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddCorner(double x, double y) =>
        corners.Add(isIdentity ? new Position(x, y) : map.ToFiniteStage(new Position(x, y)));
}
