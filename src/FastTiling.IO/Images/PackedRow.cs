namespace FastTiling.IO.Images;

/// <summary>A row of one bit a pixel, the leftmost in a byte's least significant bit.</summary>
internal static class PackedRow
{
    public static int Length(int width) => (width + 7) / 8;

    public static void Fill(Span<byte> bits, int start, int end)
    {
        for (; start < end && (start & 7) != 0; start++)
            bits[start >> 3] |= (byte)(1 << (start & 7));
        for (; start < end && (end & 7) != 0; end--)
            bits[(end - 1) >> 3] |= (byte)(1 << ((end - 1) & 7));
        bits[(start >> 3)..(end >> 3)].Fill(byte.MaxValue);
    }

    public static ReadOnlySpan<byte> Unpack(ReadOnlySpan<byte> bits, int width)
    {
        var pixels = new byte[8 * bits.Length];
        for (int i = 0; i < bits.Length; i++)
        {
            for (int rest = bits[i], x = 8 * i; rest != 0; rest >>= 1, x++)
                pixels[x] = (byte)-(rest & 1);
        }

        return pixels.AsSpan(0, width);
    }
}
