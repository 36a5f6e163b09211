using System.Runtime.InteropServices;

namespace FastTiling.Native;

// Tiles by region, and by row and column.
internal static unsafe partial class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "managed_group_tiles")]
    public static Status GroupTiles(
        byte* message,
        FtSpecimen* specimen,
        int* regions,
        long regionCount,
        FtOptions* options,
        Position* tiles,
        long count,
        FtRegionTile* grouped,
        long capacity,
        long* total,
        double* travel)
    {
        try
        {
            Boundary.RequireNotNull(total, nameof(total));
            Boundary.RequireNotNull(travel, nameof(travel));
            *total = 0;
            *travel = 0;
            Boundary.RequireArray(grouped, capacity, nameof(grouped), nameof(capacity));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            RegionPlan plan = TileRegions.Group(
                input.ToSpecimen(),
                Boundary.SpanOf(regions, regionCount, nameof(regions), "region_count"),
                read.ToTile(),
                Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)),
                read.ToOptions());
            *total = plan.Tiles.Length;
            *travel = plan.Travel;
            Status status = Boundary.CheckRoom(plan.Tiles.Length, capacity, message);
            for (int i = 0; status == Status.Ok && i < plan.Tiles.Length; i++)
                grouped[i] = new FtRegionTile(plan.Tiles[i], plan.Regions[i]);
            return status;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_route_by_region")]
    public static Status RouteByRegion(
        byte* message, FtOptions* options, Position* positions, int* regions, long count, int* order, double* travel)
    {
        try
        {
            Boundary.RequireNotNull(travel, nameof(travel));
            *travel = 0;
            FtOptions read = Boundary.Read(options, nameof(options));
            ReadOnlySpan<Position> input = Boundary.SpanOf(positions, count, nameof(positions), nameof(count));
            Boundary.RequireArray(order, count, nameof(order), nameof(count));
            *travel = Routing.OrderByRegion(
                input,
                Boundary.SpanOf(regions, count, nameof(regions), nameof(count)),
                new Span<int>(order, input.Length),
                read.ToRoute(),
                read.ToTimeLimit());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_grid_cells")]
    public static Status GridCells(byte* message, FtOptions* options, Position* tiles, long count, GridCell* cells)
    {
        try
        {
            Boundary.RequireArray(cells, count, nameof(cells), nameof(count));
            FtOptions read = Boundary.Read(options, nameof(options));
            GridCell[] found = TileGrid.CellsOf(
                read.ToTile(), Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)), read.ToGeometry());
            found.CopyTo(new Span<GridCell>(cells, found.Length));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }
}
