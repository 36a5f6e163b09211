using BitMiracle.LibTiff.Classic;
using Library = BitMiracle.LibTiff.Classic.Tiff;
using LibraryTag = BitMiracle.LibTiff.Classic.TiffTag;

namespace FastTiling.IO.Images.Tiff;

/// <summary>Reads chunks in TIFF's own compressions with LibTiff.NET: LZW, PackBits, CCITT and JPEG.</summary>
internal sealed class LibTiffChunkReader : IChunkReader
{
    private const string HandleName = "FastTiling";

    /// <summary>The library's first complaint on this thread. It has one handler for the whole process.</summary>
    [ThreadStatic]
    private static string? complaint;

    private readonly ChunkGrid grid;
    private readonly Library library;
    private readonly byte[] tile;

    /// <summary>The size of the samples whose bytes the library swaps, or 0.</summary>
    private readonly int swappedSize;

    private int nextRow, plane;

    static LibTiffChunkReader()
    {
        var handler = new Handler();
        handler.Previous = Library.SetErrorHandler(handler) ?? new TiffErrorHandler();
    }

    public LibTiffChunkReader(TiffDirectory page, TiffSamples samples, ChunkGrid grid)
    {
        this.grid = grid;
        if (!grid.IsTiled && page.Size(TiffTag.ImageDepth, 1) > 1)
            throw new InvalidDataException($"A volume in strips with {samples.Compression} compression is not read. Save it in tiles, or with Deflate.");

        // Read-only, starting from the header, without chopping strips.
        ImageSource source = page.File.Source;
        library = Library.ClientOpen(HandleName, "rhc", source.OpenRange(0, source.Length), new TiffStream())
            ?? throw ImageFault.Damaged("Its header cannot be read.");
        Call(() => library.SetSubDirectory(page.Offset), complaintsMatter: false);

        // The library lacks the predictors of wide samples, so all are undone in one place, after it.
        if (samples.Compression == TiffCompression.Lzw)
            library.SetField(LibraryTag.PREDICTOR, Predictor.NONE);
        if (samples.Compression == TiffCompression.Jpeg && samples.IsYCbCr)
            library.SetField(LibraryTag.JPEGCOLORMODE, JpegColorMode.RGB);
        if (library.IsTiled() != grid.IsTiled || (grid.IsTiled ? library.TileRowSize() : library.ScanlineSize()) != grid.RowBytes)
            throw ImageFault.Damaged("Its tags contradict each other.");

        tile = grid.IsTiled ? new byte[grid.RowBytes * grid.Height * grid.Depth] : [];
        swappedSize = library.IsByteSwapped() && samples.Bits is 16 or 24 or 32 or 64 ? samples.Bits / 8 : 0;
    }

    public void Start(int chunk)
    {
        if (!grid.IsTiled)
        {
            (nextRow, plane) = grid.StartOfStrip(chunk);
            return;
        }

        nextRow = 0;
        Call(() => library.ReadEncodedTile(chunk, tile, 0, tile.Length) == tile.Length);
    }

    public void ReadRow(byte[] row)
    {
        if (grid.IsTiled)
            tile.AsSpan(nextRow * row.Length, row.Length).CopyTo(row);
        else
            Call(() => library.ReadScanline(row, nextRow, (short)plane));
        nextRow++;

        for (int i = 0; swappedSize > 0 && i < row.Length; i += swappedSize)
            row.AsSpan(i, swappedSize).Reverse();
    }

    public void Dispose() => library.Dispose();

    /// <summary>A codec merely warns of a row that it could not decode, and fills it. That would lose specimen.</summary>
    private static void Call(Func<bool> call, bool complaintsMatter = true)
    {
        complaint = null;
        bool succeeded;
        try
        {
            succeeded = call();
        }
        catch (Exception error) when (error is not (IOException or OutOfMemoryException))
        {
            // The library trusts a damaged file's numbers, and then fails in any way.
            throw ImageFault.Damaged("A strip or tile cannot be decoded.", error);
        }

        if (!succeeded || (complaintsMatter && complaint is not null))
            throw ImageFault.Damaged(complaint ?? "A strip or tile cannot be decoded.");
    }

    /// <summary>Keeps messages on our files off the console, and passes on those on the host's own.</summary>
    private sealed class Handler : TiffErrorHandler
    {
        public TiffErrorHandler? Previous { get; set; }

        public override void ErrorHandler(Library tif, string method, string format, params object[] args)
        {
            if (!Keep(tif, format, args))
                Previous?.ErrorHandler(tif, method, format, args);
        }

        public override void WarningHandler(Library tif, string method, string format, params object[] args)
        {
            if (!Keep(tif, format, args))
                Previous?.WarningHandler(tif, method, format, args);
        }

        public override void ErrorHandlerExt(Library tif, object clientData, string method, string format, params object[] args)
        {
            if (!IsOurs(tif))
                Previous?.ErrorHandlerExt(tif, clientData, method, format, args);
        }

        public override void WarningHandlerExt(Library tif, object clientData, string method, string format, params object[] args)
        {
            if (!IsOurs(tif))
                Previous?.WarningHandlerExt(tif, clientData, method, format, args);
        }

        private static bool IsOurs(Library? tif) => tif?.FileName() == HandleName;

        private static bool Keep(Library? tif, string format, object[] args)
        {
            if (IsOurs(tif) && !format.StartsWith("Old-style LZW", StringComparison.Ordinal))
                complaint ??= string.Format(System.Globalization.CultureInfo.InvariantCulture, format, args);
            return IsOurs(tif);
        }
    }
}
