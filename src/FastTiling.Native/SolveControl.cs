using System.Diagnostics.CodeAnalysis;

namespace FastTiling.Native;

/// <summary>
/// Connects a solver's solves to <c>ft_cancel</c> and the host's callback. It allocates only after a cancellation.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "A source with no timer holds nothing to free, and disposing it would race with Cancel.")]
internal sealed unsafe class SolveControl
{
    private readonly Action<TilingProgress> forwardProgress;
    private readonly PositionView done = new();
    private delegate* unmanaged<FtProgress*, void*, int> callback;
    private void* userData;
    private CancellationTokenSource? reusable = new();
    private CancellationTokenSource? running;

    // Keeps a ticket and its source together. Unlike a lock, it allocates nothing on a thread's first use.
    private SpinLock ticketGate = new(enableThreadOwnerTracking: false);
    private ulong runningTicket, cancelledThrough;

    public SolveControl() => forwardProgress = Forward;

    public TilingResult Solve(TilingSolver solver, Specimen specimen, in FtOptions options)
    {
        CancellationTokenSource source = reusable ?? new();
        reusable = null;
        callback = options.Progress;
        userData = options.UserData;
        Begin(source, options.Ticket);
        try
        {
            return solver.Solve(
                specimen,
                options.ToTile(),
                options.ToOptions(done) with
                {
                    CancellationToken = source.Token,
                    Progress = callback == null ? null : forwardProgress,
                });
        }
        finally
        {
            // A source that Cancel has taken is never used again, so a late cancellation cannot reach the next solve.
            reusable = Interlocked.Exchange(ref running, null) ?? new();
        }
    }

    /// <summary>Cancels the solve that is running, if any. Any thread may call it.</summary>
    public void Cancel() => Interlocked.Exchange(ref running, null)?.Cancel();

    /// <summary>Cancels every solve with a ticket up to this one, now or at its start, from any thread.</summary>
    public void CancelThrough(ulong ticket)
    {
        EnterGate();
        cancelledThrough = Math.Max(cancelledThrough, ticket);
        LeaveGateAndCancelIfDue();
    }

    private void Begin(CancellationTokenSource source, ulong ticket)
    {
        EnterGate();
        runningTicket = ticket;
        Volatile.Write(ref running, source);
        LeaveGateAndCancelIfDue();
    }

    private void EnterGate()
    {
        bool isTaken = false;
        ticketGate.Enter(ref isTaken);
    }

    private void LeaveGateAndCancelIfDue()
    {
        bool isDue = runningTicket != 0 && runningTicket <= cancelledThrough;
        CancellationTokenSource? source = isDue ? Interlocked.Exchange(ref running, null) : null;
        ticketGate.Exit();
        source?.Cancel();
    }

    private void Forward(TilingProgress progress)
    {
        var report = new FtProgress(progress) { Size = (uint)sizeof(FtProgress) };
        if (callback(&report, userData) != 0)
            Cancel();
    }
}
