namespace FastTiling;

/// <summary>How to solve. <c>default</c> is a good choice.</summary>
public readonly record struct TilingOptions
{
    /// <summary>How tiles are placed. The default is <see cref="TilingMethod.Search"/>.</summary>
    public TilingMethod Method { get; init; }

    /// <summary>
    /// The most threads to use: 0 for one on each processor, 1 for the caller's alone. The plan does not depend on it.
    /// </summary>
    public int Threads { get; init; }

    /// <summary>Seeds every random choice. The same input, options and seed give the same plan.</summary>
    public ulong Seed { get; init; }

    /// <summary>
    /// How long the whole call may take, route included; a first cover and its rows are always finished. The search and
    /// the bound use the time unless the plan is proven optimal. Without a limit they do a fixed amount of work, and
    /// the plan is reproducible.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Whether to compute the strong lower bound and keep its certificate. The search has a weaker one without it.
    /// </summary>
    public bool StrongBound { get; init; }

    /// <summary>
    /// The most tiles allowed. If a full cover needs more, they cover as much as they can,
    /// and <see cref="TilingResult.Uncovered"/> says how much is left out.
    /// </summary>
    public int? MaxTiles { get; init; }

    /// <summary>
    /// A plan of more new tiles than this is refused with an <see cref="ArgumentException"/>: before any work if the
    /// specimen's area shows it, and otherwise once the tiles are placed.
    /// </summary>
    public int? RefuseOver { get; init; }

    /// <summary>
    /// The share of the specimen's worth, above 0 and at most 1, that is enough. The plan has as few tiles as the
    /// method finds for that, and <see cref="TilingResult.Uncovered"/> says how much is left out.
    /// </summary>
    public double? AtLeast { get; init; }

    /// <summary>Ends the solve early. It then returns the best plan so far, and does not throw.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// Called on the solving thread when there is a first plan, and then now and again as the search goes on.
    /// </summary>
    public Action<TilingProgress>? Progress { get; init; }

    /// <summary>
    /// Maps the input onto the stage. The tile, its centres and every length below are in stage units.
    /// </summary>
    public Calibration Calibration { get; init; }

    /// <summary>How far inside a field the specimen must lie, against stage error and cut cells.</summary>
    public double Margin { get; init; }

    /// <summary>
    /// The overlap along x, for stitching. Every upright <see cref="OverlapX"/> by <see cref="OverlapY"/> patch that
    /// lies whole in a mask or polygons lies whole in one tile, inside its margin; thinner parts are only covered.
    /// A point lies half the overlap inside a rectangle's margin, or half the patch's diagonal inside a circle's.
    /// </summary>
    public double OverlapX { get; init; }

    /// <summary>The overlap along y.</summary>
    public double OverlapY { get; init; }

    /// <summary>
    /// Where centres may lie. Tiles move inward, and specimen that no allowed tile reaches is an error.
    /// </summary>
    public TravelLimits? Limits { get; init; }

    /// <summary>
    /// The centres of tiles that are already taken, in the order of taking. The plan covers what they leave and keeps
    /// the overlap with them. Its count, bound and limits speak of the new tiles, and its route starts at the last of
    /// these unless <see cref="RouteOptions.Start"/> is set.
    /// </summary>
    public ReadOnlyMemory<Position> Done { get; init; }

    /// <summary>The order in which the tiles are listed.</summary>
    public RouteOptions Route { get; init; }

    /// <summary>The part of a tile that lies inside its margin.</summary>
    internal TileShape InsideMargin(TileShape tile) => Shrunk(tile, 0, 0);

    /// <summary>
    /// The part of a tile in which the middle of a patch may lie. It is the tile that the algorithms see.
    /// </summary>
    internal TileShape InsideOverlap(TileShape tile) => Shrunk(tile, OverlapX, OverlapY);

    internal void Validate(string name)
    {
        if (Method is not (TilingMethod.Search or TilingMethod.Fast or TilingMethod.Grid or TilingMethod.H0
            or TilingMethod.H1 or TilingMethod.H2 or TilingMethod.H3 or TilingMethod.H4 or TilingMethod.H5))
        {
            throw new ArgumentOutOfRangeException(name, $"The method is {(int)Method}, which is not a known method.");
        }

        if (Threads < 0)
        {
            throw new ArgumentOutOfRangeException(
                name, $"The thread count is {Threads}; it must be 0 (all processors) or more.");
        }

        if (TimeLimit < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant(
                    $"The time limit is {TimeLimit.Value.TotalSeconds} s; it must not be negative."));
        }

        if (MaxTiles < 1)
            throw new ArgumentOutOfRangeException(name, $"The most tiles allowed is {MaxTiles}; it must be 1 or more.");
        if (AtLeast is not (null or (> 0 and <= 1)))
        {
            throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant($"The share to cover is {AtLeast}; it must be above 0 and at most 1."));
        }

        if (RefuseOver < 1)
            throw new ArgumentOutOfRangeException(name, $"The tiles to refuse over are {RefuseOver}; give 1 or more.");
        if (!(Margin >= 0 && OverlapX >= 0 && OverlapY >= 0))
        {
            throw new ArgumentOutOfRangeException(
                name,
                FormattableString.Invariant(
                    $"The margin is {Margin} and the overlap {OverlapX} x {OverlapY}; none may be negative."));
        }

        ValidateDone(name);
        Limits?.Validate(name);
        Route.Validate(name);
    }

    private void ValidateDone(string name)
    {
        for (int i = 0; i < Done.Length; i++)
        {
            (double x, double y) = Done.Span[i];
            if (!double.IsFinite(x) || !double.IsFinite(y))
            {
                throw new ArgumentException(
                    FormattableString.Invariant($"Done tile {i} is at ({x}, {y}); its coordinates must be finite."),
                    name);
            }
        }
    }

    private TileShape Shrunk(TileShape tile, double patchWidth, double patchHeight)
    {
        return tile.Inside(Margin, patchWidth, patchHeight) ?? throw new ArgumentException(FormattableString.Invariant(
            $"A margin of {Margin} and an overlap of {OverlapX} x {OverlapY} leave nothing of the tile, {tile}."));
    }
}
