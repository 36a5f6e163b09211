using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>Marks the pixels that differ from the background.</summary>
internal static class Contrast
{
    /// <summary>Less than this many levels is compression, even on a perfect background.</summary>
    private const double LeastContrast = 4;

    /// <summary>What <see cref="Mark"/> leaves in the mask. Stained is a clear difference in hue.</summary>
    public const byte Faint = 1, Clear = 2, Stained = 3;

    /// <summary>Leaves the mask non-zero on each piece of faint contrast that has clear contrast somewhere.</summary>
    public static void Mark(Photograph image, Background background, Span2D<byte> mask)
    {
        if (!background.LooksLikeGlass)
        {
            mask.Fill(Clear);
            return;
        }

        MarkBlackPadding(image, background, mask);
        double faint = LeastContrast + (2 * background.Unevenness) + background.Noise;
        double clear = (2 * faint) + (2 * background.Noise);
        bool brightField = background.Glass.Min >= GlassColour.Bright, darkField = background.Glass.Max <= GlassColour.Dark;
        for (int y = 0; y < image.Height; y++)
        {
            Span<byte> row = mask.GetRowSpan(y);
            double v = Patch.Place(y + 0.5, image.Height);
            for (int x = 0; x < row.Length; x++)
            {
                Colour colour = image[x, y];
                if (row[x] != 0 || (brightField && colour.IsWhite) || (darkField && colour.IsBlack))
                {
                    row[x] = 0;
                    continue;
                }

                // In a bright field, what is brighter than the glass is padding or glare.
                Colour loss = background.At(Patch.Place(x + 0.5, row.Length), v) - colour;
                double hue = loss.Max - loss.Min, contrast = Math.Max(brightField ? loss.Max : loss.Magnitude, hue);
                row[x] = hue > clear ? Stained : contrast > clear ? Clear : contrast > faint ? Faint : (byte)0;
            }
        }

        for (var piece = new PieceWalker(mask); piece.MoveNext();)
        {
            if (piece.Count(Faint) == piece.Area)
                piece.Fill(0);
        }
    }

    /// <summary>Pure black is padding only where it runs far along the edge; elsewhere it may be dense specimen.</summary>
    private static void MarkBlackPadding(Photograph image, Background background, Span2D<byte> mask)
    {
        mask.Clear();
        if (background.Glass.Min < GlassColour.Bright)
            return;

        for (int y = 0; y < image.Height; y++)
        {
            Span<byte> row = mask.GetRowSpan(y);
            for (int x = 0; x < row.Length; x++)
                row[x] = image[x, y].IsBlack ? (byte)1 : (byte)0;
        }

        for (var piece = new PieceWalker(mask); piece.MoveNext();)
        {
            if (piece.EdgeLength() < Math.Min(image.Width, image.Height))
                piece.Fill(0);
        }
    }
}
