namespace FastTiling;

/// <summary>The box, in stage units, in which every tile's centre must lie. A side may be infinite.</summary>
/// <param name="MinX">The least x.</param>
/// <param name="MinY">The least y.</param>
/// <param name="MaxX">The greatest x.</param>
/// <param name="MaxY">The greatest y.</param>
public readonly record struct TravelLimits(double MinX, double MinY, double MaxX, double MaxY)
{
    /// <summary>The nearest position within the limits.</summary>
    public Position Clamp(Position position) =>
        new(Math.Clamp(position.X, MinX, MaxX), Math.Clamp(position.Y, MinY, MaxY));

    internal TravelLimits Grown(double x, double y) => new(MinX - x, MinY - y, MaxX + x, MaxY + y);

    internal void Validate(string name)
    {
        if (!(MinX <= MaxX && MinY <= MaxY && Math.Max(MinX, MinY) < double.PositiveInfinity
            && Math.Min(MaxX, MaxY) > double.NegativeInfinity))
        {
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"The travel limits are x {MinX} to {MaxX}, y {MinY} to {MaxY}; each range must run upward."),
                name);
        }
    }
}
