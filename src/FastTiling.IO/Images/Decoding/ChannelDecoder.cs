namespace FastTiling.IO.Images.Decoding;

/// <summary>Joins pages that each hold some channels into one page that holds them all.</summary>
internal sealed class ChannelDecoder : IPageDecoder
{
    private readonly IPageDecoder[] pages;

    public ChannelDecoder(IPageDecoder[] pages)
    {
        this.pages = pages;
        PageFormat first = pages[0].Format;
        if (!pages.All(page => Match(page.Format, first)))
            throw new InvalidDataException("The image's channels differ in size or type. Choose one with --page.");

        Format = first with
        {
            Layout = first.Layout with { Bands = pages.Sum(page => page.Format.Layout.Bands), HasAlpha = false },
            IsPalette = pages.Any(page => page.Format.IsPalette),

            // Telling a JPEG's noise from specimen goes by brightness, in which a weak channel would drown.
            IsJpeg = false,
        };
        ImageLimits.Require(Format);
    }

    public PageFormat Format { get; }

    public IEnumerable<byte[]> Strips()
    {
        IEnumerator<ReadOnlyMemory<byte>>[] channels = Array.ConvertAll(pages, page => Rows(page).GetEnumerator());
        try
        {
            for (int y = 0; y < Format.Height; y += Format.StripRows)
            {
                var strip = new byte[Math.Min(Format.StripRows, Format.Height - y) * Format.RowBytes];
                for (int row = 0; row < strip.Length; row += Format.RowBytes)
                    JoinNextRows(channels, strip.AsSpan(row, Format.RowBytes));
                yield return strip;
            }
        }
        finally
        {
            foreach (IDisposable channel in channels)
                channel.Dispose();
        }
    }

    /// <summary>Copies items of <paramref name="size"/> bytes to every <paramref name="stride"/>th byte.</summary>
    public static void Spread(ReadOnlySpan<byte> items, int size, Span<byte> destination, int stride)
    {
        if (size == stride)
        {
            items.CopyTo(destination);
            return;
        }

        for (int from = 0, to = 0; from < items.Length; from += size, to += stride)
        {
            for (int i = 0; i < size; i++)
                destination[to + i] = items[from + i];
        }
    }

    private static bool Match(PageFormat one, PageFormat other) =>
        one.Width == other.Width && one.Height == other.Height
        && one.Layout.Type == other.Layout.Type && one.IsMinWhite == other.IsMinWhite;

    private static IEnumerable<ReadOnlyMemory<byte>> Rows(IPageDecoder page)
    {
        int length = page.Format.RowBytes;
        foreach (byte[] strip in page.Strips())
        {
            for (int offset = 0; offset < strip.Length; offset += length)
                yield return strip.AsMemory(offset, length);
        }
    }

    private void JoinNextRows(IEnumerator<ReadOnlyMemory<byte>>[] channels, Span<byte> row)
    {
        for (int i = 0; i < channels.Length && channels[i].MoveNext(); i++)
        {
            int size = pages[i].Format.Layout.Size;
            Spread(channels[i].Current.Span, size, row, Format.Layout.Size);
            row = row[size..];
        }
    }
}
