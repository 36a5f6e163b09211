using CommunityToolkit.HighPerformance;

namespace FastTiling;

/// <summary>
/// What must be covered: a view of the caller's points, mask, polygons or objects. Nothing is copied.
/// </summary>
/// <remarks>
/// A point is covered when it lies in a tile, to within a millionth of the tile's size. Mask pixel
/// (i, j) is the area [i, i+1] x [j, j+1], and is covered when all of it lies in the union of the tiles.
/// </remarks>
public readonly ref partial struct Specimen
{
    /// <summary>How the caller's data is laid out.</summary>
    internal enum Form
    {
        Points,
        IntegerPoints,
        ByteMask,
        PackedMask,
        Polygons,
        Boxes,
        Discs,
        Outlines,
    }

    internal Form Kind { get; private init; }

    internal ReadOnlySpan<double> X { get; private init; }

    internal ReadOnlySpan<double> Y { get; private init; }

    internal ReadOnlySpan<int> IntegerX { get; private init; }

    internal ReadOnlySpan<int> IntegerY { get; private init; }

    /// <summary>A mask's rows: a byte or a bit for each pixel.</summary>
    internal ReadOnlySpan2D<byte> Rows { get; private init; }

    /// <summary>A mask's width in pixels.</summary>
    internal int Width { get; private init; }

    internal BitOrder BitOrder { get; private init; }

    /// <summary>For each ring of polygons, the index after its last vertex.</summary>
    internal ReadOnlySpan<int> RingEnds { get; private init; }

    /// <summary>For each polygon, the index after its last ring.</summary>
    internal ReadOnlySpan<int> PolygonEnds { get; private init; }

    /// <summary>The greatest x of each box; <see cref="X"/> holds the least.</summary>
    internal ReadOnlySpan<double> Right { get; private init; }

    internal ReadOnlySpan<double> Bottom { get; private init; }

    internal ReadOnlySpan<double> Radii { get; private init; }

    /// <summary>For each object of outlines, the index after its last polygon.</summary>
    internal ReadOnlySpan<int> ObjectEnds { get; private init; }

    /// <summary>Empty if each point or object is worth 1.</summary>
    internal ReadOnlySpan<double> Weights { get; private init; }

    /// <summary>The input units that one of a reduced mask's pixels spans; null for 1.</summary>
    internal (double X, double Y)? Reduction { get; private init; }

    /// <summary>Points (x[i], y[i]). Every coordinate must be finite.</summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public static Specimen FromPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        RequireSameLength(x.Length, y.Length, nameof(y));
        return new Specimen { Kind = Form.Points, X = x, Y = y };
    }

    /// <summary>Points (x[i], y[i]) with whole coordinates.</summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public static Specimen FromPoints(ReadOnlySpan<int> x, ReadOnlySpan<int> y)
    {
        RequireSameLength(x.Length, y.Length, nameof(y));
        return new Specimen { Kind = Form.IntegerPoints, IntegerX = x, IntegerY = y };
    }

    /// <summary>A mask of one byte a pixel, with any stride. Every byte but 0 is specimen.</summary>
    public static Specimen FromMask(ReadOnlySpan2D<byte> pixels) =>
        new() { Kind = Form.ByteMask, Rows = pixels, Width = pixels.Width };

    /// <summary>A mask of one bit a pixel, with any stride. A set bit is specimen.</summary>
    /// <param name="rows">The rows' bytes. Bits past <paramref name="width"/> are ignored.</param>
    /// <param name="width">The number of pixels in a row.</param>
    /// <param name="bitOrder">Which bit of a byte is its leftmost pixel.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The rows do not hold that many pixels, or the bit order is unknown.
    /// </exception>
    public static Specimen FromPackedMask(ReadOnlySpan2D<byte> rows, int width, BitOrder bitOrder)
    {
        if (width < 0 || (width > 8L * rows.Width && rows.Height > 0))
        {
            throw new ArgumentOutOfRangeException(
                nameof(width),
                $"The mask's width is {width}; rows of {rows.Width} bytes hold 0 to {8L * rows.Width} pixels.");
        }

        if (bitOrder is not (BitOrder.LeastSignificantFirst or BitOrder.MostSignificantFirst))
        {
            throw new ArgumentOutOfRangeException(
                nameof(bitOrder), $"The bit order is {(int)bitOrder}; it must be 0 or 1.");
        }

        return new Specimen { Kind = Form.PackedMask, Rows = rows, Width = width, BitOrder = bitOrder };
    }

    /// <summary>
    /// The union of polygons, borders included. A polygon's first ring is its outline and the others are its holes.
    /// A ring closes by itself and may run either way; one vertex makes a point, and two make a line.
    /// </summary>
    /// <param name="x">The vertices' x, ring after ring.</param>
    /// <param name="y">Their y.</param>
    /// <param name="ringEnds">For each ring, the index after its last vertex.</param>
    /// <param name="polygonEnds">For each polygon, the index after its last ring.</param>
    /// <exception cref="ArgumentException">
    /// The spans differ in length, or the ends do not rise to the number of vertices or rings.
    /// </exception>
    public static Specimen FromPolygons(
        ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<int> ringEnds, ReadOnlySpan<int> polygonEnds)
    {
        RequireSameLength(x.Length, y.Length, nameof(y));
        RequireEnds(ringEnds, x.Length, "ring", "vertices", nameof(ringEnds));
        RequireEnds(polygonEnds, ringEnds.Length, "polygon", "rings", nameof(polygonEnds));
        return new Specimen { Kind = Form.Polygons, X = x, Y = y, RingEnds = ringEnds, PolygonEnds = polygonEnds };
    }

    /// <summary>
    /// This mask as a smaller copy of the input, such as a level of a pyramid: pixel (i, j) begins at input (i x, j y).
    /// Only a bound's certificate stays in the mask's own pixels.
    /// </summary>
    /// <exception cref="ArgumentException">This is no mask, or a factor is not positive and finite.</exception>
    public Specimen Reduced(double x, double y)
    {
        if (Kind is not (Form.ByteMask or Form.PackedMask))
            throw new ArgumentException("Only a mask can be a reduced copy.");
        if (!(x > 0 && y > 0 && double.IsFinite(x + y)))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The reduction is {x} x {y}; it must be positive and finite."));
        }

        return this with { Reduction = x == 1 && y == 1 ? null : (x, y) };
    }

    /// <summary>The options with a calibration that starts from this specimen's own pixels.</summary>
    internal TilingOptions InOwnUnits(in TilingOptions options)
    {
        if (Reduction is not var (x, y))
            return options;

        Calibration map = options.Calibration;
        var scaled = Calibration.FromAffine(map.XX * x, map.XY * y, map.YX * x, map.YY * y, map.Origin);
        return options with { Calibration = scaled };
    }

    private static void RequireEnds(ReadOnlySpan<int> ends, int total, string whole, string parts, string name)
    {
        int last = 0;
        for (int i = 0; i < ends.Length; last = ends[i++])
        {
            if (ends[i] <= last)
                throw new ArgumentException($"The end of {whole} {i} is {ends[i]}; it must be above {last}.", name);
        }

        if (last != total)
            throw new ArgumentException($"The last {whole} ends at {last}, but there are {total} {parts}.", name);
    }

    private static void RequireSameLength(int xCount, int yCount, string name)
    {
        if (xCount != yCount)
            throw new ArgumentException($"There are {xCount} x coordinates but {yCount} y coordinates.", name);
    }
}
