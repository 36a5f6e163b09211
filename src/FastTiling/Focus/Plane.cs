namespace FastTiling.Focus;

/// <summary>The least-squares plane of some points. It is level in a direction in which they do not spread.</summary>
internal readonly struct Plane
{
    /// <summary>Points lie on a line if they spread this much less across it; a tilt across would be mostly noise.</summary>
    public const double LineWidth = 0.02;

    /// <summary>A squared distance, in the samples' frame, that only rounding makes.</summary>
    public const double SamePlace = 1e-24;

    private readonly FocusPoint mean;
    private readonly int count;

    // The direction in which the points spread most, and 1 over their sum of squares along and across it, or 0.
    private readonly Position axis;
    private readonly double perAlong, perAcross;

    private readonly double slopeAlong, slopeAcross;

    public Plane(ReadOnlySpan<FocusPoint> points)
    {
        count = points.Length;
        mean = MeanOf(points);
        double xx = 0, xy = 0, yy = 0, xz = 0, yz = 0;
        foreach (FocusPoint point in points)
        {
            double x = point.X - mean.X, y = point.Y - mean.Y, z = point.Z - mean.Z;
            xx += x * x;
            xy += x * y;
            yy += y * y;
            xz += x * z;
            yz += y * z;
        }

        double half = (xx - yy) / 2, gap = Math.Sqrt((half * half) + (xy * xy));
        double along = ((xx + yy) / 2) + gap, across = ((xx + yy) / 2) - gap;
        Position toward = half >= 0 ? new(half + gap, xy) : new(xy, gap - half);
        double length = Math.Sqrt((toward.X * toward.X) + (toward.Y * toward.Y));
        axis = length > 0 ? new Position(toward.X / length, toward.Y / length) : new Position(1, 0);
        if (along <= SamePlace * count)
            return;

        Spread = across > LineWidth * LineWidth * along ? FocusSpread.Area : FocusSpread.Line;
        perAlong = 1 / along;
        perAcross = Spread == FocusSpread.Area ? 1 / across : 0;
        slopeAlong = Along(xz, yz) * perAlong;
        slopeAcross = Across(xz, yz) * perAcross;
    }

    public FocusSpread Spread { get; }

    public double At(double x, double y) => mean.Z + Rise(x - mean.X, y - mean.Y);

    public double Rise(double dx, double dy) => (slopeAlong * Along(dx, dy)) + (slopeAcross * Across(dx, dy));

    /// <summary>The variance of the plane's height at a place, if each point's is 1.</summary>
    public double VarianceAt(double x, double y)
    {
        double along = Along(x - mean.X, y - mean.Y), across = Across(x - mean.X, y - mean.Y);
        return (1.0 / count) + (along * along * perAlong) + (across * across * perAcross);
    }

    /// <summary>The numbers that it takes to fix a plane over points with this spread.</summary>
    public static int Unknowns(FocusSpread spread) => spread switch
    {
        FocusSpread.Point => 1,
        FocusSpread.Line => 2,
        _ => 3,
    };

    /// <summary>Sums from the first point, so that equal values have exactly that mean.</summary>
    private static FocusPoint MeanOf(ReadOnlySpan<FocusPoint> points)
    {
        FocusPoint first = points[0];
        double x = 0, y = 0, z = 0;
        foreach (FocusPoint point in points)
        {
            x += point.X - first.X;
            y += point.Y - first.Y;
            z += point.Z - first.Z;
        }

        return new(first.X + (x / points.Length), first.Y + (y / points.Length), first.Z + (z / points.Length));
    }

    private double Along(double dx, double dy) => (dx * axis.X) + (dy * axis.Y);

    private double Across(double dx, double dy) => (dy * axis.X) - (dx * axis.Y);
}
