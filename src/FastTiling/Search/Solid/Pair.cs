using System.Runtime.CompilerServices;

namespace FastTiling.Search.Solid;

/// <summary>A point or a step in the plane. Each operation rounds by itself, the same way on every processor.</summary>
internal readonly record struct Pair(double X, double Y)
{
    public double Squared => (X * X) + (Y * Y);

    public static Pair operator +(Pair a, Pair b) => new(a.X + b.X, a.Y + b.Y);

    public static Pair operator -(Pair a, Pair b) => new(a.X - b.X, a.Y - b.Y);

    public static Pair operator *(Pair a, double factor) => new(a.X * factor, a.Y * factor);

    public double Dot(Pair other) => (X * other.X) + (Y * other.Y);

    public double Cross(Pair other) => (X * other.Y) - (Y * other.X);

    /// <summary>The centre of the circle through the origin and two points. Not finite if they are in line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pair Circumcentre(Pair b, Pair c) =>
        new Pair((c.Y * b.Squared) - (b.Y * c.Squared), (b.X * c.Squared) - (c.X * b.Squared)) * (0.5 / b.Cross(c));
}
