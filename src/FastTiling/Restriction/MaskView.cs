using Clipper2Lib;

namespace FastTiling.Restriction;

/// <summary>A mask of either layout, as a specimen or as a region. Beyond its sides nothing is set.</summary>
internal readonly ref struct MaskView(Specimen source)
{
    private readonly Specimen mask = source;

    public int Width => mask.Width;

    public int Height => mask.Rows.Height;

    /// <summary>A pixel's size in input units.</summary>
    public (double X, double Y) Pixel => mask.Reduction ?? (1, 1);

    public Extent Extent => new(0, 0, Width * Pixel.X, Height * Pixel.Y);

    /// <summary>A byte for each pixel of a row. Bits are unpacked into <paramref name="buffer"/>.</summary>
    public ReadOnlySpan<byte> Row(int y, Span<byte> buffer)
    {
        ReadOnlySpan<byte> stored = mask.Rows.GetRowSpan(y);
        if (mask.Kind == Specimen.Form.ByteMask)
            return stored;

        for (int x = 0; x < Width; x++)
            buffer[x] = Bit(stored[x >> 3], x);
        return buffer[..Width];
    }

    public Side Locate(double x, double y)
    {
        // A point on a pixel's border belongs to the pixels on both sides.
        (double left, double right) = (Math.Ceiling(x / Pixel.X) - 1, Math.Floor(x / Pixel.X));
        (double top, double bottom) = (Math.Ceiling(y / Pixel.Y) - 1, Math.Floor(y / Pixel.Y));
        ReadOnlySpan<bool> around = [IsSet(left, top), IsSet(right, top), IsSet(left, bottom), IsSet(right, bottom)];
        if (!around.Contains(true))
            return Side.Outside;
        return around.Contains(false) ? Side.Border : Side.Inside;
    }

    /// <summary>The runs of set pixels in and around a box, as rectangles.</summary>
    public Paths64 Rectangles(Extent box, ClipGrid grid)
    {
        (int left, int right) = Around(box.Left / Pixel.X, box.Right / Pixel.X, Width);
        (int top, int bottom) = Around(box.Top / Pixel.Y, box.Bottom / Pixel.Y, Height);
        Paths64 rectangles = [];
        for (int y = top; y < bottom; y++)
        {
            for (int x = left; x < right; x++)
            {
                int start = x;
                while (x < right && IsSet(x, y))
                    x++;
                if (x > start)
                {
                    rectangles.Add(
                        grid.Rectangle(new Extent(start * Pixel.X, y * Pixel.Y, x * Pixel.X, (y + 1) * Pixel.Y)));
                }
            }
        }

        return rectangles;
    }

    private static (int First, int End) Around(double from, double to, int count) =>
        ((int)Math.Clamp(Math.Floor(from) - 1, 0, count), (int)Math.Clamp(Math.Ceiling(to) + 1, 0, count));

    private bool IsSet(double column, double row)
    {
        if (!(column >= 0 && column < Width && row >= 0 && row < Height))
            return false;

        (int x, int y) = ((int)column, (int)row);
        return (mask.Kind == Specimen.Form.ByteMask ? mask.Rows[y, x] : Bit(mask.Rows[y, x >> 3], x)) != 0;
    }

    private byte Bit(byte bits, int x) =>
        (byte)((bits >> (mask.BitOrder == BitOrder.LeastSignificantFirst ? x & 7 : 7 - (x & 7))) & 1);
}
