using FastTiling.Demand.Masks;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Demand;

/// <summary>Leaves time for what follows the placing of tiles.</summary>
internal static class Deadlines
{
    // The verifier's seconds for each point or cell. Upright rectangles without an overlap clear whole words.
    private const double PerPoint = 5e-8;
    private const double PerCell = 2e-8;
    private const double PerCellOfWord = 1e-9;

    /// <summary>The seconds for each tile of the full cover, to choose among them and to trace what is left.</summary>
    private const double PerTile = 5e-6;

    /// <summary>
    /// When a cover of so many tiles must be final: before its route, and before the count of what a limit on tiles
    /// leaves out.
    /// </summary>
    public static StopSignal ForCover<TDemand, TShape>(in TDemand demand, int tiles, in Job job)
        where TDemand : struct, IDemand
        where TShape : struct, IShape => BeforeCount<TDemand, TShape>(demand, tiles, job, job.StopBeforeRoute(tiles));

    /// <summary>
    /// The same for the method's first cover. It comes before a shorter route: a limit that is long enough for it
    /// gives the plan that no limit would.
    /// </summary>
    public static StopSignal ForFirstCover<TDemand, TShape>(in TDemand demand, int tiles, in Job job)
        where TDemand : struct, IDemand
        where TShape : struct, IShape =>
        BeforeCount<TDemand, TShape>(
            demand, tiles, job, job.Stop.Earlier(RouteTime.Least(job.Options.Route.Order, tiles)));

    private static StopSignal BeforeCount<TDemand, TShape>(in TDemand demand, int tiles, in Job job, StopSignal stop)
        where TDemand : struct, IDemand
        where TShape : struct, IShape
    {
        TilingOptions options = job.Options;
        if (options.MaxTiles is not int most || most >= tiles)
            return stop;

        bool isByWords = TShape.FillsItsBox && options.OverlapX + options.OverlapY == 0
            && AlignedMask.IsAligned<TShape>(options.Calibration);
        double perCell = isByWords ? PerCellOfWord : PerCell;
        return stop.Earlier((demand.Size * (demand.Step == 1 ? PerPoint : perCell)) + (tiles * PerTile));
    }
}
