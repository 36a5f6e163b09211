using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_options</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtOptions : ISized
{
    private const double LongestSeconds = 1e9;

    public uint Size;
    public int Shape;
    public double TileWidth, TileHeight;
    public int Method, Threads;
    public ulong Seed;
    public double TimeLimit;
    public long MaxTiles;
    public int StrongBound;
    public uint Reserved;
    public delegate* unmanaged<FtProgress*, void*, int> Progress;
    public void* UserData;
    public FtCalibration Calibration;
    public double Margin, OverlapX, OverlapY;
    public TravelLimits Limits;
    public int RouteOrder, RouteMetric, RouteClosed, RouteHasStart;
    public Position RouteStart;
    public double SpeedX, SpeedY;
    public Position* Done;
    public long DoneCount, RefuseOver;
    public ulong Ticket;
    public double AtLeast;

    public static int FirstSize => 232;

    public static TravelLimits NoLimits =>
        new(double.NegativeInfinity, double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);

    public readonly TileShape ToTile() => Shape switch
    {
        0 => TileShape.Rectangle(TileWidth, TileHeight == 0 ? TileWidth : TileHeight),
        1 when TileHeight == 0 || TileHeight.Equals(TileWidth) => TileShape.Circle(TileWidth),
        1 => throw new ArgumentException(
            $"options->tile_height is {TileHeight}; for a circle it must be 0 or the diameter, {TileWidth}."),
        _ => throw new ArgumentException($"options->shape is {Shape}, which is not an FT_SHAPE constant."),
    };

    /// <summary>All but the callback, which <see cref="SolveControl"/> adds. A view saves a copy.</summary>
    public readonly TilingOptions ToOptions(PositionView? view = null)
    {
        if (Reserved != 0)
            throw new ArgumentException($"options->reserved is {Reserved}; it must be 0.");

        return ToGeometry(view) with
        {
            Method = (TilingMethod)Method,
            Threads = Threads,
            Seed = Seed,
            TimeLimit = ToTimeLimit(),
            MaxTiles = MaxTiles == 0 ? null : Boundary.Length(MaxTiles, "options->max_tiles"),
            RefuseOver = RefuseOver == 0 ? null : Boundary.Length(RefuseOver, "options->refuse_over"),
            AtLeast = AtLeast == 0 ? null : AtLeast,
            StrongBound = StrongBound != 0,
            Route = ToRoute(),
        };
    }

    /// <summary>The options that the verifiers read.</summary>
    public readonly TilingOptions ToGeometry(PositionView? view = null) => new()
    {
        Calibration = Calibration.ToCalibration(),
        Margin = Margin,
        OverlapX = OverlapX,
        OverlapY = OverlapY,
        Limits = Limits == NoLimits ? null : Limits,
        Done = ToDone(view),
    };

    public readonly RouteOptions ToRoute() => new()
    {
        Order = (RouteOrder)RouteOrder,
        Metric = (TravelMetric)RouteMetric,
        Closed = RouteClosed != 0,
        Start = RouteHasStart != 0 ? RouteStart : null,
        SpeedX = SpeedX,
        SpeedY = SpeedY,
    };

    public readonly TimeSpan? ToTimeLimit() => TimeLimit switch
    {
        0 => null,
        > 0 and <= LongestSeconds => TimeSpan.FromSeconds(TimeLimit),
        _ => throw new ArgumentException(
            $"options->time_limit is {TimeLimit}; it must be 0 (none) or up to 1e9 seconds."),
    };

    private readonly ReadOnlyMemory<Position> ToDone(PositionView? view)
    {
        ReadOnlySpan<Position> done = Boundary.SpanOf(Done, DoneCount, "options->done", "options->done_count");
        return done.IsEmpty ? default : view?.Of(Done, done.Length) ?? done.ToArray();
    }
}
