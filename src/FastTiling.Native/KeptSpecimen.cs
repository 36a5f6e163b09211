using System.Buffers;

namespace FastTiling.Native;

/// <summary>The result of <c>ft_restrict</c>, pinned for as long as its solver keeps it.</summary>
internal sealed unsafe class KeptSpecimen : IDisposable
{
    private readonly List<MemoryHandle> pins = [];

    public KeptSpecimen(RestrictedSpecimen kept, in FtSpecimen whole)
    {
        View = whole.Kind switch
        {
            FtSpecimen.Points or FtSpecimen.IntPoints => Vertices(kept, FtSpecimen.Points),
            FtSpecimen.Polygons => Vertices(kept, FtSpecimen.Polygons) with
            {
                RingEnds = Pin(kept.RingEnds),
                RingCount = kept.RingEnds.Length,
                PolygonEnds = Pin(kept.PolygonEnds),
                PolygonCount = kept.PolygonEnds.Length,
            },
            _ => new FtSpecimen
            {
                Kind = FtSpecimen.BitsLsbFirst,
                Pixels = Pin(kept.Bits),
                Width = whole.Width,
                Height = whole.Height,
                Stride = (whole.Width + 7) / 8,
            },
        };
    }

    public FtSpecimen View { get; }

    public void Dispose() => pins.ForEach(pin => pin.Dispose());

    private FtSpecimen Vertices(RestrictedSpecimen kept, int kind) =>
        new() { Kind = kind, X = Pin(kept.X), Y = Pin(kept.Y), Count = kept.X.Length };

    private T* Pin<T>(ReadOnlyMemory<T> items)
        where T : unmanaged
    {
        pins.Add(items.Pin());
        return (T*)pins[^1].Pointer;
    }
}
