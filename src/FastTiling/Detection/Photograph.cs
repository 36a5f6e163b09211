using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>Reads the caller's pixels as colours.</summary>
internal readonly ref struct Photograph(ReadOnlySpan2D<byte> rows, PixelFormat format)
{
    private readonly ReadOnlySpan2D<byte> _rows = rows;
    private readonly int _pixelBytes = BytesPerPixel(format);
    private readonly int _red = format is PixelFormat.Bgr or PixelFormat.Bgrx ? 2 : 0;
    private readonly int _green = format is PixelFormat.Gray ? 0 : 1;
    private readonly int _blue = format is PixelFormat.Rgb or PixelFormat.Rgbx ? 2 : 0;

    public int Width { get; } = rows.Width / BytesPerPixel(format);

    public int Height => _rows.Height;

    public Colour this[int x, int y]
    {
        get
        {
            ReadOnlySpan<byte> pixel = _rows.GetRowSpan(y)[(x * _pixelBytes)..];
            return new Colour(pixel[_red], pixel[_green], pixel[_blue]);
        }
    }

    public static int BytesPerPixel(PixelFormat format) => format switch
    {
        PixelFormat.Gray => 1,
        PixelFormat.Rgb or PixelFormat.Bgr => 3,
        PixelFormat.Rgbx or PixelFormat.Bgrx => 4,
        _ => throw new ArgumentOutOfRangeException(nameof(format), $"The pixel format is {(int)format}; it must be from 0 to 4."),
    };
}
