using CommunityToolkit.HighPerformance;

namespace FastTiling.Detection;

/// <summary>Removes the edges of the slide and the cover glass: long, colourless pieces wholly in the picture's rim.</summary>
internal static class SlideEdges
{
    /// <summary>The rim's width as a share of the picture's width and height.</summary>
    private const double Rim = 0.1;

    /// <summary>A piece with less than this share of stained pixels is colourless.</summary>
    private const double Colourless = 0.1;

    /// <summary>Takes a mask as <see cref="Contrast.Mark"/> leaves it.</summary>
    public static void Remove(Span2D<byte> mask)
    {
        // Lack of colour tells glass from specimen only if the specimen has colour.
        long marked = 0, stained = 0;
        foreach (byte pixel in mask)
        {
            marked += pixel != 0 ? 1 : 0;
            stained += pixel == Contrast.Stained ? 1 : 0;
        }

        if (2 * stained <= marked)
            return;

        for (var piece = new PieceWalker(mask); piece.MoveNext();)
        {
            if (piece.Count(Contrast.Stained) < Colourless * piece.Area && RunsAlongRim(piece.Runs, mask.Width, mask.Height))
                piece.Fill(0);
        }
    }

    private static bool RunsAlongRim(IReadOnlyList<(int Y, int Start, int End)> runs, int width, int height)
    {
        int length = Math.Max(runs.Max(run => run.End) - runs.Min(run => run.Start), runs.Max(run => run.Y) - runs.Min(run => run.Y));
        return length > Math.Min(width, height) / 3
            && runs.All(run => run.Y < Rim * height || run.Y >= (1 - Rim) * height || run.End <= Rim * width || run.Start >= (1 - Rim) * width);
    }
}
