using System.Buffers;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace FastTiling.Memory;

/// <summary>One piece of an arena's memory, at a fixed address until it is disposed or finalised.</summary>
/// <remarks>
/// Small chunks are pooled. Large ones come from the C heap: the pool would round them up and keep them,
/// and the collector can crash, where it should throw, when large arrays exhaust its address range.
/// </remarks>
internal sealed unsafe class Chunk : SafeHandle
{
    public const int LargestPooled = 1 << 20;

    private static long unpooledBytes;

    private readonly MemoryOwner<byte>? pooled;
    private MemoryHandle pin;

    public Chunk(long bytes)
        : base(0, ownsHandle: true)
    {
        Length = bytes;
        if (bytes <= LargestPooled)
        {
            pooled = MemoryOwner<byte>.Allocate((int)bytes);
            pin = pooled.Memory.Pin();
            SetHandle((nint)pin.Pointer);
            return;
        }

        // The system would grant more than it has, and kill the process on first use. This also honours a heap limit.
        long inUse = Interlocked.Read(ref unpooledBytes) + GC.GetTotalMemory(false);
        if (bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes - inUse)
            throw new InsufficientMemoryException($"There is not enough memory for {bytes} more bytes of workspace.");
        SetHandle((nint)NativeMemory.Alloc(checked((nuint)bytes)));
        Interlocked.Add(ref unpooledBytes, bytes);
        GC.AddMemoryPressure(bytes);
    }

    public byte* Start => (byte*)handle;

    public long Length { get; }

    public override bool IsInvalid => handle == 0;

    protected override bool ReleaseHandle()
    {
        if (pooled is not null)
        {
            pin.Dispose();
            pooled.Dispose();
            return true;
        }

        NativeMemory.Free(Start);
        Interlocked.Add(ref unpooledBytes, -Length);
        GC.RemoveMemoryPressure(Length);
        return true;
    }
}
