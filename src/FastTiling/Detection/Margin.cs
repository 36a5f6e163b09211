using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>Widens each piece in step with its size, to take in the fat, lumens and thin edges that look like glass.</summary>
internal static class Margin
{
    /// <summary>The margin as a share of the square root of a piece's area.</summary>
    private const double Share = 0.03;

    private const int LeastPixels = 2;

    /// <summary>The costs of a step, whose ratio makes the margin nearly round.</summary>
    private const int Straight = 2, Diagonal = 3;

    /// <summary>Leaves 255 on the widened pieces and 0 elsewhere.</summary>
    public static void Add(Span2D<byte> mask)
    {
        // Each byte holds how much farther its piece reaches, so the mask is the only workspace.
        for (var piece = new PieceWalker(mask); piece.MoveNext();)
            piece.Fill((byte)Math.Min(byte.MaxValue, 1 + (Straight * Math.Max(LeastPixels, Share * Math.Sqrt(piece.Area)))));

        Spread(mask, step: 1);
        Spread(mask, step: -1);
        foreach (ref byte pixel in mask)
            pixel = pixel == 0 ? byte.MinValue : byte.MaxValue;
    }

    private static void Spread(Span2D<byte> mask, int step)
    {
        Span<byte> previous = [];
        for (int y = step > 0 ? 0 : mask.Height - 1; (uint)y < (uint)mask.Height; y += step)
        {
            Span<byte> row = mask.GetRowSpan(y);
            for (int x = step > 0 ? 0 : row.Length - 1; (uint)x < (uint)row.Length; x += step)
            {
                int straight = Math.Max(At(row, x - step), At(previous, x)) - Straight;
                int diagonal = Math.Max(At(previous, x - 1), At(previous, x + 1)) - Diagonal;
                row[x] = (byte)Math.Max(row[x], Math.Max(straight, diagonal));
            }

            previous = row;
        }
    }

    private static int At(Span<byte> row, int x) => (uint)x < (uint)row.Length ? row[x] : 0;
}
