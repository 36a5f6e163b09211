using static System.Math;

namespace FastTiling.IO.Geography;

/// <summary>
/// The orthographic projection of the WGS 84 ellipsoid, in metres. x points east and y south, so that plots have north
/// up.
/// </summary>
internal sealed class TangentPlane
{
    private const double EquatorialRadius = 6_378_137;
    private const double AxisRatio = 1 - (1 / 298.257223563);
    private const double AxisRatioSquared = AxisRatio * AxisRatio;

    private readonly Vector origin, east, south, up;

    public TangentPlane(Position centre)
    {
        origin = OnSurface(centre);
        up = Normal(centre);
        east = Normal(new Position(centre.X + 90, 0));
        south = Normal(new Position(centre.X, centre.Y - 90));
    }

    /// <summary>The middle of the places' box in space, which knows no antimeridian.</summary>
    public static Position Middle(IEnumerable<Position> places)
    {
        Vector least = new(double.MaxValue, double.MaxValue, double.MaxValue), most = least * -1;
        foreach (Vector point in places.Select(OnSurface))
        {
            least = new Vector(Min(least.X, point.X), Min(least.Y, point.Y), Min(least.Z, point.Z));
            most = new Vector(Max(most.X, point.X), Max(most.Y, point.Y), Max(most.Z, point.Z));
        }

        return Place(least + most);
    }

    /// <summary>
    /// The straight distance from the centre. Unlike the projected one, it tells the far side of the earth from the
    /// near.
    /// </summary>
    public double Chord(Position place)
    {
        Vector offset = OnSurface(place) - origin;
        return Sqrt(offset.Dot(offset));
    }

    public Position Project(Position place)
    {
        Vector offset = OnSurface(place) - origin;
        return new Position(offset.Dot(east), offset.Dot(south));
    }

    public Position Unproject(Position point)
    {
        // The nearer place where the line along the centre's vertical meets the ellipsoid.
        Vector start = origin + (east * point.X) + (south * point.Y);
        Vector from = OnSphere(start), direction = OnSphere(up);
        double linear = from.Dot(direction), constant = from.Dot(from) - (EquatorialRadius * EquatorialRadius);
        return Place(
            start - (up * (constant / (linear + Sqrt((linear * linear) - (direction.Dot(direction) * constant))))));
    }

    private static Vector OnSphere(Vector point) => point with { Z = point.Z / AxisRatio };

    private static Vector Normal(Position place)
    {
        (double sinLongitude, double cosLongitude) = double.SinCosPi(place.X / 180);
        (double sinLatitude, double cosLatitude) = double.SinCosPi(place.Y / 180);
        return new Vector(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
    }

    private static Vector OnSurface(Position place)
    {
        Vector normal = Normal(place);
        return normal with { Z = normal.Z * AxisRatioSquared }
            * (EquatorialRadius / Sqrt(1 - ((1 - AxisRatioSquared) * normal.Z * normal.Z)));
    }

    private static Position Place(Vector point) =>
        new(
            180 * double.Atan2Pi(point.Y, point.X),
            180 * double.Atan2Pi(point.Z, AxisRatioSquared * double.Hypot(point.X, point.Y)));

    private readonly record struct Vector(double X, double Y, double Z)
    {
        public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

        public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

        public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);
    }
}
