using System.Runtime.CompilerServices;

namespace FastTiling.Memory;

/// <summary>A list of fixed capacity in an <see cref="Arena"/>.</summary>
internal struct BlockList<T>(Block<T> storage)
    where T : unmanaged
{
    public int Count { get; set; }

    public readonly int Capacity => storage.Length;

    public readonly bool IsFull => Count == storage.Length;

    public readonly Block<T> Items => storage.Slice(0, Count);

    public readonly Block<T> Storage => storage;

    /// <summary>The room past the items.</summary>
    public readonly Block<T> Spare => storage.Slice(Count, storage.Length - Count);

    public readonly ref T this[int index] => ref storage[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item) => storage[Count++] = item;

    /// <summary>A copy with twice the room.</summary>
    public readonly BlockList<T> Doubled(Arena arena)
    {
        var larger = new BlockList<T>(arena.Allocate<T>(2L * Capacity)) { Count = Count };
        Items.Span.CopyTo(larger.Storage.Span);
        return larger;
    }

    public void Clear() => Count = 0;

    public readonly Span<T>.Enumerator GetEnumerator() => Items.GetEnumerator();
}
