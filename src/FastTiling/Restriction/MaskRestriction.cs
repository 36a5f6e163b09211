using FastTiling.Memory;

namespace FastTiling.Restriction;

/// <summary>Keeps the pixels that have some area on one side of a region.</summary>
internal static class MaskRestriction
{
    /// <summary>In pixels: how far rounding may carry a reduced pixel's side past the other mask's.</summary>
    private const double Allowance = 1e-9;

    public static RestrictedSpecimen Apply(in Specimen specimen, in Specimen region, Side kept)
    {
        var mask = new MaskView(specimen);
        PolygonRegion? polygons = null;
        if (region.Kind == Specimen.Form.Polygons)
        {
            var grid = new ClipGrid(mask.Extent.ClampedTo(Extent.Of(region.X, region.Y)));
            polygons = new PolygonRegion(region, grid, kept);
        }
        else
        {
            RequireSameSize(mask, new MaskView(region));
        }

        int stride = (int)((mask.Width + 7L) / 8);
        if ((long)stride * mask.Height > Array.MaxLength)
        {
            throw SizeLimits.Exceeded(
                "The number of pixels to restrict", (double)mask.Width * mask.Height, 8.0 * Array.MaxLength);
        }

        var bits = new byte[stride * mask.Height];
        byte[] buffer = new byte[mask.Width], marks = new byte[mask.Width], regionBuffer = new byte[region.Width];
        long total = 0, count = 0;
        for (int y = 0; y < mask.Height && stride > 0; y++)
        {
            ReadOnlySpan<byte> row = mask.Row(y, buffer);
            int pixels = row.Length - row.Count((byte)0);
            if (pixels == 0)
                continue;

            if (polygons is null)
                MarkKept(new MaskView(region), y, mask.Pixel, kept, marks, regionBuffer);
            else
                polygons.MarkKept(y, mask.Pixel, kept, marks);
            total += pixels;
            count += Pack(row, marks, bits.AsSpan(y * stride, stride));
        }

        return new RestrictedSpecimen(Specimen.Form.PackedMask)
        {
            Bits = bits,
            Size = (mask.Width, mask.Height),
            Reduction = mask.Pixel,
            LeftOut = total - count,
            LeftOutShare = (double)(total - count) / Math.Max(total, 1),
        };
    }

    // A pyramid's level is rounded to whole pixels, so it may differ from the full image by less than one of them.
    private static void RequireSameSize(MaskView mask, MaskView region)
    {
        (Extent own, Extent other) = (mask.Extent, region.Extent);
        if (Math.Abs(own.Right - other.Right) >= Math.Max(mask.Pixel.X, region.Pixel.X)
            || Math.Abs(own.Bottom - other.Bottom) >= Math.Max(mask.Pixel.Y, region.Pixel.Y))
        {
            throw new ArgumentException(
                $"The region's mask is {other.Right:F0} x {other.Bottom:F0} pixels, but the specimen's image is "
                + $"{own.Right:F0} x {own.Bottom:F0}. They must have the same size.");
        }
    }

    private static void MarkKept(
        MaskView region, int row, (double X, double Y) pixel, Side kept, Span<byte> marks, Span<byte> buffer)
    {
        marks.Clear();
        double across = pixel.X / region.Pixel.X;
        (int top, int bottom) = Under(row, pixel.Y / region.Pixel.Y, region.Height);
        for (int y = top; y < bottom; y++)
        {
            ReadOnlySpan<byte> pixels = region.Row(y, buffer);
            for (int x = 0; x < marks.Length; x++)
            {
                (int left, int right) = Under(x, across, region.Width);
                ReadOnlySpan<byte> under = pixels[left..right];
                if (kept == Side.Inside ? under.ContainsAnyExcept((byte)0) : under.Contains((byte)0))
                    marks[x] = 1;
            }
        }
    }

    /// <summary>
    /// The region's pixels under one of the specimen's, which is <paramref name="ratio"/> of them long.
    /// </summary>
    private static (int First, int End) Under(int index, double ratio, int count)
    {
        int end = (int)Math.Min(Math.Ceiling(((index + 1) * ratio) - Allowance), count);
        return (Math.Max(Math.Min((int)((index * ratio) + Allowance), end - 1), 0), end);
    }

    private static int Pack(ReadOnlySpan<byte> row, ReadOnlySpan<byte> marks, Span<byte> bits)
    {
        int count = 0;
        for (int x = 0; x < row.Length; x++)
        {
            int bit = row[x] == 0 ? 0 : marks[x];
            bits[x >> 3] |= (byte)(bit << (x & 7));
            count += bit;
        }

        return count;
    }
}
