using NetVips;

namespace FastTiling.IO.Images;

/// <summary>An encoded image, in a file or in memory, that can be decoded more than once.</summary>
internal sealed class ImageSource
{
    private readonly FileStream? file;
    private readonly byte[] content;

    private ImageSource(ImageFormat format, FileStream? file, byte[] content) => (Format, this.file, this.content) = (format, file, content);

    public ImageFormat Format { get; }

    /// <summary>Null unless the file is an image and can be read again, which a pipe cannot.</summary>
    public static ImageSource? OfFile(FileStream file)
    {
        if (!file.CanSeek)
            return null;

        Span<byte> head = stackalloc byte[16];
        ImageFormat format = ImageSignature.Detect(head[..RandomAccess.Read(file.SafeFileHandle, head, 0)]);
        return format == ImageFormat.None ? null : new ImageSource(format, file, []);
    }

    public static ImageSource? OfBytes(byte[] content) =>
        ImageSignature.Detect(content) is not ImageFormat.None and var format ? new ImageSource(format, null, content) : null;

    /// <summary>Copies encoded bytes, and says whether all of them exist.</summary>
    public bool TryRead(long offset, Span<byte> bytes)
    {
        if (offset < 0 || offset > (file?.Length ?? content.Length) - bytes.Length)
            return false;
        if (file is not null)
            return RandomAccess.Read(file.SafeFileHandle, bytes, offset) == bytes.Length;

        content.AsSpan((int)offset, bytes.Length).CopyTo(bytes);
        return true;
    }

    /// <summary>Opens a page, counted from 0, to be read from top to bottom.</summary>
    public Image Open(int page, Enums.FailOn failOn)
    {
        const Enums.Access InOrder = Enums.Access.Sequential;
        return (Format, file?.Name) switch
        {
            (ImageFormat.Png, null) => Image.PngloadBuffer(content, access: InOrder, failOn: failOn),
            (ImageFormat.Png, { } path) => Image.Pngload(path, access: InOrder, failOn: failOn),
            (ImageFormat.Jpeg, null) => Image.JpegloadBuffer(content, access: InOrder, failOn: failOn),
            (ImageFormat.Jpeg, { } path) => Image.Jpegload(path, access: InOrder, failOn: failOn),
            (_, null) => Image.TiffloadBuffer(content, page: page, access: InOrder, failOn: failOn),
            (_, { } path) => Image.Tiffload(path, page: page, access: InOrder, failOn: failOn),
        };
    }
}
