using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace FastTiling.Memory;

/// <summary>
/// A bounds-checked view of pinned memory. Unlike a span it can sit in a struct and pass between threads.
/// </summary>
internal readonly unsafe struct Block<T>(T* start, int length)
    where T : unmanaged
{
    public T* Start { get; } = start;

    public int Length { get; } = length;

    public Span<T> Span => new(Start, Length);

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)index >= (uint)Length)
                ThrowOutOfRange();
            return ref Start[(uint)index];
        }
    }

    /// <summary>The address of a range, checked once so that a kernel can loop over it unchecked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Range(int offset, int count)
    {
        if ((ulong)(uint)offset + (uint)count > (uint)Length)
            ThrowOutOfRange();
        return Start + (uint)offset;
    }

    public Block<T> Slice(int offset, int count) => new(Range(offset, count), count);

    /// <summary>
    /// The same items numbered from <paramref name="first"/>. Lower indices must not be used, and are not checked.
    /// </summary>
    public Block<T> StartingAt(int first) => new(Start - first, checked(first + Length));

    public Span<T>.Enumerator GetEnumerator() => Span.GetEnumerator();

    [DoesNotReturn]
    private static void ThrowOutOfRange() =>
        throw new InvalidOperationException("FastTiling indexed outside its workspace. Please report this.");
}
