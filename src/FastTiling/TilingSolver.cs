using FastTiling.Memory;
using FastTiling.Planning;
using FastTiling.Routes;
using FastTiling.Running;

namespace FastTiling;

/// <summary>
/// A solver that keeps its workspace, for one solve after another. Once it has solved a problem, solving it
/// again on one thread allocates nothing. Use it from one thread at a time; separate solvers run in parallel.
/// </summary>
public sealed class TilingSolver : IDisposable
{
    private readonly Crew crew = new();

    // Arrays and not part of the arena: a span that a caller still holds must keep its memory alive.
    private Position[] tiles = [];
    private WeightedPoint[] certificate = [];
    private int count, certificateLength;
    private bool isDisposed, isSolving, isReservedForSearch;

    /// <summary>The centres of the last solve's tiles. The next solve overwrites them.</summary>
    public ReadOnlySpan<Position> Tiles => tiles.AsSpan(0, count);

    /// <summary>
    /// The weighted points that prove the last solve's bound, if <see cref="TilingOptions.StrongBound"/> was set.
    /// </summary>
    public ReadOnlySpan<WeightedPoint> Certificate => certificate.AsSpan(0, certificateLength);

    /// <summary>The bytes of workspace that the solver holds, of which it may have touched only a part.</summary>
    public long WorkspaceBytes => crew.WorkspaceBytes;

    /// <summary>Covers the specimen and keeps the centres in <see cref="Tiles"/>.</summary>
    /// <exception cref="ArgumentException">
    /// A coordinate is not finite, an option is invalid, or the problem exceeds a limit.
    /// </exception>
    public TilingResult Solve(Specimen specimen, TileShape tile, TilingOptions options = default)
    {
        Begin(tile, options);
        crew.Begin(options.Threads);
        var job = new Job(specimen.InOwnUnits(options), crew);
        try
        {
            isSolving = true;
            crew.Arena.KeepsToReservation = isReservedForSearch && !options.StrongBound && crew.Size == 1;
            TilingResult result = options.MaxTiles is null && options.AtLeast is null
                ? CoverAll(specimen, tile, job)
                : CoverWithinBudget(specimen, tile, options, job);

            // The plan has been copied out, so the route can have the whole workspace.
            crew.Arena.Clear();
            RouteOptions route = options.Route.After(options.Done.Span);
            double travel =
                Router.Arrange(tiles.AsSpan(0, count), options.InsideOverlap(tile), route, job.Stop, crew.Arena);
            return result with { Travel = travel, WasCancelled = job.Stop.IsCancelled };
        }
        catch (OutOfMemoryException)
        {
            // Half a workspace is of no use, and the caller needs the room.
            Clear();
            crew.Dispose();
            isReservedForSearch = false;
            throw;
        }
        finally
        {
            isSolving = false;
        }
    }

    /// <summary>Covers the specimen and writes the centres to the start of <paramref name="destination"/>.</summary>
    /// <exception cref="ArgumentException">
    /// As for the other overload; or the destination is too short, in which case it is untouched and
    /// <see cref="Tiles"/> holds the plan.
    /// </exception>
    public TilingResult Solve(
        Specimen specimen, TileShape tile, Span<Position> destination, TilingOptions options = default)
    {
        TilingResult result = Solve(specimen, tile, options);
        return Tiles.TryCopyTo(destination)
            ? result
            : throw new ArgumentException(
                $"The plan has {result.Count} tiles but the destination holds {destination.Length}.",
                nameof(destination));
    }

    /// <summary>
    /// Allocates and touches the workspace now, so that no single-threaded solve with this tile and these options
    /// allocates, given a mask of at most this size. It discards the last plan.
    /// </summary>
    /// <remarks>
    /// On one thread the search then works within that memory, which may weaken the bound of a large group.
    /// Reserve with as many <see cref="TilingOptions.Done"/> tiles as there
    /// will be. A strong bound and a limit on tiles may still allocate: what they need depends on how they go.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// A size is negative, an option is invalid, or the workspace would exceed a limit.
    /// </exception>
    public void ReserveForMasks(int width, int height, TileShape tile, TilingOptions options = default)
    {
        Begin(tile, options);
        RequireSize(width, nameof(width));
        RequireSize(height, nameof(height));
        Reserve(ShapeChoice.Of(tile).NeedForMask(width, height, tile, options), options);
    }

    /// <summary>
    /// As <see cref="ReserveForMasks"/>, given at most <paramref name="count"/> points that span at most this width and
    /// height.
    /// </summary>
    /// <remarks>Points more than 1e12 tile sizes from the origin may need more.</remarks>
    /// <exception cref="ArgumentException">
    /// A size is negative, an option is invalid, or the workspace would exceed a limit.
    /// </exception>
    public void ReserveForPoints(
        int count, double width, double height, TileShape tile, TilingOptions options = default)
    {
        Begin(tile, options);
        RequireSize(count, nameof(count));
        RequireSize(width, nameof(width));
        RequireSize(height, nameof(height));
        Reserve(ShapeChoice.Of(tile).NeedForPoints(count, width, height, tile, options), options);
    }

    /// <summary>Discards the last plan and keeps the workspace.</summary>
    public void Clear()
    {
        count = 0;
        certificateLength = 0;
    }

    /// <summary>Frees the workspace.</summary>
    public void Dispose()
    {
        ThrowIfSolving();
        isDisposed = true;
        tiles = [];
        certificate = [];
        Clear();
        crew.Dispose();
    }

    private static int Keep<T>(ReadOnlySpan<T> items, ref T[] array)
        where T : unmanaged
    {
        if (array.Length < items.Length)
            array = new T[items.Length];
        items.CopyTo(array);
        return items.Length;
    }

    private static void RequireSize(double value, string name)
    {
        if (value < 0 || !double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(
                name, FormattableString.Invariant($"The {name} is {value}; it must be finite and not negative."));
        }
    }

    private TilingResult CoverAll(scoped in Specimen specimen, TileShape tile, in Job job)
    {
        Outcome outcome = ShapeChoice.Of(tile).Solve(specimen, tile, job);
        return KeepPlan(outcome, outcome.Centres.Span, outcome.Certificate.Span, job);
    }

    private TilingResult CoverWithinBudget(Specimen specimen, TileShape tile, in TilingOptions options, in Job job)
    {
        var budget = new Budget(specimen, tile, options, job);
        (Outcome first, WeightedPoint[] proof, BudgetPlan plan) = budget.Solve();
        double total = budget.TotalWorth(first);
        double lost = Math.Min(budget.Lost(plan), total);
        return KeepPlan(first, plan.Tiles, proof, job) with
        {
            Uncovered = plan.Loss.Uncovered,
            OverlapMisses = plan.Loss.OverlapMisses,
            TotalWorth = total,
            CoveredWorth = total - lost,

            // Sums of weights in another order may differ in their last digits.
            WorthBound = total - Math.Min(plan.LeastLoss, lost),
        };
    }

    private TilingResult KeepPlan(
        in Outcome outcome, ReadOnlySpan<Position> centres, ReadOnlySpan<WeightedPoint> proof, in Job job)
    {
        TileCeiling.RequireCount(centres.Length, job.Options);
        certificateLength = Keep(proof, ref certificate);
        count = Keep(centres, ref tiles);
        return new TilingResult
        {
            Count = count,
            Points = outcome.Points,
            LowerBound = outcome.LowerBound,
            Oversized = outcome.Oversized,
            SolveSeconds = job.Seconds,
        };
    }

    private void Begin(TileShape tile, in TilingOptions options)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        ThrowIfSolving();
        Clear();
        tile.ThrowIfUnset(nameof(tile));
        options.Validate(nameof(options));
    }

    /// <summary>A progress callback could otherwise free the workspace from under the solve that called it.</summary>
    private void ThrowIfSolving()
    {
        if (isSolving)
            throw new InvalidOperationException("This solver is in the middle of a solve.");
    }

    private void Reserve(WorkspaceNeed need, in TilingOptions options)
    {
        crew.Arena.Reserve(need.BytesWithRoute);
        isReservedForSearch = options.Method == TilingMethod.Search;
        if (tiles.Length < need.Tiles)
            tiles = new Position[(int)Math.Min(Math.Ceiling(need.Tiles), SizeLimits.Tiles)];
        Array.Clear(tiles);
    }
}
