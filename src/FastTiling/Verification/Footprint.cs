using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>A grown tile as it falls on the mask: in general a parallelogram or an ellipse.</summary>
internal sealed class Footprint
{
    private readonly double xx, xy, yx, yy, stepLength, rowDistance, drift;

    public Footprint(TileShape shape, Calibration map)
    {
        OnStage = new GrownTile(shape);
        (xx, xy, yx, yy) = (map.XX, map.XY, map.YX, map.YY);
        double area = Math.Abs((xx * yy) - (xy * yx)), downLength = double.Hypot(xy, yy);
        stepLength = double.Hypot(xx, yx);
        rowDistance = area / stepLength;
        drift = ((xx / stepLength * xy) + (yx / stepLength * yy)) / stepLength;

        (double reachX, double reachY) = (OnStage.ReachX, OnStage.ReachY);
        bool keepsAxes = (xy == 0 && yx == 0) || (xx == 0 && yy == 0);
        IsUpright = shape.IsCircle ? drift == 0 && stepLength == downLength : keepsAxes;
        InMask = shape.IsCircle
            ? new GrownTile(reachX * (downLength / area), reachX * (stepLength / area), IsUpright)
            : new GrownTile(((Math.Abs(yy) * reachX) + (Math.Abs(xy) * reachY)) / area, ((Math.Abs(yx) * reachX) + (Math.Abs(xx) * reachY)) / area, false);
    }

    public GrownTile OnStage { get; }

    /// <summary>Whether it is still an upright rectangle or a circle.</summary>
    public bool IsUpright { get; }

    /// <summary>The tile in the mask's units if it is upright, else the box around it.</summary>
    public GrownTile InMask { get; }

    /// <summary>Leaves out the origin, which would only cost precision.</summary>
    public Position OffsetOnStage(double x, double y) => new((xx * x) + (xy * y), (yx * x) + (yy * y));

    /// <summary>The stretch of the mask's line y that a tile holds; From exceeds To if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (double From, double To) Chord(Position centre, double y)
    {
        double down = y - centre.Y, from = double.NegativeInfinity, to = double.PositiveInfinity;
        if (OnStage.IsCircle)
        {
            double distance = Math.Abs(down) * rowDistance, radius = OnStage.ReachX;
            if (distance > radius)
                return (to, from);

            double half = Math.Sqrt((radius - distance) * (radius + distance)) / stepLength, middle = centre.X - (drift * down);
            return (middle - half, middle + half);
        }

        Narrow(ref from, ref to, xx, xy * down, OnStage.ReachX);
        Narrow(ref from, ref to, yx, yy * down, OnStage.ReachY);
        return from <= to ? (centre.X + from, centre.X + to) : (double.PositiveInfinity, double.NegativeInfinity);
    }

    /// <summary>Keeps the x for which |slope x + offset| is within reach.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Narrow(ref double from, ref double to, double slope, double offset, double reach)
    {
        if (slope != 0)
        {
            double one = (-reach - offset) / slope, other = (reach - offset) / slope;
            from = double.MaxNative(from, double.MinNative(one, other));
            to = double.MinNative(to, double.MaxNative(one, other));
        }
        else if (Math.Abs(offset) > reach)
        {
            (from, to) = (double.PositiveInfinity, double.NegativeInfinity);
        }
    }
}
