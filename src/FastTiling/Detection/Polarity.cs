namespace FastTiling.Detection;

/// <summary>On which side of the background a channel's specimen lies, and how far.</summary>
/// <param name="Kind">Which side holds the bulk of what stands out.</param>
/// <param name="Contrast">How far the stronger of those cells lie from the background; 0 if none stands out.</param>
internal readonly record struct Polarity(Illumination Kind, float Contrast)
{
    /// <summary>A side with less than this share of the other's weight is glare, or a shadow in the glow.</summary>
    private const double Negligible = 0.15;

    public static Polarity Of(Cells cells, Background background, int channel, float step)
    {
        float[] means = cells.Means[channel], glass = background.Values[channel];
        IReadOnlyList<int> shown = background.GlassCells;
        float noise = new Quantiles(shown.Count, i => Math.Abs(means[shown[i]] - glass[shown[i]]))[0.68];
        float floor = Math.Max(4 * noise, step);

        double dark = 0, bright = 0;
        List<float> sizes = [];
        for (int cell = 0; cell < means.Length; cell++)
        {
            float residual = means[cell] - glass[cell], size = Math.Abs(residual);
            if (!(size > floor))
                continue;

            sizes.Add(size);
            dark += residual < 0 ? size - floor : 0;
            bright += residual > 0 ? size - floor : 0;
        }

        Illumination kind = bright < Negligible * dark ? Illumination.DarkOnBright
            : dark < Negligible * bright ? Illumination.BrightOnDark
            : Illumination.Mixed;
        return new Polarity(kind, new Quantiles(sizes.Count, i => sizes[i])[0.95]);
    }
}
