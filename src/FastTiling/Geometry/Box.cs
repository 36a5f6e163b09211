using System.Runtime.CompilerServices;

namespace FastTiling.Geometry;

/// <summary>A closed rectangle of the lattice.</summary>
internal readonly record struct Box(long X0, long Y0, long X1, long Y1)
{
    public static Box Empty => new(long.MaxValue, long.MaxValue, long.MinValue, long.MinValue);

    public bool IsEmpty => X0 > X1;

    public long Width => X1 - X0;

    public long Height => Y1 - Y0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Union(in Box other) => new(Math.Min(X0, other.X0), Math.Min(Y0, other.Y0), Math.Max(X1, other.X1), Math.Max(Y1, other.Y1));
}
