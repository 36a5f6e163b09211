using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>A tile's shape with the tolerance added: what a tile really covers.</summary>
internal readonly struct GrownTile(double reachX, double reachY, bool isCircle)
{
    private const double Tolerance = 1e-6;

    public GrownTile(TileShape shape)
        : this(shape.Width * (0.5 + Tolerance), shape.Height * (0.5 + Tolerance), shape.IsCircle)
    {
    }

    /// <summary>How far the tile reaches from its centre along x; a circle's radius.</summary>
    public double ReachX { get; } = reachX;

    public double ReachY { get; } = reachY;

    public bool IsCircle { get; } = isCircle;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Position centre, Position point)
    {
        double dx = point.X - centre.X, dy = point.Y - centre.Y;
        return IsCircle
            ? dx * dx + dy * dy <= ReachX * ReachX
            : double.MaxNative(Math.Abs(dx) - ReachX, Math.Abs(dy) - ReachY) <= 0;
    }

    /// <summary>Whether the tile's bounding box shares more than a border with the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayOverlap(Position centre, in Box box) =>
        centre.X - ReachX < box.Right && centre.X + ReachX > box.Left &&
        centre.Y - ReachY < box.Bottom && centre.Y + ReachY > box.Top;

    /// <summary>Half the width over which the tile spans all of [top, bottom]; negative if it does nowhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReachAcross(double centreY, double top, double bottom)
    {
        if (centreY - ReachY > top || centreY + ReachY < bottom)
            return -1;
        if (!IsCircle)
            return ReachX;

        double dy = double.MaxNative(centreY - top, bottom - centreY);
        return dy < ReachX ? Math.Sqrt((ReachX - dy) * (ReachX + dy)) : -1;
    }
}
