namespace FastTiling.Focus;

/// <summary>The best plane, bent by a blend of what it leaves at each point so that it passes through them all.</summary>
internal sealed class Surface
{
    /// <summary>
    /// Holds back the blend's slope. Without it, two close points that disagree would throw a steep ramp; with much
    /// more, the surface would have a terrace around each point.
    /// </summary>
    private const double Damping = 0.03;

    /// <summary>In widths of the hull. That far out, an error in the tilt counts twice what it does at the rim.</summary>
    private const double Far = 0.5;

    private readonly FocusPoint[] points;
    private readonly Plane plane;
    private readonly Hull hull;
    private readonly double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
    private readonly double leastBend = double.PositiveInfinity, mostBend = double.NegativeInfinity;

    /// <summary>Each point's height over the plane.</summary>
    private readonly double[] bends;

    /// <summary>Takes points as <see cref="Samples"/> has them.</summary>
    public Surface(FocusPoint[] points)
        : this(points, new double[points.Length])
    {
    }

    private Surface(FocusPoint[] points, double[] bends)
    {
        this.points = points;
        this.bends = bends;
        plane = new Plane(points);
        hull = new Hull(points);
        for (int i = 0; i < points.Length; i++)
        {
            (double x, double y, double z) = points[i];
            bends[i] = z - plane.At(x, y);
            lowest = double.MinNative(lowest, z);
            highest = double.MaxNative(highest, z);
            leastBend = double.MinNative(leastBend, bends[i]);
            mostBend = double.MaxNative(mostBend, bends[i]);
        }
    }

    public FocusSpread Spread => plane.Spread;

    /// <summary>Outside the hull nothing is known of bends, so the surface leaves its rim at the plane's tilt.</summary>
    public (double Z, bool IsFar) At(Position place)
    {
        Position inside = hull.NearestTo(place);
        double bend = Math.Clamp(BendAt(inside), leastBend, mostBend);
        double z = Math.Clamp(plane.At(inside.X, inside.Y) + bend, lowest, highest);
        if (inside == place || Spread == FocusSpread.Point)
            return (z, false);

        double dx = place.X - inside.X, dy = place.Y - inside.Y, distance = Math.Sqrt((dx * dx) + (dy * dy));
        double width = Math.Max(hull.WidthAlong(dx / distance, dy / distance), Plane.LineWidth);
        return (z + plane.Rise(dx, dy), distance > Far * width);
    }

    /// <summary>Each point's height over the surface of the others; NaN where it alone shows some tilt.</summary>
    public double[] LeaveEachOut()
    {
        if (points.Length == 1)
            return [double.NaN];

        FocusPoint[] others = points[1..];
        double[] residuals = new double[points.Length], scratch = new double[others.Length];
        for (int i = 0; i < points.Length; i++)
        {
            if (i > 0)
                others[i - 1] = points[i - 1];
            var rest = new Surface(others, scratch);
            residuals[i] = Plane.Unknowns(rest.Spread) < Plane.Unknowns(Spread)
                ? double.NaN
                : points[i].Z - rest.At(new Position(points[i].X, points[i].Y)).Z;
        }

        return residuals;
    }

    /// <summary>Moving least squares: a plane through the bends, each weighted by its distance to the power -4.</summary>
    private double BendAt(Position place)
    {
        double total = 0, x = 0, y = 0, z = 0, xx = 0, xy = 0, yy = 0, xz = 0, yz = 0;
        for (int i = 0; i < points.Length; i++)
        {
            double dx = points[i].X - place.X, dy = points[i].Y - place.Y;
            double square = (dx * dx) + (dy * dy) + Plane.SamePlace, weight = 1 / (square * square);
            double wx = weight * dx, wy = weight * dy, bend = bends[i];
            total += weight;
            x += wx;
            y += wy;
            z += weight * bend;
            xx += wx * dx;
            xy += wx * dy;
            yy += wy * dy;
            xz += wx * bend;
            yz += wy * bend;
        }

        double meanX = x / total, meanY = y / total, meanZ = z / total;
        double ridge = (Damping * (xx + yy)) + (Plane.SamePlace * total);
        xx += ridge - (x * meanX);
        xy -= x * meanY;
        yy += ridge - (y * meanY);
        xz -= x * meanZ;
        yz -= y * meanZ;
        double determinant = (xx * yy) - (xy * xy);
        double slopeX = ((yy * xz) - (xy * yz)) / determinant, slopeY = ((xx * yz) - (xy * xz)) / determinant;
        return meanZ - (slopeX * meanX) - (slopeY * meanY);
    }
}
