namespace FastTiling.IO.Images.Tiff;

/// <summary>
/// The chain of directories, in either byte order and in classic or big form. It is walked here because the decoding
/// libraries end it silently where a cut file ends, and mend or drop tags that tell what the pages are.
/// </summary>
internal sealed class TiffFile
{
    private const int BigTiffVersion = 43;

    public TiffFile(ImageSource source)
    {
        Source = source;
        IsBigEndian = NumberAt(0, 1) == 'M';
        Word = NumberAt(2, 2) == BigTiffVersion ? 8 : 4;
        Pages = ReadPages();
        IsFromTifffile = Pages[0].Text(TiffTag.Software).StartsWith("tifffile", StringComparison.Ordinal);
    }

    public ImageSource Source { get; }

    public bool IsBigEndian { get; }

    /// <summary>The bytes of an offset.</summary>
    public int Word { get; }

    /// <summary>Whether Python's tifffile wrote it, which only the first page says.</summary>
    public bool IsFromTifffile { get; }

    public IReadOnlyList<TiffDirectory> Pages { get; }

    private List<TiffDirectory> ReadPages()
    {
        List<TiffDirectory> pages = [];
        HashSet<long> seen = [];
        for (long offset = NumberAt(Word, Word); offset != 0; offset = pages[^1].Next)
        {
            if (!seen.Add(offset))
                throw ImageFault.Damaged("Its pages form a loop.");
            ImageLimits.RequirePages(seen.Count);
            pages.Add(new TiffDirectory(this, offset, pages.Count));
        }

        return pages.Count > 0 ? pages : throw ImageFault.Damaged("It has no page.");
    }

    public long NumberAt(long offset, int size)
    {
        Span<byte> bytes = stackalloc byte[size];
        Source.Read(offset, bytes);
        return Number(bytes);
    }

    public long Number(ReadOnlySpan<byte> bytes)
    {
        long number = 0;
        for (int i = 0; i < bytes.Length; i++)
            number = (number << 8) | bytes[IsBigEndian ? i : bytes.Length - 1 - i];
        return number;
    }
}
