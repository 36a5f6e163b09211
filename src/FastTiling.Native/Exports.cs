using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary>
/// The managed half of each function of fasttiling.h; exports.c calls it. Each catches everything,
/// because an exception that left one would abort the host.
/// </summary>
internal static unsafe partial class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "managed_vector_bits")]
    public static Status VectorBits(byte* message, int* bits)
    {
        try
        {
            Boundary.RequireNotNull(bits, nameof(bits));
            *bits = Tiling.VectorBits;
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_get_memory_stats")]
    public static Status GetMemoryStats(byte* message, FtMemoryStats* stats)
    {
        try
        {
            long allocated = GC.GetTotalAllocatedBytes(precise: true) + SolverHandle.WorkspaceGrowth;
            Boundary.Write(
                new() { AllocatedBytes = allocated, Collections = GC.CollectionCount(0) }, stats, nameof(stats));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_calibration_from_pixel_size")]
    public static Status CalibrationFromPixelSize(
        byte* message,
        FtCalibration* calibration,
        double pixelWidth,
        double pixelHeight,
        double originX,
        double originY,
        int flipX,
        int flipY,
        double degrees)
    {
        try
        {
            Boundary.RequireNotNull(calibration, nameof(calibration));
            *calibration = new FtCalibration(
                Calibration.FromPixelSize(
                    pixelWidth, pixelHeight, new Position(originX, originY), flipX != 0, flipY != 0, degrees));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_solver_create")]
    public static Status Create(byte* message, nint* solver)
    {
        try
        {
            Boundary.RequireNotNull(solver, nameof(solver));
            *solver = SolverHandle.Create();
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_solver_destroy")]
    public static Status Destroy(byte* message, nint solver)
    {
        try
        {
            SolverHandle.Destroy(solver);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_reserve_for_masks")]
    public static Status ReserveForMasks(byte* message, nint solver, FtOptions* options, long width, long height)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            FtOptions read = Boundary.Read(options, nameof(options));
            lease.Solver.ReserveForMasks(
                Boundary.Length(width, nameof(width)),
                Boundary.Length(height, nameof(height)),
                read.ToTile(),
                read.ToOptions());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_reserve_for_points")]
    public static Status ReserveForPoints(
        byte* message, nint solver, FtOptions* options, long count, double width, double height)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            FtOptions read = Boundary.Read(options, nameof(options));
            lease.Solver.ReserveForPoints(
                Boundary.Length(count, nameof(count)), width, height, read.ToTile(), read.ToOptions());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_estimate_tiles")]
    public static Status EstimateTiles(byte* message, FtSpecimen* specimen, FtOptions* options, FtEstimate* estimate)
    {
        try
        {
            Boundary.Write(default, estimate, nameof(estimate));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            TilingEstimate found = Tiling.Estimate(input.ToSpecimen(), read.ToTile(), read.ToOptions());
            Boundary.Write(new FtEstimate(found), estimate, nameof(estimate));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_solve")]
    public static Status Solve(
        byte* message,
        nint solver,
        FtSpecimen* specimen,
        FtOptions* options,
        Position* tiles,
        long capacity,
        FtResult* result)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);

            // A refused call must not leave the last slide's plan to be fetched as this one's.
            lease.Solver.Clear();
            Boundary.Write(default, result, nameof(result));
            Boundary.RequireArray(tiles, capacity, nameof(tiles), nameof(capacity));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            Boundary.Write(new FtResult(lease.Solve(input.ToSpecimen(), read)), result, nameof(result));
            return Boundary.CopyOut(lease.Solver.Tiles, tiles, capacity, message);
        }
        catch (OutOfReachException error)
        {
            // This cannot throw, since the result has been written once already.
            Boundary.Write(FtResult.Of(error), result, nameof(result));
            return Boundary.Report(error, message);
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_get_tiles")]
    public static Status GetTiles(byte* message, nint solver, Position* tiles, long capacity, long* count)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            Boundary.RequireNotNull(count, nameof(count));
            Boundary.RequireArray(tiles, capacity, nameof(tiles), nameof(capacity));
            *count = lease.Solver.Tiles.Length;
            return Boundary.CopyOut(lease.Solver.Tiles, tiles, capacity, message);
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_get_certificate")]
    public static Status GetCertificate(byte* message, nint solver, WeightedPoint* points, long capacity, long* count)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            Boundary.RequireNotNull(count, nameof(count));
            Boundary.RequireArray(points, capacity, nameof(points), nameof(capacity));
            *count = lease.Solver.Certificate.Length;
            return Boundary.CopyOut(lease.Solver.Certificate, points, capacity, message);
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_cancel")]
    public static Status Cancel(byte* message, nint solver)
    {
        try
        {
            SolverHandle.Cancel(solver);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_cancel_through")]
    public static Status CancelThrough(byte* message, nint solver, ulong ticket)
    {
        try
        {
            SolverHandle.CancelThrough(solver, ticket);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_route")]
    public static Status Route(
        byte* message, FtOptions* options, Position* positions, long count, int* order, double* travel)
    {
        try
        {
            Boundary.RequireNotNull(travel, nameof(travel));
            *travel = 0;
            FtOptions read = Boundary.Read(options, nameof(options));
            ReadOnlySpan<Position> input = Boundary.SpanOf(positions, count, nameof(positions), nameof(count));
            Boundary.RequireArray(order, count, nameof(order), nameof(count));
            *travel = Routing.Order(input, new Span<int>(order, input.Length), read.ToRoute(), read.ToTimeLimit());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }
}
