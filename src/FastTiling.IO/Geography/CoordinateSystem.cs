using System.Globalization;
using System.Text.RegularExpressions;

namespace FastTiling.IO.Geography;

/// <summary>What the coordinates of a <see cref="CoordinateSystem"/> are.</summary>
internal enum SystemKind
{
    Unknown,
    Degrees,
    Metres,
    WebMercator,
}

/// <summary>A coordinate reference system, by the name that a file gives it.</summary>
internal sealed partial record CoordinateSystem(string Name)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    public SystemKind Kind => Code switch
    {
        // WGS 84, and the datums on GRS 80, whose ellipsoid is the same to 0.1 mm.
        4326 or 4979 or 4258 or 4269 or 4283 or 7844 or 4167 or 4171 or 4490 or 4612 or 4617
            or 4674 or 6318 or 6668 => SystemKind.Degrees,

        // The UTM zones of WGS 84, ETRS89 and NAD83.
        (>= 32601 and <= 32660) or (>= 32701 and <= 32760)
            or (>= 25828 and <= 25838) or (>= 26901 and <= 26923) => SystemKind.Metres,
        3857 or 900913 => SystemKind.WebMercator,
        _ => OgcDegrees().IsMatch(Name) ? SystemKind.Degrees : SystemKind.Unknown,
    };

    private int? Code => EpsgCode().Match(Name) is { Success: true } match
        ? int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
        : null;

    /// <summary>Whether coordinates in the two can stand side by side.</summary>
    public bool Matches(CoordinateSystem other) =>
        Name == other.Name || (Code is not null && Code == other.Code)
            || (Kind == SystemKind.Degrees && other.Kind == Kind);

    // As in EPSG:4326, urn:ogc:def:crs:EPSG:6.6:4326 and .../def/crs/EPSG/0/4326.
    [GeneratedRegex(@"\bEPSG[:/ ](?:[0-9.]{0,12}[:/])?([0-9]{1,6})$", AnyCase)]
    private static partial Regex EpsgCode();

    [GeneratedRegex(@"\b(?:CRS:?8[34]h?|^WGS ?84)$", AnyCase)]
    private static partial Regex OgcDegrees();
}
