using System.Runtime.ExceptionServices;
using FastTiling.Memory;

namespace FastTiling.Running;

/// <summary>Work that splits into tasks whose results do not depend on who runs them, or when.</summary>
internal interface ITasks
{
    /// <summary>Worker 0 is the caller's thread.</summary>
    void Run(int task, int worker, Arena arena);
}

/// <summary>
/// Runs jobs on the caller's thread and on helpers that end with each job, so that none lingers in the host.
/// </summary>
internal sealed class Crew : IDisposable
{
    // Each worker costs a thread and an arena, whatever number the caller asks for.
    private const int MostWorkers = 64;

    private readonly List<Arena> arenas = [new()];

    /// <summary>The workspace of the caller's thread.</summary>
    public Arena Arena => arenas[0];

    public int Size { get; private set; } = 1;

    public long WorkspaceBytes
    {
        get
        {
            long bytes = 0;
            foreach (Arena arena in arenas)
                bytes += arena.Capacity;
            return bytes;
        }
    }

    /// <summary>Empties the workspaces for a new solve.</summary>
    public void Begin(int threads)
    {
        Size = Math.Min(threads == 0 ? Environment.ProcessorCount : threads, MostWorkers);
        foreach (Arena arena in arenas)
            arena.Clear();
    }

    /// <summary>Uses at most this many workers for the rest of the solve.</summary>
    public void Limit(int workers) => Size = Math.Min(Size, workers);

    /// <summary>Runs the tasks, but starts none after the signal.</summary>
    public void Run<TJob>(in TJob job, int tasks, StopSignal stop)
        where TJob : struct, ITasks
    {
        if (Math.Min(Size, tasks) > 1)
        {
            new Shift(job, tasks, this, stop).Run();
            return;
        }

        for (int task = 0; task < tasks && !stop.IsRaised; task++)
            job.Run(task, 0, Arena);
    }

    public void Dispose()
    {
        foreach (Arena arena in arenas)
            arena.Dispose();
    }

    /// <summary>One job's run on several threads.</summary>
    private sealed class Shift(ITasks job, int tasks, Crew crew, StopSignal stop)
    {
        private int taken;
        private Exception? failure;

        public void Run()
        {
            var helpers = new Thread?[Math.Min(crew.Size, tasks)];
            while (crew.arenas.Count < helpers.Length)
                crew.arenas.Add(new Arena());
            try
            {
                for (int worker = 1; worker < helpers.Length; worker++)
                {
                    var helper = new Thread(number => Work((int)number!)) { IsBackground = true, Name = "FastTiling" };
                    helper.UnsafeStart(worker);
                    helpers[worker] = helper;
                }
            }
            catch (OutOfMemoryException)
            {
                // The system has no thread to give; those that started do all the tasks.
            }

            Work(0);
            foreach (Thread? helper in helpers)
                helper?.Join();
            if (failure is not null)
                ExceptionDispatchInfo.Throw(failure);
        }

        private void Work(int worker)
        {
            try
            {
                while (failure is null && !stop.IsRaised)
                {
                    int task = Interlocked.Increment(ref taken) - 1;
                    if (task >= tasks)
                        return;
                    job.Run(task, worker, crew.arenas[worker]);
                }
            }
            catch (Exception error)
            {
                // Left to escape a helper, it would end the process.
                failure ??= error;
            }
        }
    }
}
