namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// Where a page's strips or tiles lie, here both called chunks. They are stored along x, then y, then the depth, then
/// the planes of samples. A strip is a chunk as wide as the page.
/// </summary>
internal sealed class ChunkGrid
{
    private readonly long[] offsets, lengths;
    private readonly int down, deep;

    /// <param name="page">The page.</param>
    /// <param name="samples">Its samples.</param>
    /// <param name="shift">How far the chunks lie behind their stated place, for a stack with one directory.</param>
    public ChunkGrid(TiffDirectory page, TiffSamples samples, long shift)
    {
        IsTiled = page.IsTiled;
        Width = IsTiled ? page.Size(TiffTag.TileWidth) : page.Width;
        Height = IsTiled ? page.Size(TiffTag.TileHeight) : StripHeight(page);
        Depth = IsTiled ? page.Size(TiffTag.TileDepth, 1) : 1;
        Across = CeilingOf(page.Width, Width);
        down = CeilingOf(page.Height, Height);
        deep = CeilingOf(page.Size(TiffTag.ImageDepth, 1), Depth);

        double rowBytes = Math.Ceiling((double)Width * samples.PerChunk * samples.Bits / 8);
        ImageLimits.RequireDecoderBytes(IsTiled ? rowBytes * Height * Depth : rowBytes);
        RowBytes = (int)rowBytes;

        // Some writers of tiles use the tags of strips.
        bool usesTileTags = page.Has(TiffTag.TileOffsets);
        offsets = page.Numbers(usesTileTags ? TiffTag.TileOffsets : TiffTag.StripOffsets);
        lengths = page.Numbers(usesTileTags ? TiffTag.TileByteCounts : TiffTag.StripByteCounts);
        double needed = (double)Across * down * deep * samples.Planes;
        if (offsets.Length != needed)
            throw ImageFault.Damaged($"It has {offsets.Length} strips or tiles where its size needs {needed}.");

        bool isLengthImplied = lengths.Length == 0 || (lengths is [0] && !IsTiled && offsets[0] != 0);
        if (isLengthImplied)
            lengths = Array.ConvertAll(offsets, offset => page.File.Source.Length - offset - shift);
        if (lengths.Length != offsets.Length)
            throw ImageFault.Damaged($"It has {offsets.Length} strips or tiles, but {lengths.Length} lengths.");

        for (int i = 0; i < offsets.Length; i++)
        {
            if (IsBlank(i))
                continue;
            offsets[i] += shift;
            page.File.Source.Require(offsets[i], lengths[i]);
        }
    }

    public bool IsTiled { get; }

    public int Width { get; }

    public int Height { get; }

    public int Depth { get; }

    /// <summary>The number of chunks along x.</summary>
    public int Across { get; }

    /// <summary>The number of chunks along x and y.</summary>
    public int PerLayer => Across * down;

    public int RowsPerChunk => Height * Depth;

    /// <summary>The stored bytes of one row of a chunk.</summary>
    public int RowBytes { get; }

    public bool HasBlanks => Enumerable.Range(0, offsets.Length).Any(IsBlank);

    /// <summary>The leftmost chunk that holds a row.</summary>
    public int FirstInRow(int y, int z, int plane) => ((plane * deep + z / Depth) * down + y / Height) * Across;

    /// <summary>A sparse file stores no bytes for a chunk of zeros.</summary>
    public bool IsBlank(int chunk) => lengths[chunk] == 0;

    public (long Offset, long Length) RangeOf(int chunk) => (offsets[chunk], lengths[chunk]);

    private static int StripHeight(TiffDirectory page) =>
        page.Number(TiffTag.RowsPerStrip, 0) is > 0 and var rows && rows < page.Height ? (int)rows : page.Height;

    private static int CeilingOf(int total, int part) => (total - 1) / part + 1;
}
