using CommunityToolkit.HighPerformance;
using FastTiling.IO.Images;

namespace FastTiling.IO;

/// <summary>A mask. It holds a byte for each pixel, or a bit if it is large.</summary>
public sealed class MaskImage : SpecimenData
{
    private ReadOnlyMemory<byte> rows;

    internal MaskImage(byte[] rows, int width, int height, bool isPacked = false)
    {
        this.rows = rows;
        Width = width;
        Height = height;
        IsPacked = isPacked;
    }

    /// <summary>The number of pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>
    /// The full image's pixels for one of the mask's: 1, unless a photograph was too large and a smaller level was
    /// read.
    /// <see cref="AsSpecimen"/> accounts for it, so plans are always in the full image's coordinates.
    /// </summary>
    public (double X, double Y) Reduction { get; internal init; } = (1, 1);

    /// <summary>
    /// The size of one of the full image's pixels in micrometres, if the file states it. It is never applied unasked.
    /// </summary>
    public (double X, double Y)? StatedPixelSize { get; internal init; }

    /// <summary>
    /// What detection found and left out, in the mask's own pixels; null unless the image was a photograph.
    /// </summary>
    public DetectionResult? Detection { get; internal init; }

    /// <summary>
    /// For a photograph, a byte for each pixel, which is non-zero where something was seen and left out.
    /// </summary>
    internal byte[]? Dropped { get; init; }

    internal Lazy<Preview>? Preview { get; init; }

    /// <summary>Whether the mask holds a bit for each pixel.</summary>
    internal bool IsPacked { get; private set; }

    /// <summary>The rows as they are held.</summary>
    internal ReadOnlySpan<byte> Storage => rows.Span;

    /// <inheritdoc/>
    public override Specimen AsSpecimen()
    {
        Specimen mask = IsPacked
            ? Specimen.FromPackedMask(
                Storage.AsSpan2D(Height, PackedRow.Length(Width)), Width, BitOrder.LeastSignificantFirst)
            : Specimen.FromMask(Storage.AsSpan2D(Height, Width));
        return mask.Reduced(Reduction.X, Reduction.Y);
    }

    /// <summary>A byte for each pixel of a row, counted from the top. Every byte but 0 is specimen.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such row.</exception>
    public ReadOnlySpan<byte> Row(int y)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(y);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(y, Height);
        return IsPacked ? PackedRow.Unpack(PackedRowAt(y), Width) : Storage.Slice(y * Width, Width);
    }

    /// <summary>
    /// How many of a plan's tiles hold only the specks that detection kept, and the <see cref="ReadOptions.MinArea"/>
    /// that would drop those. Both are 0 if there are no specks.
    /// </summary>
    public (int Tiles, long MinArea) SpeckTiles(PlanDocument plan) => Detection is { SpeckArea: > 0 and var area }
        ? (IO.SpeckTiles.Count(this, plan, area), (long)(area * (Reduction.X * Reduction.Y)))
        : default;

    internal bool IsSpecimen(int x, int y) =>
        IsPacked ? ((PackedRowAt(y)[x >> 3] >> (x & 7)) & 1) != 0 : Storage[y * Width + x] != 0;

    private protected override void Hold(RestrictedSpecimen kept)
    {
        rows = kept.Bits;
        IsPacked = true;
    }

    private ReadOnlySpan<byte> PackedRowAt(int y) =>
        Storage.Slice(y * PackedRow.Length(Width), PackedRow.Length(Width));
}
