using System.Numerics;
using System.Runtime.InteropServices;

namespace FastTiling.Memory;

/// <summary>
/// A solver's workspace: a stack of cache-line-aligned blocks. Phases that follow one
/// another reuse the same bytes, and a solve that has run once runs again without allocating.
/// </summary>
internal sealed unsafe class Arena : IDisposable
{
    private const int Alignment = 64;

    // Chunks double between these sizes, so a small solve holds little and a large one few. A larger block gets its
    // own.
    private const long SmallestChunk = 1 << 18;
    private const long LargestSharedChunk = 1 << 22;

    // More than any machine has, yet safe to count in a long.
    private const double MostReserved = 1e18;

    private readonly List<Chunk> chunks = [];
    private int current;
    private long used;

    /// <summary>The bytes held.</summary>
    public long Capacity { get; private set; }

    /// <summary>Whether optional work must do with the reserved chunk.</summary>
    public bool KeepsToReservation { get; set; }

    /// <summary>
    /// Whether optional work may take this much. A solve that has outgrown its reservation is not held to it.
    /// </summary>
    public bool HasRoomFor(long bytes) => !KeepsToReservation || current > 0 || used + bytes <= chunks[0].Length;

    /// <summary>Uninitialised room for <paramref name="count"/> items, valid until the enclosing scope ends.</summary>
    public Block<T> Allocate<T>(long count)
        where T : unmanaged
    {
        if (count is < 0 or > int.MaxValue)
            throw SizeLimits.Exceeded("The length of a work array", count, int.MaxValue);
        return new Block<T>((T*)AllocateBytes(count * sizeof(T)), (int)count);
    }

    public Block<T> AllocateFilled<T>(long count, T value = default)
        where T : unmanaged
    {
        Block<T> block = Allocate<T>(count);
        block.Span.Fill(value);
        return block;
    }

    public Block<T> Copy<T>(Block<T> items)
        where T : unmanaged
    {
        Block<T> copy = Allocate<T>(items.Length);
        items.Span.CopyTo(copy.Span);
        return copy;
    }

    public BlockList<T> AllocateList<T>(long capacity)
        where T : unmanaged => new(Allocate<T>(capacity));

    /// <summary>Starts a scope whose disposal frees everything allocated in it.</summary>
    public Scope BeginScope() => new(this, current, used);

    public void Clear()
    {
        current = 0;
        used = 0;
    }

    /// <summary>Empties the arena and makes sure of one chunk this large whose pages are all mapped.</summary>
    public void Reserve(double bytes)
    {
        if (chunks.Count == 0 || chunks[0].Length < bytes + Alignment)
        {
            bytes = Math.Min(Math.Max(bytes, Capacity), MostReserved);
            Dispose();
            AddChunk((long)bytes);
        }

        Clear();
        NativeMemory.Clear(chunks[0].Start, (nuint)chunks[0].Length);
    }

    public void Dispose()
    {
        foreach (Chunk chunk in chunks)
            chunk.Dispose();
        chunks.Clear();
        Capacity = 0;
        KeepsToReservation = false;
        Clear();
    }

    private byte* AllocateBytes(long bytes)
    {
        bytes = (bytes + Alignment - 1) & -Alignment;
        while (true)
        {
            if (current == chunks.Count)
                AddChunk(bytes);
            Chunk chunk = chunks[current];
            if (used + bytes + Alignment <= chunk.Length)
            {
                nint start = ((nint)chunk.Start + Alignment - 1) & -Alignment;
                used += bytes;
                return (byte*)start + used - bytes;
            }

            current++;
            used = 0;
        }
    }

    private void AddChunk(long bytes)
    {
        bytes += Alignment;
        if (bytes <= LargestSharedChunk)
        {
            long wanted = Math.Clamp(Math.Max(bytes, Capacity), SmallestChunk, LargestSharedChunk);
            bytes = (long)BitOperations.RoundUpToPowerOf2((ulong)wanted);
        }

        chunks.Add(new Chunk(bytes));
        Capacity += bytes;
    }

    internal readonly ref struct Scope(Arena arena, int chunk, long used)
    {
        public void Dispose()
        {
            arena.current = chunk;
            arena.used = used;
        }
    }
}
