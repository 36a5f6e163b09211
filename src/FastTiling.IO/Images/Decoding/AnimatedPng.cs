using System.Buffers.Binary;

namespace FastTiling.IO.Images.Decoding;

/// <summary>
/// The frames of an animated PNG, of which libvips sees only the first. A later frame holds just the box that changed,
/// so each is wrapped as a PNG of its own, decoded, and painted over those before it.
/// </summary>
internal sealed class AnimatedPng
{
    private const int SignatureLength = 8, ChunkHead = 8, ChunkTail = 4, SequenceNumber = 4, FrameControlLength = 26;
    private const byte ClearAfter = 1, RestoreAfter = 2;

    private readonly ImageSource source;
    private readonly PageFormat format;
    private readonly List<Chunk> headers = [];
    private readonly List<Frame> frames = [];

    // Frames are asked for in order, so the canvas is kept between them.
    private byte[] canvas = [];
    private int painted;

    private AnimatedPng(ImageSource source, PageFormat format)
    {
        this.source = source;
        this.format = format;
    }

    public int FrameCount => frames.Count;

    /// <summary>Null for a still picture.</summary>
    public static AnimatedPng? Of(ImageSource source, PageFormat format)
    {
        if (Chunks(source).TakeWhile(chunk => chunk.Type != "IDAT").All(chunk => chunk.Type != "acTL"))
            return null;

        var animation = new AnimatedPng(source, format);
        foreach (Chunk chunk in Chunks(source))
            animation.Add(chunk);
        return animation;
    }

    public IPageDecoder OpenFrame(int index) => new FrameDecoder(this, index);

    private static IEnumerable<Chunk> Chunks(ImageSource source)
    {
        for (long offset = SignatureLength; ;)
        {
            byte[] head = source.Read(offset, ChunkHead);
            string type = System.Text.Encoding.Latin1.GetString(head, 4, 4);
            if (type == "IEND")
                yield break;

            var chunk = new Chunk(type, offset + ChunkHead, BinaryPrimitives.ReadUInt32BigEndian(head));
            yield return chunk;
            offset = chunk.Offset + chunk.Length + ChunkTail;
        }
    }

    private static void WriteChunk(Stream png, string type, ReadOnlySpan<byte> data)
    {
        const uint Polynomial = 0xEDB88320;
        byte[] body = [.. System.Text.Encoding.Latin1.GetBytes(type), .. data];
        uint crc = uint.MaxValue;
        foreach (byte value in body)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
        }

        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        png.Write(number);
        png.Write(body);
        BinaryPrimitives.WriteUInt32BigEndian(number, ~crc);
        png.Write(number);
    }

    private void Add(Chunk chunk)
    {
        switch (chunk.Type)
        {
            case "IHDR" or "PLTE" or "tRNS":
                headers.Add(chunk);
                break;
            case "fcTL":
                frames.Add(ReadFrameControl(source.Read(chunk.Offset, FrameControlLength)));
                break;
            case "IDAT" when frames.Count == 0:
                // A picture that is not part of the animation is still a page.
                frames.Add(new Frame(0, 0, format.Width, format.Height, ClearAfter, Blends: false, [chunk]));
                break;
            case "IDAT":
                frames[^1].Data.Add(chunk);
                break;
            case "fdAT" when frames.Count > 0:
                frames[^1].Data.Add(new Chunk("IDAT", chunk.Offset + SequenceNumber, chunk.Length - SequenceNumber));
                break;
        }
    }

    private Frame ReadFrameControl(byte[] control)
    {
        int At(int offset) => BinaryPrimitives.ReadInt32BigEndian(control.AsSpan(offset));

        var frame = new Frame(At(12), At(16), At(4), At(8), control[24], Blends: control[25] == 1, []);
        bool fits = frame is { Left: >= 0, Top: >= 0, Width: > 0, Height: > 0 }
            && frame.Width <= format.Width - frame.Left && frame.Height <= format.Height - frame.Top;
        return fits ? frame : throw ImageFault.Damaged("A frame lies outside the picture.");
    }

    private byte[] Render(int index)
    {
        if (painted == 0 || painted > index)
        {
            ImageLimits.RequireDecoderBytes(2.0 * format.Height * format.RowBytes);
            canvas = new byte[format.Height * format.RowBytes];
            painted = 0;
        }

        byte[] shown = [];
        while (painted <= index)
        {
            Frame frame = frames[painted++];
            shown = [.. canvas];
            Paint(frame, shown);
            if (frame.Disposal != RestoreAfter)
                shown.CopyTo(canvas, 0);
            for (int y = 0; y < frame.Height && frame.Disposal == ClearAfter; y++)
                RowOf(frame, y, canvas).Clear();
        }

        return shown;
    }

    private Span<byte> RowOf(Frame frame, int y, byte[] picture) =>
        picture.AsSpan(
            ((frame.Top + y) * format.Width + frame.Left) * format.Layout.Size, frame.Width * format.Layout.Size);

    private void Paint(Frame frame, byte[] picture)
    {
        PixelLayout layout = format.Layout;
        var decoder = new VipsDecoder(ImageSource.OfBytes(AsPng(frame))!);
        if (decoder.Format.Layout != layout)
            throw ImageFault.Damaged("Its frames differ in their colours.");

        int y = 0;
        foreach (byte[] strip in decoder.Strips())
        {
            for (int offset = 0; offset < strip.Length; y++)
            {
                Span<byte> row = RowOf(frame, y, picture);
                for (int x = 0; x < row.Length; x += layout.Size, offset += layout.Size)
                {
                    // A half-transparent pixel is specimen like an opaque one, so nothing is mixed.
                    ReadOnlySpan<byte> pixel = strip.AsSpan(offset, layout.Size);
                    if (!frame.Blends || layout.Read(pixel).IsVisible)
                        pixel.CopyTo(row[x..]);
                }
            }
        }
    }

    private byte[] AsPng(Frame frame)
    {
        using var png = new MemoryStream();
        png.Write(source.Read(0, SignatureLength));
        foreach (Chunk chunk in headers.Concat(frame.Data))
        {
            byte[] data = source.Read(chunk.Offset, chunk.Length);
            if (chunk.Type == "IHDR" && data.Length >= 8)
            {
                BinaryPrimitives.WriteInt32BigEndian(data, frame.Width);
                BinaryPrimitives.WriteInt32BigEndian(data.AsSpan(4), frame.Height);
            }

            WriteChunk(png, chunk.Type, data);
        }

        WriteChunk(png, "IEND", []);
        return png.ToArray();
    }

    private readonly record struct Chunk(string Type, long Offset, long Length);

    private sealed record Frame(int Left, int Top, int Width, int Height, byte Disposal, bool Blends, List<Chunk> Data);

    private sealed class FrameDecoder(AnimatedPng animation, int index) : IPageDecoder
    {
        public PageFormat Format => animation.format;

        public IEnumerable<byte[]> Strips() => [animation.Render(index)];
    }
}
