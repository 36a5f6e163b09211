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

    private readonly Library library;
    private readonly int firstChunk, rowsPerChunk;
    private int nextRow;

    static LibTiffChunkReader()
    {
        var handler = new Handler();
        handler.Previous = Library.SetErrorHandler(handler) ?? new TiffErrorHandler();
    }

    /// <summary>Reads the layer of chunks that begins with <paramref name="firstChunk"/>.</summary>
    public LibTiffChunkReader(TiffDirectory page, TiffSamples samples, ChunkGrid grid, int firstChunk)
    {
        this.firstChunk = firstChunk;
        rowsPerChunk = grid.RowsPerChunk;
        var view = new PlainTiffView(page, samples, grid, firstChunk);
        library =
            Library.ClientOpen(HandleName, "rh", view, view) ?? throw ImageFault.Damaged("Its header cannot be read.");
        Call(() => library.SetSubDirectory(PlainTiffView.HeaderBytes), complaintsMatter: false);
        if (samples is { Compression: TiffCompression.Jpeg, IsYCbCr: true, PerChunk: 3 })
            library.SetField(LibraryTag.JPEGCOLORMODE, JpegColorMode.RGB);
        if (library.ScanlineSize() != grid.RowBytes)
            throw ImageFault.Damaged("Its tags contradict each other.");
    }

    public void Start(int chunk) => nextRow = (chunk - firstChunk) * rowsPerChunk;

    public void ReadRow(byte[] row) => Call(() => library.ReadScanline(row, nextRow++));

    public void Dispose() => library.Dispose();

    /// <summary>
    /// A codec merely warns of a row that it could not decode, and fills it. That would lose specimen.
    /// </summary>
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

        public override void ErrorHandlerExt(
            Library tif, object clientData, string method, string format, params object[] args)
        {
            if (!IsOurs(tif))
                Previous?.ErrorHandlerExt(tif, clientData, method, format, args);
        }

        public override void WarningHandlerExt(
            Library tif, object clientData, string method, string format, params object[] args)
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
