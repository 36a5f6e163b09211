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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint OrOfAll(Vector<uint> value)
    {
        Vector128<uint> folded = value.AsVector128();
        if (Count == 16)
        {
            Vector256<uint> half = value.AsVector512().GetLower() | value.AsVector512().GetUpper();
            folded = half.GetLower() | half.GetUpper();
        }
        else if (Count == 8)
        {
            folded |= value.AsVector256().GetUpper();
        }

        ulong pair = folded.AsUInt64().ToScalar() | folded.AsUInt64().GetElement(1);
        return (uint)pair | (uint)(pair >> 32);
    }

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
        if (Count == 8 && Avx2.IsSupported && Bmi2.X64.IsSupported)
        {
            // A byte of ones for each chosen lane picks its number out of the list 0 to 7.
            ulong chosenBytes = Bmi2.X64.ParallelBitDeposit(chosen, 0x0101010101010101) * 0xFF;
            ulong order = Bmi2.X64.ParallelBitExtract(0x0706050403020100, chosenBytes);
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

    /// <summary>All ones in the first <paramref name="count"/> lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> First(int count) =>
        Vector.AsVectorUInt32(Vector.GreaterThan(new Vector<int>(count), Vector<int>.Indices));

    /// <summary>Lanes that add up to the number of set bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> PopCount(Vector<uint> bits)
    {
        if (Count == 8 && Avx2.IsSupported)
        {
            // The number of set bits in 0 to 7 and in 8 to 15, a byte each.
            const long Low = 0x0302020102010100, High = 0x0403030203020201;
            Vector256<byte> table = Vector256.Create(Low, High, Low, High).AsByte();
            Vector256<byte> nibble = Vector256.Create((byte)15);
            Vector256<byte> counts = Avx2.Shuffle(table, bits.AsVector256().AsByte() & nibble)
                + Avx2.Shuffle(table, (bits.AsVector256() >> 4).AsByte() & nibble);
            return Avx2.SumAbsoluteDifferences(counts, Vector256<byte>.Zero).AsUInt32().AsVector();
        }

        bits -= (bits >> 1) & new Vector<uint>(0x55555555);
        bits = (bits & new Vector<uint>(0x33333333)) + ((bits >> 2) & new Vector<uint>(0x33333333));
        return (((bits + (bits >> 4)) & new Vector<uint>(0x0F0F0F0F)) * 0x01010101) >> 24;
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
        if (Sse.IsSupported)
        {
            return Vector128.Max(
                Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0b10_00_10_00).AsUInt32(),
                Sse.Shuffle(a.AsSingle(), b.AsSingle(), 0b11_01_11_01).AsUInt32());
        }

        (Vector128<ulong> wideA, Vector128<ulong> wideB) = (a.AsUInt64(), b.AsUInt64());
        return Vector128.Max(Vector128.Narrow(wideA, wideB), Vector128.Narrow(wideA >> 32, wideB >> 32));
    }
}
