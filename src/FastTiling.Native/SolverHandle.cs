using System.Collections.Concurrent;

namespace FastTiling.Native;

/// <summary>
/// A solver behind an <c>ft_solver *</c>. The pointer is only ever a key, so a wild one cannot crash the host.
/// </summary>
internal sealed class SolverHandle(TilingSolver solver)
{
    private const int Idle = 0, InUse = 1, Destroyed = 2;

    private static readonly ConcurrentDictionary<nint, SolverHandle> Live = new();
    private static long created, workspaceGrowth;

    private readonly TilingSolver solver = solver;
    private readonly SolveControl control = new();
    private KeptSpecimen? kept, traced;
    private int state;

    /// <summary>The bytes by which all workspaces have ever grown. The collector does not see the large ones.</summary>
    public static long WorkspaceGrowth => Interlocked.Read(ref workspaceGrowth);

    public static nint Create()
    {
        // An odd multiplier never repeats a key, and puts none near a small number or a stale one.
        nint key = (nint)(Interlocked.Increment(ref created) * unchecked((long)0x9E3779B97F4A7C15));
        Live[key] = new SolverHandle(new TilingSolver());
        return key;
    }

    /// <summary>Gives the caller sole use of a solver until the lease is disposed.</summary>
    public static Lease Acquire(nint key) => new(Claim(key, InUse));

    public static void Destroy(nint key)
    {
        SolverHandle handle = Claim(key, Destroyed);
        Live.TryRemove(key, out _);
        handle.solver.Dispose();
        handle.kept?.Dispose();
        handle.traced?.Dispose();
    }

    /// <summary>Needs no lease, since it is meant for a solver in use.</summary>
    public static void Cancel(nint key) => Find(key).control.Cancel();

    public static void CancelThrough(nint key, ulong ticket) => Find(key).control.CancelThrough(ticket);

    private static SolverHandle Claim(nint key, int newState)
    {
        SolverHandle handle = Find(key);
        return Interlocked.CompareExchange(ref handle.state, newState, Idle) switch
        {
            Idle => handle,
            InUse => throw new StatusException(
                Status.Busy, "Another call is using this solver. Give each thread a solver of its own."),
            _ => throw NotLive(key),
        };
    }

    private static SolverHandle Find(nint key)
    {
        if (key == 0)
            throw new StatusException(Status.NullPointer, "solver is NULL.");
        return Live.TryGetValue(key, out SolverHandle? handle) ? handle : throw NotLive(key);
    }

    private static StatusException NotLive(nint key) =>
        new(Status.InvalidHandle, $"The solver 0x{key:x} was never created, or has been destroyed.");

    internal readonly ref struct Lease(SolverHandle handle)
    {
        private readonly long bytesBefore = handle.solver.WorkspaceBytes;

        public TilingSolver Solver => handle.solver;

        public TilingResult Solve(Specimen specimen, in FtOptions options) =>
            handle.control.Solve(Solver, specimen, options);

        /// <summary>Holds a restricted specimen in place of the one before.</summary>
        public FtSpecimen Keep(KeptSpecimen specimen)
        {
            handle.kept?.Dispose();
            handle.kept = specimen;
            return specimen.View;
        }

        /// <summary>Holds traced objects in place of the ones before.</summary>
        public FtSpecimen KeepTraced(KeptSpecimen objects)
        {
            handle.traced?.Dispose();
            handle.traced = objects;
            return objects.View;
        }

        public void Dispose()
        {
            if (Solver.WorkspaceBytes > bytesBefore)
                Interlocked.Add(ref workspaceGrowth, Solver.WorkspaceBytes - bytesBefore);
            Volatile.Write(ref handle.state, Idle);
        }
    }
}
