using Clipper2Lib;

namespace FastTiling.Restriction;

/// <summary>The whole coordinates on which Clipper works, laid over the part of the plane that matters.</summary>
internal sealed class ClipGrid
{
    /// <summary>Rounding stays far under a millionth of a tile, and Clipper's doubles keep bits to spare.</summary>
    private const int BitsAcross = 42;

    /// <summary>Clipper drops what has no area, so a line is given this many steps on each side.</summary>
    private const double LineReach = 8;

    private const double SmallestSize = 1e-100;

    private readonly Extent window;
    private readonly Position origin;
    private readonly double step;

    public ClipGrid(Extent subject)
    {
        // A step is no finer than the doubles here, and is a power of two, so that whole numbers stay exact.
        double farthest = Math.Max(Math.Abs(subject.Left), Math.Abs(subject.Top));
        double size = Math.Max(subject.LongerSide, Math.ScaleB(farthest, BitsAcross - 52));
        size = size < SmallestSize ? 1 : size;
        step = Math.ScaleB(1, Math.ILogB(size) - BitsAcross);
        window = subject.Grown(size);
        origin = new Position(Math.Floor(subject.Left / step) * step, Math.Floor(subject.Top / step) * step);
    }

    /// <summary>More than rounding and the width given to lines can move an edge.</summary>
    public double Tolerance => 4 * LineReach * step;

    public Position ToInput(Point64 point) => new(origin.X + (point.X * step), origin.Y + (point.Y * step));

    public Path64 Rectangle(Extent box)
    {
        (double left, double top, double right, double bottom) = box.ClampedTo(window);
        return [ToGrid(new(left, top)), ToGrid(new(right, top)), ToGrid(new(right, bottom)), ToGrid(new(left, bottom))];
    }

    /// <summary>Rings that are the same inside a box, and have few vertices beyond it.</summary>
    public Paths64 Near(Paths64 rings, Extent box) =>
        [.. rings.Select(ring => Trim(ring.ConvertAll(ToInput), box.Grown(box.LongerSide + Tolerance)))];

    /// <summary>One polygon as rings that do not cross. Its lines, spikes and points may be kept as slivers.</summary>
    public Paths64 Shape(in Specimen polygons, int polygon, bool keepsLines)
    {
        Paths64 rings = [];
        foreach (Range ring in PolygonRestriction.Rings(polygons, polygon))
            rings.Add(Ring(polygons.X[ring], polygons.Y[ring]));

        Paths64 area = Clipper.Union([rings[0]], FillRule.NonZero);
        if (rings.Count > 1)
            area = Clipper.Difference(area, [.. rings.Skip(1)], FillRule.EvenOdd);

        bool lostLines = area.Count == 0 || Perimeter(area) < Perimeter(rings) - (LineReach * rings[0].Count);
        if (!keepsLines || !lostLines)
            return area;

        Paths64 lines = [.. rings.Where(ring => ring.Count > 0).Select(ring => new Path64(ring) { ring[0] })];
        Paths64 slivers = Clipper.InflatePaths(lines, LineReach, JoinType.Square, EndType.Square);
        return Clipper.Union(area, slivers, FillRule.NonZero);
    }

    private static double Perimeter(Paths64 rings) => rings.Sum(Perimeter);

    private static double Perimeter(Path64 ring)
    {
        double length = 0;
        for (int i = 0; i < ring.Count; i++)
            length += Distance(ring[i], ring[(i + 1) % ring.Count]);
        return length;
    }

    private static double Distance(Point64 from, Point64 to) => double.Hypot(to.X - from.X, to.Y - from.Y);

    /// <summary>The part of a ring where <paramref name="depth"/> is not negative (Sutherland and Hodgman).</summary>
    private static List<Position> Trim(
        List<Position> ring, Func<Position, double> depth, Func<Position, Position> snap)
    {
        List<Position> trimmed = new(ring.Count);
        for (int i = 0; i < ring.Count; i++)
        {
            (Position from, Position to) = (ring[i], ring[(i + 1) % ring.Count]);
            if (depth(from) >= 0)
                trimmed.Add(from);
            if (depth(from) >= 0 != depth(to) >= 0)
            {
                double share = depth(from) / (depth(from) - depth(to));
                trimmed.Add(snap(new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)))));
            }
        }

        return trimmed;
    }

    private Path64 Ring(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        List<Position> ring = new(x.Length);
        for (int i = 0; i < x.Length; i++)
            ring.Add(new Position(x[i], y[i]));

        // A region may reach far beyond the grid.
        return Trim(ring, window);
    }

    private Path64 Trim(List<Position> ring, Extent box)
    {
        ring = Trim(ring, point => point.X - box.Left, point => point with { X = box.Left });
        ring = Trim(ring, point => box.Right - point.X, point => point with { X = box.Right });
        ring = Trim(ring, point => point.Y - box.Top, point => point with { Y = box.Top });
        ring = Trim(ring, point => box.Bottom - point.Y, point => point with { Y = box.Bottom });
        return [.. ring.ConvertAll(ToGrid)];
    }

    private Point64 ToGrid(Position point) => new(
        (long)Math.Round((Math.Clamp(point.X, window.Left, window.Right) - origin.X) / step),
        (long)Math.Round((Math.Clamp(point.Y, window.Top, window.Bottom) - origin.Y) / step));
}
