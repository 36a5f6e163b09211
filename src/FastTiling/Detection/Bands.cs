using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Detection;

/// <summary>Shares a picture's rows among the threads, in bands whose bounds do not depend on their number.</summary>
internal readonly struct Bands(int height, Action<int, int> work) : ITasks
{
    private const int Rows = 64;

    /// <summary>Calls <paramref name="work"/> with each band's first row and the row after its last.</summary>
    public static void Run(Crew crew, int height, Action<int, int> work) =>
        crew.Run(new Bands(height, work), (height + Rows - 1) / Rows, StopSignal.Never);

    public void Run(int task, int worker, Arena arena) => work(task * Rows, Math.Min((task + 1) * Rows, height));
}
