using CommunityToolkit.HighPerformance;

namespace FastTiling.IO;

/// <summary>A mask of one byte a pixel. Every byte but 0 is specimen.</summary>
public sealed class MaskImage : SpecimenData
{
    private readonly byte[] pixels;

    internal MaskImage(byte[] pixels, int width, int height) => (this.pixels, Width, Height) = (pixels, width, height);

    /// <summary>The number of pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>The rows from top to bottom, without padding.</summary>
    public ReadOnlyMemory<byte> Pixels => pixels;

    /// <inheritdoc/>
    public override Specimen AsSpecimen() => Specimen.FromMask(new ReadOnlySpan2D<byte>(pixels, Height, Width));

    internal ReadOnlySpan<byte> Row(int y) => pixels.AsSpan(y * Width, Width);
}
