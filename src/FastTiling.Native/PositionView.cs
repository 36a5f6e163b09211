using System.Buffers;

namespace FastTiling.Native;

/// <summary>Shows the caller's positions as memory, without a copy. One view serves solve after solve.</summary>
internal sealed unsafe class PositionView : MemoryManager<Position>
{
    private Position* start;
    private int length;

    /// <summary>The memory lasts until the next call.</summary>
    public ReadOnlyMemory<Position> Of(Position* positions, int count)
    {
        start = positions;
        length = count;
        return CreateMemory(count);
    }

    public override Span<Position> GetSpan() => new(start, length);

    public override MemoryHandle Pin(int elementIndex = 0) => new(start + elementIndex);

    public override void Unpin()
    {
        // The caller's memory never moves.
    }

    protected override void Dispose(bool disposing) => length = 0;
}
