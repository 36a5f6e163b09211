namespace FastTiling.IO;

/// <summary>What a <see cref="LengthUnit"/> is called, and how long it is.</summary>
public static class LengthUnitExtensions
{
    /// <summary>Such as "mm", "µm" or "px".</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is no unit.</exception>
    public static string Symbol(this LengthUnit unit) => Describe(unit).Symbol;

    /// <summary>The unit's length in micrometres; null for a pixel.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is no unit.</exception>
    public static double? Micrometres(this LengthUnit unit) => Describe(unit).Micrometres;

    private static (string Symbol, double? Micrometres) Describe(LengthUnit unit) => unit switch
    {
        LengthUnit.Pixel => ("px", null),
        LengthUnit.Nanometre => ("nm", 0.001),
        LengthUnit.Micrometre => ("µm", 1),
        LengthUnit.Millimetre => ("mm", 1e3),
        LengthUnit.Centimetre => ("cm", 1e4),
        LengthUnit.Metre => ("m", 1e6),
        LengthUnit.Kilometre => ("km", 1e9),
        LengthUnit.Inch => ("in", 25_400),
        LengthUnit.Foot => ("ft", 304_800),
        _ => throw new ArgumentOutOfRangeException(nameof(unit), unit, "This is not a unit."),
    };
}
