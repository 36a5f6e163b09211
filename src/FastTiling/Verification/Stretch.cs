using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>A closed range along a line. From exceeds To if it is empty.</summary>
internal readonly record struct Stretch(double From, double To)
{
    public static Stretch None => new(double.PositiveInfinity, double.NegativeInfinity);

    public static Stretch All => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => !(From <= To);

    /// <summary>The t for which t times the step is within reach of the centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stretch Within(double centre, double reach, double step)
    {
        if (step == 0)
            return Math.Abs(centre) <= reach ? All : None;

        double one = (centre - reach) / step, other = (centre + reach) / step;
        return new(double.MinNative(one, other), double.MaxNative(one, other));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stretch Intersect(Stretch other) => new(Math.Max(From, other.From), Math.Min(To, other.To));
}
