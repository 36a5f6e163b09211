using System.Runtime.InteropServices;

namespace FastTiling.Native;

// The entry points that check a plan or a certificate.
internal static unsafe partial class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "managed_verify")]
    public static Status Verify(
        byte* message, FtSpecimen* specimen, FtOptions* options, Position* tiles, long count, FtCoverage* coverage)
    {
        try
        {
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            CoverageReport report = CoverageVerifier.Verify(
                input.ToSpecimen(),
                read.ToTile(),
                Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)),
                read.ToGeometry());
            Boundary.Write(new FtCoverage(report), coverage, nameof(coverage));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_find_uncovered")]
    public static Status FindUncovered(
        byte* message,
        FtSpecimen* specimen,
        FtOptions* options,
        Position* tiles,
        long count,
        Position* uncovered,
        long capacity,
        long* total)
    {
        try
        {
            Boundary.RequireNotNull(total, nameof(total));
            Boundary.RequireArray(uncovered, capacity, nameof(uncovered), nameof(capacity));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            long written = 0;
            void Keep(Position position)
            {
                if (written < capacity)
                    uncovered[written++] = position;
            }

            *total = CoverageVerifier.Verify(
                input.ToSpecimen(),
                read.ToTile(),
                Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)),
                read.ToGeometry(),
                Keep).Uncovered;
            return Boundary.CheckRoom(*total, capacity, message);
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_verify_bound")]
    public static Status VerifyBound(
        byte* message, FtSpecimen* specimen, FtOptions* options, WeightedPoint* points, long count, long* bound)
    {
        try
        {
            Boundary.RequireNotNull(bound, nameof(bound));
            *bound = 0;
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            *bound = BoundVerifier.Verify(
                input.ToSpecimen(),
                read.ToTile(),
                Boundary.SpanOf(points, count, nameof(points), nameof(count)),
                read.ToGeometry());
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }
}
