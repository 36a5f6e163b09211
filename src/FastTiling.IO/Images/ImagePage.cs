using NetVips;

namespace FastTiling.IO.Images;

/// <summary>Is given a stretch of equal pixels in a row, which ends before <paramref name="end"/>.</summary>
internal delegate void RunVisitor(int y, int start, int end, in Pixel pixel);

/// <summary>One page of an image, decoded a strip at a time.</summary>
internal sealed class ImagePage
{
    private const int StripBytes = 1 << 20;

    /// <summary>A page up to this size is decoded once and kept; a larger one is decoded for each pass.</summary>
    private const long KeptBytes = 1 << 26;

    private readonly ImageSource source;
    private readonly int page;
    private readonly Enums.FailOn failOn;
    private byte[][]? kept;

    public ImagePage(ImageSource source, int page)
    {
        (this.source, this.page) = (source, page);
        using Image header = source.Open(page, Enums.FailOn.Error);
        (Width, Height) = (header.Width, header.Height);
        if (header.Interpretation is Enums.Interpretation.Cmyk or Enums.Interpretation.Lab or Enums.Interpretation.Labq or Enums.Interpretation.Labs)
            throw new InvalidDataException("The image is in CMYK or Lab colours, where 0 is not black. Save it as greyscale or RGB.");

        // libvips takes any extra channel of a TIFF for alpha, which would hide the other channels' specimen.
        bool isTiff = source.Format == ImageFormat.Tiff;
        TiffTags tags = isTiff ? TiffTags.Read(source, page) : default;
        Layout = new PixelLayout(header.Format, header.Bands, isTiff ? tags.HasAlpha && header.Bands > 1 : header.HasAlpha());
        IsJpeg = Layout.IsBytes && (source.Format == ImageFormat.Jpeg || tags.IsJpeg);
        IsMinWhite = tags.IsMinWhite;
        IsPalette = tags.IsPalette || header.Contains("palette");
        IsTurned = Field(header, "orientation") > 1;
        Bits = Field(header, "bits-per-sample");
        RequireLimits(header);

        // By default libvips fills what it cannot decode with black. A lost tile or JPEG block is a mere warning to it.
        failOn = IsJpeg || header.Contains("tile-width") ? Enums.FailOn.Warning : Enums.FailOn.Error;
    }

    public int Width { get; }

    public int Height { get; }

    public long Area => (long)Width * Height;

    public PixelLayout Layout { get; }

    public bool IsJpeg { get; }

    /// <summary>Whether a stored 0 is decoded as white.</summary>
    public bool IsMinWhite { get; }

    public bool IsPalette { get; }

    /// <summary>Whether a tag asks viewers to turn or mirror the picture.</summary>
    public bool IsTurned { get; }

    /// <summary>The bits of a stored sample, or 0 if unknown.</summary>
    public int Bits { get; }

    public static int Field(Image image, string name) => image.Contains(name) && image.Get(name) is int value ? value : 0;

    /// <summary>The decoded bytes from the top, in whole rows.</summary>
    public IEnumerable<byte[]> Strips() => Area * Layout.Size <= KeptBytes ? kept ??= [.. Decode()] : Decode();

    /// <summary>Visits all pixels from the top left. Masks have long runs, so this costs far less than a call for each pixel.</summary>
    public void ForEachRun(RunVisitor visit)
    {
        int size = Layout.Size, y = 0;
        foreach (byte[] strip in Strips())
        {
            for (int offset = 0; offset < strip.Length; offset += Width * size, y++)
            {
                for (int x = 0, end; x < Width; x = end)
                {
                    ReadOnlySpan<byte> rest = strip.AsSpan(offset + x * size, (Width - x) * size);
                    end = x + 1 + rest.CommonPrefixLength(rest[size..]) / size;
                    visit(y, x, end, Layout.Read(rest));
                }
            }
        }
    }

    private IEnumerable<byte[]> Decode()
    {
        using Image image = source.Open(page, failOn);
        using var region = Region.New(image);
        int rows = Math.Max(StripBytes / (Width * Layout.Size), 1);
        for (int y = 0; y < Height; y += rows)
            yield return region.Fetch(0, y, Width, Math.Min(rows, Height - y));
    }

    private void RequireLimits(Image header)
    {
        ImageLimits.Require(Width, Height, ImageLimits.Pixels);
        if (header.Bands > ImageLimits.Channels)
            throw new InvalidDataException($"The image has {header.Bands} channels; the limit is {ImageLimits.Channels}.");

        // An interlaced image is decoded whole, and a progressive JPEG at two bytes a sample. Tiles are held two rows deep.
        long rowsHeld = Field(header, "interlaced") != 0 ? (IsJpeg ? 2L : 1L) * Height : Math.Max(2L * Field(header, "tile-height"), 32);
        if ((double)rowsHeld * Width * Layout.Size > ImageLimits.DecoderBytes)
        {
            throw new InvalidDataException(
                $"Decoding the image would take more than the limit of {ImageLimits.DecoderBytes} bytes. Save it without interlacing, in smaller tiles or scaled down.");
        }
    }
}
