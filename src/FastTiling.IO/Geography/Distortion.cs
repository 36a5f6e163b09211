namespace FastTiling.IO.Geography;

/// <summary>
/// Bounds how much further a tile of the <see cref="TangentPlane"/> reaches on the ground, as a fraction of its size.
/// </summary>
internal static class Distortion
{
    public const double MostAllowed = 0.01;

    /// <summary>Below every radius of curvature of the ellipsoid.</summary>
    private const double TightestRadius = 6_300_000;

    /// <summary>The most that any length within <paramref name="reach"/> metres of the centre grows.</summary>
    public static double OfLengths(double reach) => (1 / Math.Cos(Tilt(reach))) - 1;

    /// <summary>
    /// A rectangle on the ground faces its own north, which turns away from the plane's as the meridians converge.
    /// </summary>
    public static double OfRectangle(TileShape tile, double reach, double centreLatitude)
    {
        double tilt = Tilt(reach), shortSide = Math.Min(tile.Width, tile.Height);
        double turn =
            Math.Sin(tilt) * Math.Tan(Math.Min(double.DegreesToRadians(Math.Abs(centreLatitude)) + tilt, Math.PI / 2));
        double stretch = (Math.Sin(tilt) * Math.Tan(tilt)) + OfLengths(reach);
        double diagonal = double.Hypot(tile.Width, tile.Height);
        return ((turn * Math.Max(tile.Width, tile.Height)) + (stretch * diagonal)) / shortSide;
    }

    private static double Tilt(double reach) => Math.Asin(Math.Min(reach / TightestRadius, 1));
}
