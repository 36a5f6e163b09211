using System.Diagnostics;
using FastTiling.Memory;
using FastTiling.Routes;
using FastTiling.Running;

namespace FastTiling;

/// <summary>Orders a list of positions that you already have. A solve orders its own tiles.</summary>
public static class Routing
{
    /// <summary>Finds the visiting order and returns its travel.</summary>
    /// <param name="positions">The positions, which stay as they are.</param>
    /// <param name="order">
    /// Takes the index of each position in visiting order; as long as <paramref name="positions"/>.
    /// </param>
    /// <param name="options">The kind of route.</param>
    /// <param name="timeLimit">
    /// Improve the shortest route until then. Without it the work is fixed and the order reproducible.
    /// </param>
    /// <param name="cancellationToken">Ends the work early, with the best order so far: at least the rows.</param>
    /// <exception cref="ArgumentException">
    /// A position is not finite, the lengths differ, or an option is invalid.
    /// </exception>
    public static double Order(
        ReadOnlySpan<Position> positions,
        Span<int> order,
        RouteOptions options = default,
        TimeSpan? timeLimit = null,
        CancellationToken cancellationToken = default) =>
        OrderByRegion(positions, [], order, options, timeLimit, cancellationToken);

    /// <summary>As <see cref="Order"/>, but it finishes each region before it begins the next.</summary>
    /// <param name="positions">The positions, which stay as they are.</param>
    /// <param name="regions">Any number for each position; empty if all are one region.</param>
    /// <param name="order">Takes the index of each position in visiting order.</param>
    /// <param name="options">The kind of route, both from region to region and within each.</param>
    /// <param name="timeLimit">Is shared among the regions by their size.</param>
    /// <param name="cancellationToken">Ends the work early.</param>
    /// <exception cref="ArgumentException">
    /// A position is not finite, the lengths differ, or an option is invalid.
    /// </exception>
    public static double OrderByRegion(
        ReadOnlySpan<Position> positions,
        ReadOnlySpan<int> regions,
        Span<int> order,
        RouteOptions options = default,
        TimeSpan? timeLimit = null,
        CancellationToken cancellationToken = default)
    {
        long began = Stopwatch.GetTimestamp();
        options.Validate(nameof(options));
        if (timeLimit < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(
                nameof(timeLimit),
                FormattableString.Invariant(
                    $"The time limit is {timeLimit.Value.TotalSeconds} s; it must not be negative."));
        }

        if (order.Length != positions.Length)
        {
            throw new ArgumentException(
                $"There are {positions.Length} positions but the order holds {order.Length}.", nameof(order));
        }

        if (!regions.IsEmpty && regions.Length != positions.Length)
        {
            throw new ArgumentException(
                $"There are {positions.Length} positions but {regions.Length} regions.", nameof(regions));
        }

        for (int i = 0; i < positions.Length; i++)
        {
            if (!(double.IsFinite(positions[i].X) && double.IsFinite(positions[i].Y)))
            {
                throw new ArgumentException(
                    FormattableString.Invariant(
                        $"Position {i} is ({positions[i].X}, {positions[i].Y}); it must be finite."),
                    nameof(positions));
            }
        }

        using var arena = new Arena();
        var limits = new TilingOptions { TimeLimit = timeLimit, CancellationToken = cancellationToken };
        var stop = StopSignal.Of(limits, began);
        RouteEffort effort = timeLimit is null ? RouteEffort.Quick : RouteEffort.Thorough;
        return RegionRoute.Order(positions, regions, order, options, effort, stop, arena);
    }
}
