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
        where TShape : struct, IShape
    {
        StopSignal stop = job.StopBeforeRoute(tiles);
        TilingOptions options = job.Options;
        if (options.MaxTiles is not int most || most >= tiles)
            return stop;

        bool isByWords = TShape.FillsItsBox && options.OverlapX + options.OverlapY == 0
            && AlignedMask.IsAligned<TShape>(options.Calibration);
        double perCell = isByWords ? PerCellOfWord : PerCell;
        return stop.Earlier((demand.Size * (demand.Step == 1 ? PerPoint : perCell)) + (tiles * PerTile));
    }
}
