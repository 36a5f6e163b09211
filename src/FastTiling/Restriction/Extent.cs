using System.Numerics;

namespace FastTiling.Restriction;

/// <summary>A closed box in input coordinates.</summary>
internal readonly record struct Extent(double Left, double Top, double Right, double Bottom)
{
    /// <summary>Far beyond any stage, and small enough that the product of two lengths is finite.</summary>
    private const double LargestCoordinate = 1e150;

    public double LongerSide => Math.Max(Right - Left, Bottom - Top);

    public static Extent Of<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : INumberBase<T>
    {
        var box = new Extent(double.MaxValue, double.MaxValue, double.MinValue, double.MinValue);
        for (int i = 0; i < x.Length; i++)
        {
            (double atX, double atY) = (double.CreateTruncating(x[i]), double.CreateTruncating(y[i]));
            if (!(Math.Abs(atX) <= LargestCoordinate && Math.Abs(atY) <= LargestCoordinate))
            {
                throw new ArgumentException(FormattableString.Invariant(
                    $"A point or vertex is at ({atX}, {atY}); its coordinates must be finite and within 1e150."));
            }

            box = new Extent(
                Math.Min(box.Left, atX), Math.Min(box.Top, atY), Math.Max(box.Right, atX), Math.Max(box.Bottom, atY));
        }

        return x.IsEmpty ? default : box;
    }

    public static void RequireFinite(ReadOnlySpan<double> x, ReadOnlySpan<double> y) => _ = Of(x, y);

    public Extent Grown(double by) => new(Left - by, Top - by, Right + by, Bottom + by);

    /// <summary>The part inside another box, or the nearest part of its border.</summary>
    public Extent ClampedTo(Extent other) => new(
        Math.Clamp(Left, other.Left, other.Right),
        Math.Clamp(Top, other.Top, other.Bottom),
        Math.Clamp(Right, other.Left, other.Right),
        Math.Clamp(Bottom, other.Top, other.Bottom));
}
