namespace FastTiling;

/// <summary>The order in which tiles are visited.</summary>
public enum RouteOrder
{
    /// <summary>As little travel as a quick local search finds; never more than <see cref="Snake"/>.</summary>
    Shortest = 0,

    /// <summary>Row by row, each against the direction of the one before.</summary>
    Snake = 1,

    /// <summary>Row by row, each from the same side, for stages with backlash.</summary>
    Raster = 2,

    /// <summary>As the tiles come.</summary>
    None = 3,
}

/// <summary>What a move costs, given each axis's distance divided by its speed.</summary>
public enum TravelMetric
{
    /// <summary>The straight line.</summary>
    Euclidean = 0,

    /// <summary>The slower axis: both move at once, each at its own speed.</summary>
    Chebyshev = 1,

    /// <summary>The sum: one axis moves after the other.</summary>
    Manhattan = 2,
}

/// <summary>
/// How to order positions for the stage. <c>default</c> is the shortest open route, by straight lines.
/// </summary>
public readonly record struct RouteOptions
{
    // Null stands for 1, so that the default value is usable.
    private readonly double? speedX, speedY;

    /// <summary>The kind of route.</summary>
    public RouteOrder Order { get; init; }

    /// <summary>Where the stage is before the first tile. It counts toward the travel but is not a tile.</summary>
    public Position? Start { get; init; }

    /// <summary>
    /// Whether the stage returns at the end: to <see cref="Start"/> if there is one, else to the first tile,
    /// which is the first of <see cref="TilingOptions.Done"/> if there are any.
    /// </summary>
    public bool Closed { get; init; }

    /// <summary>What a move costs.</summary>
    public TravelMetric Metric { get; init; }

    /// <summary>The speed along x; 1 by default, which makes the travel a length.</summary>
    public double SpeedX { get => speedX ?? 1; init => speedX = value == 1 ? null : value; }

    /// <summary>The speed along y; 1 by default.</summary>
    public double SpeedY { get => speedY ?? 1; init => speedY = value == 1 ? null : value; }

    /// <summary>Where a closed route ends, if not where it starts.</summary>
    internal Position? End { get; private init; }

    /// <summary>
    /// The rest of a route that has visited these tiles: from the last, and if closed, back to the first.
    /// </summary>
    internal RouteOptions After(ReadOnlySpan<Position> done) =>
        Start is not null || done.IsEmpty ? this : this with { Start = done[^1], End = Closed ? done[0] : null };

    /// <summary>The same route without its return.</summary>
    internal RouteOptions Open() => this with { Closed = false, End = null };

    internal void Validate(string name)
    {
        if (Order is not (RouteOrder.Shortest or RouteOrder.Snake or RouteOrder.Raster or RouteOrder.None))
        {
            throw new ArgumentOutOfRangeException(
                name, $"The route order is {(int)Order}, which is not a known order.");
        }

        if (Metric is not (TravelMetric.Euclidean or TravelMetric.Chebyshev or TravelMetric.Manhattan))
            throw new ArgumentOutOfRangeException(name, $"The metric is {(int)Metric}, which is not a known metric.");
        if (!(SpeedX > 0 && SpeedY > 0 && double.IsFinite(SpeedX) && double.IsFinite(SpeedY)))
        {
            throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant(
                    $"The speeds are {SpeedX} and {SpeedY}; they must be positive and finite."));
        }

        if (Start is { } start && !(double.IsFinite(start.X) && double.IsFinite(start.Y)))
        {
            throw new ArgumentOutOfRangeException(
                name, FormattableString.Invariant($"The start is ({start.X}, {start.Y}); it must be finite."));
        }
    }
}
