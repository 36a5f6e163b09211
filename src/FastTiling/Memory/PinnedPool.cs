using System.Buffers;

namespace FastTiling.Memory;

/// <summary>
/// Pinned arrays for arenas. The shared pool would round a 110 MB request up to 128 MB and then keep it;
/// this one gives exact sizes and keeps only a few small arrays, for callers that make a solver for each solve.
/// </summary>
internal sealed class PinnedPool : ArrayPool<long>
{
    private const int LargestKept = 1 << 19;

    private readonly long[]?[] kept = new long[]?[8];

    public static PinnedPool Instance { get; } = new();

    public override long[] Rent(int minimumLength)
    {
        for (int i = 0; i < kept.Length; i++)
        {
            long[]? array = kept[i];
            if (array?.Length == minimumLength && Interlocked.CompareExchange(ref kept[i], null, array) == array)
                return array;
        }

        return GC.AllocateUninitializedArray<long>(minimumLength, pinned: true);
    }

    public override void Return(long[] array, bool clearArray = false)
    {
        if (array.Length > LargestKept)
            return;
        if (clearArray)
            Array.Clear(array);
        for (int i = 0; i < kept.Length; i++)
        {
            if (Interlocked.CompareExchange(ref kept[i], array, null) is null)
                return;
        }
    }
}
