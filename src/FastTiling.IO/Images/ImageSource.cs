using FastTiling.IO.Images.Decoding;

namespace FastTiling.IO.Images;

/// <summary>An encoded image, in a file or in memory, that can be decoded more than once.</summary>
internal sealed class ImageSource
{
    private readonly FileStream? file;

    private ImageSource(ImageFormat format, FileStream? file, byte[] content)
    {
        this.file = file;
        Format = format;
        Content = content;
        Length = file?.Length ?? content.Length;
    }

    public ImageFormat Format { get; }

    /// <summary>The file's path; null if the image is in <see cref="Content"/>.</summary>
    public string? Path => file?.Name;

    public byte[] Content { get; }

    public long Length { get; }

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
        ImageSignature.Detect(content) is not ImageFormat.None and var format
            ? new ImageSource(format, null, content)
            : null;

    /// <summary>Copies encoded bytes.</summary>
    /// <exception cref="InvalidDataException">Some of them lie outside the file.</exception>
    public void Read(long offset, Span<byte> bytes)
    {
        Require(offset, bytes.Length);
        if (file is null)
            Content.AsSpan((int)offset, bytes.Length).CopyTo(bytes);
        else if (RandomAccess.Read(file.SafeFileHandle, bytes, offset) != bytes.Length)
            throw new IOException("The file became shorter while it was read.");
    }

    /// <summary>Checks the length before it allocates, since a damaged file may state any.</summary>
    public byte[] Read(long offset, long length)
    {
        Require(offset, length);
        ImageLimits.RequireDecoderBytes(length);
        var bytes = new byte[length];
        Read(offset, bytes);
        return bytes;
    }

    /// <summary>Reads a part of the file through a position of its own.</summary>
    public Stream OpenRange(long offset, long length)
    {
        Require(offset, length);
        return new SourceStream(this, offset, length);
    }

    public void Require(long offset, long length)
    {
        if (offset < 0 || length < 0 || offset > Length - length)
            throw ImageFault.Damaged("A part of it lies outside the file.");
    }
}
