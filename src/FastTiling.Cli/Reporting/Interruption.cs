using FastTiling.IO;

namespace FastTiling.Cli;

/// <summary>What Ctrl-C does: the first one during a solve cancels it, and any other ends the process.</summary>
internal sealed class Interruption
{
    private readonly Lock gate = new();
    private CancellationTokenSource? solving;
    private OutputFile? writing;
    private bool isEnding;

    public T DuringSolve<T>(Func<CancellationToken, T> solve)
    {
        using var source = new CancellationTokenSource();
        lock (gate)
            solving = source;
        try
        {
            return solve(source.Token);
        }
        finally
        {
            lock (gate)
                solving = null;
        }
    }

    public void BeforeWriting(OutputFile file)
    {
        lock (gate)
        {
            writing = file;
            if (isEnding)
                file.Abandon();
        }
    }

    /// <summary>Returns whether the process goes on. If not, it leaves no unfinished file.</summary>
    public bool Interrupt()
    {
        lock (gate)
        {
            if (solving is { IsCancellationRequested: false })
            {
                solving.Cancel();
                return true;
            }

            isEnding = true;
            writing?.Abandon();
            return false;
        }
    }
}
