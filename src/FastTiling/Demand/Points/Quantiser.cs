using System.Numerics;
using System.Runtime.CompilerServices;

namespace FastTiling.Demand.Points;

/// <summary>Rounds coordinates of one axis to whole numbers: (value - origin) * scale, below 2^51.</summary>
internal readonly unsafe struct Quantiser(double origin, double scale)
{
    // Adding 2^52 leaves the rounded integer in a double's low bits; AVX2 has no such conversion.
    private const double Magic = 1L << 52;
    private const ulong Mantissa = (1UL << 52) - 1;

    /// <summary>
    /// The low 32 bits of whole values less a whole origin, for one vector. This is faster than rounding.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> WholeOffsets(double* values, double origin)
    {
        var offset = new Vector<double>(Magic - origin);
        return Vector.Narrow(
            Vector.AsVectorUInt64(Vector.Load(values) + offset),
            Vector.AsVectorUInt64(Vector.Load(values + Vector<double>.Count) + offset));
    }

    public long Round(double value) =>
        (long)(BitConverter.DoubleToUInt64Bits(((value - origin) * scale) + Magic) & Mantissa);

    /// <summary>
    /// Rounds one vector's worth of values, giving each result's low 32 bits and the result shifted right.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<uint> Low, Vector<uint> Shifted) Round(double* values, int shift)
    {
        Vector<ulong> a = Round(Vector.Load(values)), b = Round(Vector.Load(values + Vector<double>.Count));
        return (Vector.Narrow(a, b), Vector.Narrow(a >> shift, b >> shift));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<ulong> Round(Vector<double> values) =>
        Vector.AsVectorUInt64(((values - new Vector<double>(origin)) * scale) + new Vector<double>(Magic))
            & new Vector<ulong>(Mantissa);
}
