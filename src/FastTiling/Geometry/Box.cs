using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FastTiling.Geometry;

/// <summary>A closed rectangle of the lattice.</summary>
internal readonly record struct Box(long X0, long Y0, long X1, long Y1)
{
    public static Box Empty => Of(NoCorners);

    /// <summary>The <see cref="Corners"/> of an empty box.</summary>
    public static Vector256<long> NoCorners
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Create(long.MaxValue, long.MaxValue, long.MinValue, long.MinValue);
    }

    /// <summary>Larger than any lattice, yet its sides can be added and subtracted.</summary>
    public static Box Endless => new(-1L << 61, -1L << 61, 1L << 61, 1L << 61);

    public bool IsEmpty => X0 > X1;

    /// <summary>Kernels pass this on: it stays in a register, where a box is copied through memory.</summary>
    public Vector256<long> Corners => Unsafe.BitCast<Box, Vector256<long>>(this);

    public long Width => X1 - X0;

    public long Height => Y1 - Y0;

    public static Box At(Spot spot) => new(spot.X, spot.Y, spot.X, spot.Y);

    /// <summary>One store writes it whole. A caller's copy of four separate stores would have to wait for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Of(Vector256<long> corners) => Unsafe.BitCast<Vector256<long>, Box>(corners);

    public Box Grown(long x, long y) => new(X0 - x, Y0 - y, X1 + x, Y1 + y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Box other) => (X0 <= other.X1) & (other.X0 <= X1) & (Y0 <= other.Y1) & (other.Y0 <= Y1);

    public Spot Nearest(Spot spot) => new(Math.Clamp(spot.X, X0, X1), Math.Clamp(spot.Y, Y0, Y1));

    /// <summary>Where the way from a spot in the box to another ends, or leaves the box.</summary>
    public Spot LastOnTheWay(Spot from, Spot to)
    {
        Spot inside = Nearest(to);
        if (inside == to)
            return to;

        double share = Math.Min(
            to.X == from.X ? 1 : (inside.X - from.X) / (double)(to.X - from.X),
            to.Y == from.Y ? 1 : (inside.Y - from.Y) / (double)(to.Y - from.Y));
        return Nearest(new Spot(from.X + (long)(share * (to.X - from.X)), from.Y + (long)(share * (to.Y - from.Y))));
    }

    /// <summary>The part that lies in another box, which must touch this one.</summary>
    public Box Within(in Box other) =>
        new(Math.Max(X0, other.X0), Math.Max(Y0, other.Y0), Math.Min(X1, other.X1), Math.Min(Y1, other.Y1));

    /// <summary>The box with its axes swapped, if <paramref name="swap"/> is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Transposed(bool swap) => swap ? new(Y0, X0, Y1, X1) : this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Union(in Box other) =>
        new(Math.Min(X0, other.X0), Math.Min(Y0, other.Y0), Math.Max(X1, other.X1), Math.Max(Y1, other.Y1));
}
