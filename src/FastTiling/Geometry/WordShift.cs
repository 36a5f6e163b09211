using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastTiling.Geometry;

/// <summary>
/// Moves bits across the border of two words, by 0 to 31 places. The counts wait in vector registers, where the
/// compiler would load them afresh in each step of a loop.
/// </summary>
internal readonly struct WordShift
{
    private readonly int places;
    private readonly Vector128<uint> count, rest;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordShift(int places)
    {
        this.places = places;
        count = Vector128.CreateScalar((uint)places);
        rest = Vector128.CreateScalar((uint)(32 - places));
    }

    private static bool IsNative => Lanes.Count == 8 && Avx2.IsSupported;

    /// <summary>The low word of a pair that is shifted down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Down(Vector<uint> low, Vector<uint> high) => IsNative
        ? (Avx2.ShiftRightLogical(low.AsVector256(), count) | Avx2.ShiftLeftLogical(high.AsVector256(), rest)).AsVector()
        : (low >> places) | (high << 1 << (31 - places));

    /// <summary>What stays in a word that is shifted up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Up(Vector<uint> word) =>
        IsNative ? Avx2.ShiftLeftLogical(word.AsVector256(), count).AsVector() : word << places;

    /// <summary>What leaves it for the next word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Carry(Vector<uint> word) =>
        IsNative ? Avx2.ShiftRightLogical(word.AsVector256(), rest).AsVector() : word >> 1 >> (31 - places);
}
