using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>Scratch space for polygons and lists of tiles, released by setting <see cref="Count"/> back.</summary>
/// <remarks>A list never changes once made, so a span of it stays right when the stack outgrows its array.</remarks>
internal sealed class PositionStack
{
    private Position[] items = new Position[256];

    public int Count { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Push(Position position)
    {
        if (Count == items.Length)
            Array.Resize(ref items, checked(2 * Count));
        items[Count++] = position;
    }

    public ReadOnlySpan<Position> From(int start) => items.AsSpan(start, Count - start);
}
