using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// What a tile shrunk by the overlap must cover: the middle of every patch that fits in the specimen, which
/// leaves the outer edge out, and the parts that no patch fits in. With no overlap that is the mask itself.
/// </summary>
internal readonly struct ErodedMask
{
    // Keeps a length that rounding has carried past a whole number from taking one more pixel.
    private const double JustUnder = 1 - 1e-12;

    private readonly double patchWidth, patchHeight;
    private readonly int columns, rows;
    private readonly BitRaster thin;

    /// <summary>
    /// The top-left pixel of each block of <see cref="columns"/> by <see cref="rows"/> that is all specimen.
    /// </summary>
    private readonly BitRaster? blocks;

    public ErodedMask(in BitRaster pixels, double patchWidth, double patchHeight, Arena arena)
    {
        this.patchWidth = patchWidth;
        this.patchHeight = patchHeight;
        thin = pixels;
        (columns, rows) = (PixelsFor(patchWidth), PixelsFor(patchHeight));
        if (patchWidth + patchHeight == 0 || columns > pixels.Width || rows > pixels.Height)
            return;

        BitRaster found = CopyOf(pixels, arena);
        Morphology.Erode(found, columns, rows);
        blocks = found;
        thin = CopyOf(found, arena);
        Morphology.Dilate(thin, columns, rows);
        Morphology.Complement(thin, pixels);
    }

    /// <summary>Whether it is just the pixels that it was given.</summary>
    public bool IsPlain => blocks is null;

    /// <summary>Its box, in pixels.</summary>
    public (double X0, double Y0, double X1, double Y1) Extent
    {
        get
        {
            (double x0, double y0) = (double.MaxValue, double.MaxValue);
            (double x1, double y1) = (0, 0);
            if (BoundsOf(thin) is { } part)
            {
                (x0, y0) = (part.X0, part.Y0);
                (x1, y1) = (part.X1 + 1, part.Y1 + 1);
            }

            if (blocks is { } raster && BoundsOf(raster) is { } core)
            {
                (x0, y0) = (Math.Min(x0, core.X0 + (patchWidth / 2)), Math.Min(y0, core.Y0 + (patchHeight / 2)));
                x1 = Math.Max(x1, core.X1 + columns - (patchWidth / 2));
                y1 = Math.Max(y1, core.Y1 + rows - (patchHeight / 2));
            }

            return (x0, y0, x1, y1);
        }
    }

    public void DrawThinParts(in Canvas canvas) => canvas.Fill(thin);

    public void DrawMiddles(in Canvas canvas)
    {
        if (blocks is not { } raster)
            return;

        if (canvas.HasCellsOfPixels)
        {
            (double left, double top) = (patchWidth / 2, patchHeight / 2);
            canvas.Stamp(raster, left, top, columns - left, rows - top);
            return;
        }

        // A patch slides within a block, and on into the block beside or below it.
        for (int row = 0; row + rows <= raster.Height; row++)
        {
            for (int lower = row; lower <= row + 1 && lower < raster.Height; lower++)
            {
                foreach ((int start, int end) in new RowRuns(raster, row, lower))
                {
                    canvas.Fill(
                        start + (patchWidth / 2),
                        row + (patchHeight / 2),
                        end - 1 + columns - (patchWidth / 2),
                        lower + rows - (patchHeight / 2));
                }
            }
        }
    }

    private static int PixelsFor(double length) => (int)Math.Clamp(Math.Ceiling(length * JustUnder), 1, int.MaxValue);

    private static CellRange? BoundsOf(in BitRaster raster) =>
        MaskKernels.Bounds(raster, CellRange.All(raster), default(BoxStencil)) is { IsEmpty: false } box
            ? CellRange.In(box, raster)
            : null;

    private static BitRaster CopyOf(in BitRaster raster, Arena arena) =>
        raster with { Words = arena.Copy(raster.Words) };
}
