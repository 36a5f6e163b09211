namespace FastTiling.Detection;

/// <summary>
/// Finds what belongs to the slide and not to the specimen in a bright field: ruled lines, bands, and a black label or
/// holder.
/// </summary>
internal static class SlideEdges
{
    /// <summary>
    /// A line is no thicker than twice this share of the picture's short side: 0.3 mm on a whole slide.
    /// </summary>
    private const double LineRadius = 0.006;

    /// <summary>It runs along an axis for at least this share of the short side, and these pixels.</summary>
    private const double LineLength = 0.2;

    private const int LeastLinePixels = 64;

    /// <summary>
    /// A band spans this share of the picture, and this share of the change in it is across its length.
    /// </summary>
    private const double BandSpan = 0.8, BandStreakiness = 0.85;

    /// <summary>Something is opaque if it takes this share of the light that the darkest cells take.</summary>
    private const float Opaque = 0.85f;

    /// <summary>The pixels of thin, straight lines, cut free of whatever they touch.</summary>
    public static BitPlane Lines(BitPlane marked)
    {
        int shortSide = Math.Min(marked.Width, marked.Height);
        int radius = Math.Max((int)Math.Round(LineRadius * shortSide), 3);
        BitPlane thick = marked.Opened(radius);

        // A picture with nothing else may show a fibre or a needle core.
        if (thick.IsEmpty)
            return marked.Blank();

        // Grown, so that a slightly tilted or broken line still makes long runs.
        BitPlane thin = marked - thick.Grown(1), wide = thin.Grown(1);
        int least = Math.Max((int)(LineLength * shortSide), LeastLinePixels);
        BitPlane ruled = wide.RunsWhere(run => run.Length >= least)
            | wide.Transposed().RunsWhere(run => run.Length >= least).Transposed();

        // A mesh of thin walls, such as fat, makes long runs too, but side by side.
        BitPlane meshes = (wide | thick).Opened(3 * radius + 2);
        return thin & (ruled - meshes).Grown(2);
    }

    /// <summary>
    /// A straight band across the picture. Specimen that touches it makes it too wide for its area, and so keeps it.
    /// </summary>
    public static bool IsBand(Appearance piece, WorkImage image)
    {
        Blob blob = piece.Blob;
        bool spans = blob.Width > blob.Height
            ? blob.Width >= BandSpan * image.Width
            : blob.Height >= BandSpan * image.Height;
        bool isNarrow = 5 * Math.Min(blob.Width, blob.Height) < Math.Max(blob.Width, blob.Height);
        return spans && isNarrow && piece.Streakiness >= BandStreakiness
            && 2 * blob.Area > (long)blob.Width * blob.Height;
    }

    /// <summary>
    /// Opaque, colourless areas that lie against a long stretch of the border, with the fringe around them.
    /// </summary>
    public static BitPlane Holder(WorkImage image, Cells cells, Background background)
    {
        float darkest = new Quantiles(cells.Count, i => -background.Residual(cells, i))[0.999];
        bool IsOpaque(int cell)
        {
            for (int channel = 0; channel < cells.Means.Length; channel++)
            {
                if (!(background.Values[channel][cell] - cells.Means[channel][cell] > Opaque * darkest))
                    return false;
            }

            return true;
        }

        int least = Math.Min(cells.Width, cells.Height) / 3;
        BitPlane holder = Blob.Where(cells.Where(IsOpaque), blob => blob.BorderLength >= least);
        return holder.Grown(1).Enlarged(Cells.Side, image.Width, image.Height);
    }
}
