using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;

namespace FastTiling.Native;

// Objects from images, and the tables of what a plan's tiles show.
internal static unsafe partial class Exports
{
    [UnmanagedCallersOnly(EntryPoint = "managed_trace_labels")]
    public static Status TraceLabels(
        byte* message,
        nint solver,
        void* labels,
        long width,
        long height,
        long stride,
        int labelBytes,
        FtSpecimen* objects,
        int** values)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            FtSpecimen.RequireRoomForObjects(objects, nameof(objects));
            ObjectSet found = labelBytes switch
            {
                1 => ObjectSet.FromLabels(LabelRows((byte*)labels, width, height, stride)),
                2 => ObjectSet.FromLabels(LabelRows((ushort*)labels, width, height, stride)),
                4 => ObjectSet.FromLabels(LabelRows((int*)labels, width, height, stride)),
                _ => throw new ArgumentException($"label_bytes is {labelBytes}; it must be 1, 2 or 4."),
            };
            var traced = new KeptSpecimen(found);
            Boundary.Write(lease.KeepTraced(traced), objects, nameof(objects));
            if (values != null)
                *values = traced.Labels;
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_trace_mask")]
    public static Status TraceMask(byte* message, nint solver, FtSpecimen* mask, FtSpecimen* objects)
    {
        try
        {
            using SolverHandle.Lease lease = SolverHandle.Acquire(solver);
            FtSpecimen.RequireRoomForObjects(objects, nameof(objects));
            var found = ObjectSet.FromMask(Boundary.Read(mask, nameof(mask)).ToSpecimen());
            Boundary.Write(lease.KeepTraced(new KeptSpecimen(found)), objects, nameof(objects));
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_assign_tiles")]
    public static Status AssignTiles(
        byte* message,
        FtSpecimen* specimen,
        FtOptions* options,
        Position* tiles,
        long count,
        FtSighting* sightings,
        long capacity)
    {
        try
        {
            Boundary.RequireArray(sightings, capacity, nameof(sightings), nameof(capacity));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            Sighting[] table = TileAssignment.Of(
                input.ToSpecimen(),
                read.ToTile(),
                Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)),
                read.ToGeometry());
            Status status = Boundary.CheckRoom(table.Length, capacity, message);
            for (int i = 0; status == Status.Ok && i < table.Length; i++)
                sightings[i] = new FtSighting(table[i]);
            return status;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "managed_rank_tiles")]
    public static Status RankTiles(
        byte* message, FtSpecimen* specimen, FtOptions* options, Position* tiles, long count, FtTileGain* gains)
    {
        try
        {
            Boundary.RequireArray(gains, count, nameof(gains), nameof(count));
            FtSpecimen input = Boundary.Read(specimen, nameof(specimen));
            FtOptions read = Boundary.Read(options, nameof(options));
            TileGain[] ranked = TileGains.Of(
                input.ToSpecimen(),
                read.ToTile(),
                Boundary.SpanOf(tiles, count, nameof(tiles), nameof(count)),
                read.ToGeometry());
            for (int i = 0; i < ranked.Length; i++)
                gains[i] = new FtTileGain(ranked[i]);
            return Status.Ok;
        }
        catch (Exception error)
        {
            return Boundary.Report(error, message);
        }
    }

    private static ReadOnlySpan2D<T> LabelRows<T>(T* labels, long width, long height, long stride)
        where T : unmanaged
    {
        int rowBytes = Boundary.Length((long)Boundary.Length(width, nameof(width)) * sizeof(T), "A row's byte count");
        int rows = Boundary.Length(height, nameof(height));
        if (Boundary.RowsOf((byte*)labels, rowBytes, rows, stride, nameof(labels), nameof(stride)).IsEmpty)
            return default;
        if (stride % sizeof(T) != 0 || (nuint)labels % (nuint)sizeof(T) != 0)
            throw new ArgumentException($"labels and stride must be multiples of label_bytes, {sizeof(T)}.");
        return new ReadOnlySpan2D<T>(labels, rows, (int)width, (int)((stride - rowBytes) / sizeof(T)));
    }
}
