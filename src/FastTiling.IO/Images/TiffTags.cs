namespace FastTiling.IO.Images;

/// <summary>What a TIFF page says of its samples and libvips does not pass on.</summary>
internal readonly record struct TiffTags(bool IsJpeg, bool IsMinWhite, bool IsPalette, bool HasAlpha)
{
    private const int Compression = 259, Photometric = 262, ExtraSamples = 338;

    private const int MostPages = 100_000;

    /// <summary>Counted here because libvips ends the count silently where a cut file ends.</summary>
    public static int CountPages(ImageSource source)
    {
        var file = new Structure(source);
        int pages = 0;
        for (long directory = file.FirstDirectory; directory != 0; directory = file.After(directory))
        {
            if (++pages > MostPages)
                throw new InvalidDataException($"The image is damaged, or has more than the limit of {MostPages} pages.");
        }

        return Math.Max(pages, 1);
    }

    public static TiffTags Read(ImageSource source, int page)
    {
        var file = new Structure(source);
        long directory = file.FirstDirectory;
        for (int i = 0; i < page; i++)
            directory = file.After(directory);

        int word = file.Word;
        TiffTags tags = default;
        for (long i = 0, entries = Math.Min(file.Entries(directory), ushort.MaxValue); i < entries; i++)
        {
            long entry = file.Entry(directory, i), tag = file.At(entry, 2);
            if (tag is not (Compression or Photometric or ExtraSamples))
                continue;

            // Several extra samples are channels, whatever they claim to be.
            int size = file.At(entry + 2, 2) switch { 1 => 1, 4 => 4, 16 => 8, _ => 2 };
            long count = file.At(entry + 4, word), values = entry + 4 + word;
            long value = file.At((count * size > word ? file.At(values, word) : values) + Math.Max(count - 1, 0) * size, size);
            tags = tag switch
            {
                Compression => tags with { IsJpeg = value is 6 or 7 },
                Photometric => tags with { IsMinWhite = value == 0, IsPalette = value == 3 },
                _ => tags with { HasAlpha = count == 1 && value is 1 or 2 },
            };
        }

        return tags;
    }

    /// <summary>The chain of directories, in either byte order and in classic or big form.</summary>
    private sealed class Structure
    {
        private readonly ImageSource source;
        private readonly bool isBigEndian;
        private readonly int countSize;

        public Structure(ImageSource source)
        {
            this.source = source;
            isBigEndian = At(0, 1) == 'M';
            (Word, countSize) = At(2, 2) == 43 ? (8, 8) : (4, 2);
        }

        public int Word { get; }

        public long FirstDirectory => At(Word, Word);

        public long Entries(long directory) => At(directory, countSize);

        public long Entry(long directory, long index) => directory + countSize + index * (4 + 2 * Word);

        public long After(long directory) => At(Entry(directory, Entries(directory)), Word);

        public long At(long offset, int size)
        {
            Span<byte> bytes = stackalloc byte[size];
            if (!source.TryRead(offset, bytes))
                throw new InvalidDataException("The image is truncated or damaged. A page's directory lies outside the file.");

            long number = 0;
            for (int i = 0; i < size; i++)
                number = (number << 8) | bytes[isBigEndian ? i : size - 1 - i];
            return number;
        }
    }
}
