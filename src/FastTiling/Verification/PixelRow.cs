using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace FastTiling.Verification;

/// <summary>One row of a mask as bits, from which covered pixels are struck out.</summary>
internal sealed class PixelRow(int width)
{
    private readonly ulong[] words = new ulong[(width + 63L) / 64];

    /// <summary>Pixel x is bit <c>x % 64</c> of word <c>x / 64</c>.</summary>
    public ReadOnlySpan<ulong> Words => words;

    /// <summary>Reads row y and returns its number of specimen pixels.</summary>
    public int Load(in Specimen mask, int y)
    {
        ReadOnlySpan<byte> source = mask.Rows.GetRowSpan(y);
        if (mask.Kind == Specimen.Form.ByteMask)
            LoadBytes(source);
        else
            LoadBits(source[..(int)((width + 7L) / 8)], mask.BitOrder);

        int count = 0;
        foreach (ulong word in words)
            count += BitOperations.PopCount(word);
        return count;
    }

    /// <summary>Strikes out the pixels that lie whole in [left, right].</summary>
    public void StrikeOut(double left, double right)
    {
        double from = Math.Ceiling(double.MaxNative(left, 0)), to = Math.Floor(double.MinNative(right, width));
        if (from >= to)
            return;

        int first = (int)from, last = (int)to - 1;
        int firstWord = first >> 6, lastWord = last >> 6;
        ulong fromFirst = ulong.MaxValue << (first & 63), upToLast = ulong.MaxValue >> (63 - (last & 63));
        if (firstWord == lastWord)
        {
            words[firstWord] &= ~(fromFirst & upToLast);
            return;
        }

        words[firstWord] &= ~fromFirst;
        words.AsSpan(firstWord + 1, lastWord - firstWord - 1).Clear();
        words[lastWord] &= ~upToLast;
    }

    private void LoadBytes(ReadOnlySpan<byte> pixels)
    {
        int word = 0;
        for (; pixels.Length >= 64; pixels = pixels[64..])
        {
            words[word++] =
                ~Vector512.Equals(Vector512.Create(pixels), Vector512<byte>.Zero).ExtractMostSignificantBits();
        }

        if (pixels.IsEmpty)
            return;

        ulong tail = 0;
        for (int i = 0; i < pixels.Length; i++)
            tail |= (pixels[i] != 0 ? 1UL : 0UL) << i;
        words[word] = tail;
    }

    private void LoadBits(ReadOnlySpan<byte> bits, BitOrder order)
    {
        bits.CopyTo(MemoryMarshal.AsBytes(words.AsSpan()));
        if (!BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(words, words);
        if (order == BitOrder.MostSignificantFirst)
        {
            foreach (ref ulong word in words.AsSpan())
                word = MirrorEachByte(word);
        }

        words[^1] &= ulong.MaxValue >> (-width & 63);
    }

    private static ulong MirrorEachByte(ulong word)
    {
        word = ((word & 0x5555555555555555) << 1) | ((word >> 1) & 0x5555555555555555);
        word = ((word & 0x3333333333333333) << 2) | ((word >> 2) & 0x3333333333333333);
        return ((word & 0x0F0F0F0F0F0F0F0F) << 4) | ((word >> 4) & 0x0F0F0F0F0F0F0F0F);
    }
}
