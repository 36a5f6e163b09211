using static System.Math;

namespace FastTiling.Cli.Tests;

/// <summary>Vincenty's geodesic on the WGS 84 ellipsoid. It shares nothing with the projection.</summary>
internal static class Vincenty
{
    private const double A = 6_378_137, F = 1 / 298.257223563, B = A * (1 - F);

    /// <summary>The distance in metres, and the bearing from north in radians, between longitudes and latitudes.</summary>
    public static (double Distance, double Bearing) Between(Position from, Position to)
    {
        (double sin1, double cos1) = SinCos(Atan((1 - F) * Tan(from.Y * PI / 180)));
        (double sin2, double cos2) = SinCos(Atan((1 - F) * Tan(to.Y * PI / 180)));
        double difference = IEEERemainder(to.X - from.X, 360) * PI / 180, lambda = difference;
        for (int round = 0; ; round++)
        {
            (double east, double north) = (cos2 * Sin(lambda), (cos1 * sin2) - (sin1 * cos2 * Cos(lambda)));
            (double sin, double cos) = (double.Hypot(east, north), (sin1 * sin2) + (cos1 * cos2 * Cos(lambda)));
            if (sin == 0)
                return (0, 0);

            double arc = Atan2(sin, cos), sinAlpha = cos1 * cos2 * Sin(lambda) / sin, cosSquared = 1 - (sinAlpha * sinAlpha);
            double middle = cosSquared == 0 ? 0 : cos - (2 * sin1 * sin2 / cosSquared), twice = (2 * middle * middle) - 1;
            double c = F / 16 * cosSquared * (4 + (F * (4 - (3 * cosSquared))));
            lambda = difference + ((1 - c) * F * sinAlpha * (arc + (c * sin * (middle + (c * cos * twice)))));
            if (round < 8)
                continue;

            double u = cosSquared * ((A * A) - (B * B)) / (B * B);
            double scale = 1 + (u / 16384 * (4096 + (u * (-768 + (u * (320 - (175 * u)))))));
            double b = u / 1024 * (256 + (u * (-128 + (u * (74 - (47 * u))))));
            double shortening = b * sin * (middle + (b / 4 * ((cos * twice) - (b / 6 * middle * ((4 * sin * sin) - 3) * ((4 * middle * middle) - 3)))));
            return (B * scale * (arc - shortening), Atan2(east, north));
        }
    }
}
