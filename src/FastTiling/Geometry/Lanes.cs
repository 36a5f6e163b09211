using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FastTiling.Geometry;

/// <summary>
/// The one place that knows the vector width. Kernels are written on <see cref="Vector{T}"/>; what that
/// lacks is done here on the 128, 256 or 512-bit type of the same size.
/// </summary>
internal static unsafe class Lanes
{
    /// <summary>
    /// The 32-bit lanes of the widest vector. Arrays are padded by this much so that no kernel needs a scalar tail.
    /// </summary>
    public const int Padding = 16;

    public static int Count => Vector<int>.Count;

    /// <summary>For each number under 16, the places of its set bits, a byte each.</summary>
    private static ReadOnlySpan<uint> SetBitsOf =>
        [0, 0, 1, 0x100, 2, 0x200, 0x201, 0x20100, 3, 0x300, 0x301, 0x30100, 0x302, 0x30200, 0x30201, 0x3020100];

    /// <summary>The sign bit of each lane, lane 0 lowest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bits<T>(Vector<T> mask) => Vector<byte>.Count switch
    {
        64 => (uint)mask.AsVector512().ExtractMostSignificantBits(),
        32 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => mask.AsVector128().ExtractMostSignificantBits(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ByteBits(Vector<byte> mask) =>
        Vector<byte>.Count == 64 ? mask.AsVector512().ExtractMostSignificantBits() : Bits(mask);

    /// <summary>A bit for each of 32 bytes, set where the byte is not 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint NonZeroBytes(byte* bytes)
    {
        if (Vector256.IsHardwareAccelerated)
            return ~Vector256.IsZero(Vector256.Load(bytes)).ExtractMostSignificantBits();
        uint low = Vector128.IsZero(Vector128.Load(bytes)).ExtractMostSignificantBits();
        return ~(low | (Vector128.IsZero(Vector128.Load(bytes + 16)).ExtractMostSignificantBits() << 16));
    }

    /// <summary>All ones where <paramref name="value"/> is at most <paramref name="limit"/>, unsigned.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> AtMost(Vector<uint> value, Vector<uint> limit) =>
        Vector.Equals(Vector.Min(value, limit), value);

    /// <summary>The unsigned maximum over the lanes of each of four vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<uint> MaxOfEach(Vector<uint> a, Vector<uint> b, Vector<uint> c, Vector<uint> d)
    {
        Vector128<uint> ab = MaxOfPairs(FoldMax(a), FoldMax(b));
        return MaxOfPairs(ab, MaxOfPairs(FoldMax(c), FoldMax(d)));
    }

    /// <summary>The same for two vectors: the first one's maximum twice, then the second one's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<uint> MaxOfEach(Vector<uint> a, Vector<uint> b)
    {
        Vector128<uint> pairs = MaxOfPairs(FoldMax(a), FoldMax(b));
        return Vector128.Max(pairs, Vector128.Shuffle(pairs, Vector128.Create(1u, 0, 3, 2)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint OrOfAll(Vector<uint> value)
    {
        Vector128<ulong> folded = FoldOr(value).AsUInt64();
        ulong pair = folded.ToScalar() | folded.GetElement(1);
        return (uint)pair | (uint)(pair >> 32);
    }

    /// <summary>The OR of the lanes of each of two vectors, as the halves of one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong OrOfEach(Vector<uint> low, Vector<uint> high)
    {
        (Vector128<uint> evens, Vector128<uint> odds) = Unzip(FoldOr(low), FoldOr(high));
        (evens, odds) = Unzip(evens | odds, evens | odds);
        return (evens | odds).AsUInt64().ToScalar();
    }

    /// <summary>The even lanes of two vectors, and their odd lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Vector128<uint> Evens, Vector128<uint> Odds) Unzip(Vector128<uint> a, Vector128<uint> b)
    {
        if (Sse.IsSupported)
        {
            return (
                Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).AsUInt32(),
                Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0b11_01_11_01).AsUInt32());
        }

        Vector128<ulong> wideA = a.AsUInt64(), wideB = b.AsUInt64();
        return (Vector128.Narrow(wideA, wideB), Vector128.Narrow(wideA >> 32, wideB >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<long> Widen(Vector128<uint> values) => Avx2.IsSupported
        ? Avx2.ConvertToVector256Int64(values)
        : Vector256.Create(Vector128.WidenLower(values), Vector128.WidenUpper(values)).AsInt64();

    /// <summary>In each lane, the bits from <paramref name="first"/> up: all if it is negative, none past 31.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> BitsFrom(Vector<int> first)
    {
        first = Vector.Max(first, Vector<int>.Zero);
        if (Count == 16 && Avx512F.IsSupported)
        {
            return Avx512F.ShiftLeftLogicalVariable(
                Vector512<uint>.AllBitsSet, first.AsVector512().AsUInt32()).AsVector();
        }

        if (Count == 8 && Avx2.IsSupported)
            return Avx2.ShiftLeftLogicalVariable(Vector256<uint>.AllBitsSet, first.AsVector256().AsUInt32()).AsVector();
        first = Vector.Min(first, new Vector<int>(32));
        if (Count == 4 && AdvSimd.IsSupported)
            return AdvSimd.ShiftLogical(Vector128<uint>.AllBitsSet, first.AsVector128()).AsVector();

        // No shift by lane here: -2^n as a float converts to the same bits.
        Vector<int> negativePower = (Vector.Min(first, new Vector<int>(31)) + new Vector<int>(256 + 127)) << 23;
        Vector<int> bits = Vector.ConvertToInt32Native(Vector.AsVectorSingle(negativePower));
        return Vector.AsVectorUInt32(bits & Vector.LessThan(first, new Vector<int>(32)));
    }

    /// <summary>Writes the chosen lanes side by side, then rubbish up to a vector's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Pack(Vector<int> values, uint chosen, int* destination)
    {
        if (Count == 8 && Avx2.IsSupported)
        {
            // From a table, since the bit-deposit instructions take hundreds of cycles on AMD's first two Zens.
            uint low = chosen & 15;
            ulong order = SetBitsOf[(int)low]
                | ((ulong)(SetBitsOf[(int)(chosen >> 4) & 15] + 0x04040404) << (8 * BitOperations.PopCount(low)));
            Vector256<int> sources = Avx2.ConvertToVector256Int32(Vector128.CreateScalar(order).AsByte());
            Avx2.PermuteVar8x32(values.AsVector256(), sources).Store(destination);
            return;
        }

        for (; chosen != 0; chosen &= chosen - 1)
            *destination++ = values[BitOperations.TrailingZeroCount(chosen)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint MaxOfAll(Vector<uint> value)
    {
        Vector128<uint> folded = FoldMax(value);
        folded = Vector128.Max(folded, Vector128.Shuffle(folded, Vector128.Create(2u, 3, 0, 1)));
        return Math.Max(folded[0], folded[1]);
    }

    /// <summary>The least lane. None is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float MinOfAll(Vector<float> value)
    {
        Vector128<float> folded = value.AsVector128();
        if (Count > 4)
        {
            Vector256<float> half = Count == 8
                ? value.AsVector256()
                : Vector256.MinNative(value.AsVector512().GetLower(), value.AsVector512().GetUpper());
            folded = Vector128.MinNative(half.GetLower(), half.GetUpper());
        }

        folded = Vector128.MinNative(folded, Vector128.Shuffle(folded, Vector128.Create(2, 3, 0, 1)));
        return float.MinNative(folded[0], folded[1]);
    }

    /// <summary>All ones in the first <paramref name="count"/> lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> First(int count) =>
        Vector.AsVectorUInt32(Vector.GreaterThan(new Vector<int>(count), Vector<int>.Indices));

    /// <summary>Lanes that add up to the number of bits set in two vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> PopCount(Vector<uint> a, Vector<uint> b)
    {
        Vector<uint> bytes = PopCountOfBytes(a) + PopCountOfBytes(b);
        return Count == 8 && Avx2.IsSupported
            ? Avx2.SumAbsoluteDifferences(bytes.AsVector256().AsByte(), Vector256<byte>.Zero).AsUInt32().AsVector()
            : (bytes * 0x01010101) >> 24;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> PopCountOfBytes(Vector<uint> bits)
    {
        if (Count == 8 && Avx2.IsSupported)
        {
            // The number of set bits in 0 to 7 and in 8 to 15, a byte each.
            const long Low = 0x0302020102010100, High = 0x0403030203020201;
            Vector256<byte> table = Vector256.Create(Low, High, Low, High).AsByte();
            Vector256<byte> nibble = Vector256.Create((byte)15);
            return (Avx2.Shuffle(table, bits.AsVector256().AsByte() & nibble)
                + Avx2.Shuffle(table, (bits.AsVector256() >> 4).AsByte() & nibble)).AsUInt32().AsVector();
        }

        bits -= (bits >> 1) & new Vector<uint>(0x55555555);
        bits = (bits & new Vector<uint>(0x33333333)) + ((bits >> 2) & new Vector<uint>(0x33333333));
        return (bits + (bits >> 4)) & new Vector<uint>(0x0F0F0F0F);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> FoldOr(Vector<uint> value)
    {
        if (Count == 4)
            return value.AsVector128();
        Vector256<uint> half = Count == 8
            ? value.AsVector256()
            : value.AsVector512().GetLower() | value.AsVector512().GetUpper();
        return half.GetLower() | half.GetUpper();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> FoldMax(Vector<uint> value)
    {
        if (Count == 4)
            return value.AsVector128();
        Vector256<uint> half = Count == 8
            ? value.AsVector256()
            : Vector256.Max(value.AsVector512().GetLower(), value.AsVector512().GetUpper());
        return Vector128.Max(half.GetLower(), half.GetUpper());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> MaxOfPairs(Vector128<uint> a, Vector128<uint> b)
    {
        (Vector128<uint> evens, Vector128<uint> odds) = Unzip(a, b);
        return Vector128.Max(evens, odds);
    }
}
