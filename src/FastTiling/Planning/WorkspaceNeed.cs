using FastTiling.Demand.Masks;
using FastTiling.Routes;

namespace FastTiling.Planning;

/// <summary>The most that a single-threaded solve can need, whatever the specimen's layout.</summary>
internal readonly record struct WorkspaceNeed(double Bytes, double Tiles)
{
    /// <summary>Alignment, padding and the sorter's counters.</summary>
    private const double FixedBytes = 1 << 19;

    /// <summary>The route comes after the cover and reuses its bytes.</summary>
    public double BytesWithRoute => Math.Max(Bytes, Router.MostBytes(Tiles));

    public static WorkspaceNeed ForMask(int width, int height, TileShape tile, in TilingOptions options)
    {
        (Calibration map, TileShape core) = (options.Calibration, options.InsideOverlap(tile));
        (_, double stageWidth, double stageHeight) = AlignedMask.StageBox(map, 0, 0, width, height);
        (double pixelsX, double pixelsY, double rasters) = (width, height, RasterBytes(width, height));
        (double X, double Y) size = map.XX == 0 ? (core.Height / Math.Abs(map.YX), core.Width / Math.Abs(map.XY)) : (core.Width / Math.Abs(map.XX), core.Height / Math.Abs(map.YY));
        if (!AlignedMask.IsAligned(map, core))
        {
            // A small specimen gets the finest cells.
            (double cellWidth, double cellHeight) = AlignedMask.CellSize(map, core, 0);
            (pixelsX, pixelsY, size) = ((stageWidth / cellWidth) + 1, (stageHeight / cellHeight) + 1, (core.Width / cellWidth, core.Height / cellHeight));
            rasters += RasterBytes(pixelsX, pixelsY);
        }

        (double columns, double rows, double cells) = MaskLattice.LargestRaster(pixelsX, pixelsY, (size.X, size.Y, core.IsCircle));
        rasters += (options.OverlapX + options.OverlapY > 0 ? 2 * RasterBytes(pixelsX, pixelsY) : 0) + ((cells + (32 * (columns + rows + 32))) / 4);

        // Under a circle the inscribed square is rounded down to as few as two cells in 2.99.
        double shrink = core.IsCircle ? (size.X < 32 ? 0.47 : 0.68) : 1;
        double meshCells = ((pixelsX / (size.X * shrink)) + 2) * ((pixelsY / (size.Y * shrink)) + 2);
        return ForTiles(Math.Min(meshCells, cells), cells, rasters + columns + (200 * (rows + 32)), options);
    }

    public static WorkspaceNeed ForPoints(int count, double width, double height, TileShape tile, in TilingOptions options)
    {
        (_, width, height) = AlignedMask.StageBox(options.Calibration, 0, 0, width, height);
        tile = options.InsideOverlap(tile);
        double inscribed = tile.IsCircle ? 0.7 : 1;
        (double columns, double rows) = ((width / (tile.Width * inscribed)) + 2, (height / (tile.Height * inscribed)) + 2);

        // Far from the origin the points are spread to twice their range, and gaps are closed through hash tables.
        double meshCells = 4 * columns * rows, gapTables = 800 * Math.Min(2 * (columns + rows), 2.0 * count);
        double buckets = (72.0 * count) + gapTables + (64 * Math.Min(2 * (columns + rows), (10.0 * count) + 2048));
        double raster = (PointRaster.LargestRaster(count, width, height) / 4) + (200 * Math.Min(height + 32, 16.0 * count));
        return ForTiles(Math.Min(meshCells, count), count, Math.Max(buckets, raster), options);
    }

    private static double RasterBytes(double width, double height) => (width + 32) * (height + 32) / 8;

    private static WorkspaceNeed ForTiles(double meshCells, double demand, double demandBytes, in TilingOptions options)
    {
        if (options.Method is TilingMethod.Fast or TilingMethod.Search)
        {
            // The search's need depends on how it goes; this is ample for the usual case.
            double first = Math.Min(meshCells, demand), search = options.Method == TilingMethod.Search ? (16 << 20) + (600 * first) : 0;
            return new WorkspaceNeed(FixedBytes + demandBytes + (1024 * first) + search, first);
        }

        double start = Math.Min(options.Method is TilingMethod.H2 or TilingMethod.H4 ? 2 * meshCells : meshCells, demand);

        // Set covering has five candidates for each tile and, in theory, could choose them all.
        bool setCover = options.Method is TilingMethod.H0 or TilingMethod.H1 or TilingMethod.H2;
        double tiles = setCover ? Math.Min(5 * start, demand) : start;
        return new WorkspaceNeed(FixedBytes + demandBytes + (setCover ? (1 << 20) + (240 * start) : 16 * start) + (64 * tiles), tiles);
    }
}
