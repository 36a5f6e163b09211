namespace FastTiling;

/// <summary>
/// The affine map from input coordinates to the stage, whose axes are the camera's:
/// stage x = XX x + XY y + origin x, and stage y = YX x + YY y + origin y. <c>default</c> changes nothing.
/// </summary>
public readonly record struct Calibration
{
    // Within these a determinant can be divided by without overflow.
    private const double SmallestDeterminant = 1e-200;
    private const double LargestDeterminant = 1e200;

    // A determinant below this share of its two products has lost too many digits to invert the map.
    private const double FlatShare = 1e-6;

    // Null stands for 1, so that the default value is the identity.
    private readonly double? xx, yy;

    private Calibration(double xx, double xy, double yx, double yy, Position origin)
    {
        this.xx = xx == 1 ? null : xx;
        this.yy = yy == 1 ? null : yy;

        // Adding 0 turns -0 into 0.
        XY = xy + 0.0;
        YX = yx + 0.0;
        Origin = origin;
    }

    /// <summary>The stage's x for one unit of input x.</summary>
    public double XX => xx ?? 1;

    /// <summary>The stage's x for one unit of input y.</summary>
    public double XY { get; }

    /// <summary>The stage's y for one unit of input x.</summary>
    public double YX { get; }

    /// <summary>The stage's y for one unit of input y.</summary>
    public double YY => yy ?? 1;

    /// <summary>The stage position of input (0, 0).</summary>
    public Position Origin { get; }

    internal double Determinant => (XX * YY) - (XY * YX);

    /// <summary>Any invertible affine map.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or the map flattens the plane.</exception>
    public static Calibration FromAffine(double xx, double xy, double yx, double yy, Position origin = default)
    {
        var map = new Calibration(xx, xy, yx, yy, origin);
        if (!double.IsFinite(origin.X) || !double.IsFinite(origin.Y))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The origin is ({origin.X}, {origin.Y}); it must be finite."),
                nameof(origin));
        }

        double area = Math.Abs(map.Determinant);
        bool isFlat = area < FlatShare * (Math.Abs(xx * yy) + Math.Abs(xy * yx));
        if (isFlat || area is not (> SmallestDeterminant and < LargestDeterminant))
        {
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"The calibration matrix ({xx}, {xy}; {yx}, {yy}) must be finite and invertible."));
        }

        return map;
    }

    /// <summary>Scales, then flips, then rotates, then adds the origin.</summary>
    /// <param name="pixelWidth">Stage units for one unit of input x; micrometres by convention.</param>
    /// <param name="pixelHeight">The same for y.</param>
    /// <param name="origin">The stage position of input (0, 0).</param>
    /// <param name="flipX">Whether to negate x.</param>
    /// <param name="flipY">Whether to negate y.</param>
    /// <param name="rotationDegrees">The turn from the stage's x axis toward its y axis.</param>
    /// <exception cref="ArgumentException">A size is not positive, or a number is not finite.</exception>
    public static Calibration FromPixelSize(
        double pixelWidth,
        double pixelHeight,
        Position origin = default,
        bool flipX = false,
        bool flipY = false,
        double rotationDegrees = 0)
    {
        if (!(pixelWidth > 0 && pixelHeight > 0 && double.IsFinite(pixelWidth + pixelHeight)))
        {
            throw new ArgumentException(
                FormattableString.Invariant(
                    $"The pixel size is {pixelWidth} x {pixelHeight}; it must be positive and finite."));
        }

        if (!double.IsFinite(rotationDegrees))
        {
            throw new ArgumentException(
                FormattableString.Invariant($"The rotation is {rotationDegrees}; it must be finite."),
                nameof(rotationDegrees));
        }

        // Exact at quarter turns, which then need no resampling.
        (double sin, double cos) = double.SinCosPi(rotationDegrees / 180);
        (double x, double y) = (flipX ? -pixelWidth : pixelWidth, flipY ? -pixelHeight : pixelHeight);
        return FromAffine(cos * x, -sin * y, sin * x, cos * y, origin);
    }

    /// <summary>Where an input position lies on the stage.</summary>
    public Position ToStage(Position input) =>
        new((XX * input.X) + (XY * input.Y) + Origin.X, (YX * input.X) + (YY * input.Y) + Origin.Y);

    /// <summary>Where a stage position lies in the input.</summary>
    public Position ToInput(Position stage)
    {
        (double x, double y) = (stage.X - Origin.X, stage.Y - Origin.Y);
        return new Position(((YY * x) - (XY * y)) / Determinant, ((XX * y) - (YX * x)) / Determinant);
    }
}
