using FastTiling.Running;

namespace FastTiling.Detection;

/// <summary>Runs the steps of detection in order, on one grey or colour work image.</summary>
internal static class Scene
{
    /// <summary>From this sensitivity on, the user wants everything that stands out.</summary>
    private const double KeepsAll = 2;

    /// <summary>
    /// A sensor has at most this share of faulty pixels, or these few. More lone pixels are a specimen.
    /// </summary>
    private const double FaultyShare = 1e-4;

    private const int FewFaulty = 32;

    public static Finding Examine(WorkImage image, double sensitivity, Crew crew)
    {
        var cells = new Cells(image, crew);
        (BitPlane missing, BitPlane strays) = Padding.Remove(image, cells);
        BitPlane none = missing.Blank();
        var glass = new GlassLevel(cells, image.Step);
        Finding Everything(double noise)
        {
            BitPlane all = Margin.Add((~missing).Grown(Padding.Fringe) | strays, null, image.Bin);
            return new Finding(
                image.Bin, all, none, none, all.IsEmpty ? Illumination.Blank : Illumination.NoBackground, noise);
        }

        if (glass.Voters.Length == 0)
            return Everything(noise: 0);

        Background background = Background.Stiff(cells, glass, image.Step);
        Polarity[] Polarities() =>
            [.. image.Planes.Select((_, channel) => Polarity.Of(cells, background, channel, image.Step))];
        Polarity[] polarities = Polarities();
        float roughness =
            new Quantiles(background.GlassCells.Count, i => cells.Spread[background.GlassCells[i]]).Median;
        if (IsTextured(cells, background, roughness, image.Step))
            return Everything(roughness);

        // In a dark field, a smooth glow is as likely to be specimen as shading.
        Polarity strongest = polarities.MaxBy(polarity => polarity.Contrast);
        bool mayBeShaded = strongest.Kind != Illumination.BrightOnDark || strongest.Contrast < glass.Range / 5;
        Background? shaded = mayBeShaded ? Shading.Follow(cells, glass, background, image.Step) : null;
        if (shaded is not null)
        {
            background = shaded;
            polarities = Polarities();
            strongest = polarities.MaxBy(polarity => polarity.Contrast);
        }

        Bands.Run(crew, image.Height, (top, bottom) => background.SubtractFrom(image, cells, top, bottom));
        image.Clear(missing);
        var contrast = new Contrast(image, cells, background, polarities, shaded is not null, sensitivity, crew);
        BitPlane clear = contrast.Clear - missing;
        BitPlane specimen = Blob.Where(contrast.Faint - missing, blob => blob.Touches(clear));
        BitPlane dirt = none;
        BitPlane edges = none;
        if (strongest.Kind == Illumination.DarkOnBright && sensitivity < KeepsAll)
        {
            BitPlane holder = image.IsColour ? SlideEdges.Holder(image, cells, background) & specimen : none;
            var sieve = Sieve.Of(specimen, clear, holder, image, shaded is not null);
            (specimen, dirt, edges) = (sieve.Specimen, sieve.Dirt, sieve.Edges);
        }

        BitPlane lone = LonePixels(image, contrast) - missing;
        if (lone.Count > Math.Max(FaultyShare * image.Width * image.Height, FewFaulty) || sensitivity >= KeepsAll)
            specimen |= lone - edges;
        else
            dirt |= lone;

        // The padding's fringe was not looked at, so specimen that reaches it goes on into it.
        if (!missing.IsEmpty)
            specimen |= specimen.Grown(Padding.Fringe) & missing;
        if (specimen.IsEmpty && MayBeAllSpecimen(cells, background, roughness, hasPadding: !missing.IsEmpty))
            return Everything(roughness);
        specimen |= strays;
        Illumination kind = specimen.IsEmpty ? Illumination.Blank : strongest.Kind;
        var levels = new Quantiles(background.GlassCells.Count, i => cells.Level[background.GlassCells[i]]);
        bool isFlat = roughness == 0 && levels[0.1] == levels[0.9];

        // A glow or a halo is a margin already, and on shaded glass what is faint is mostly the shading.
        bool mayFade = kind == Illumination.DarkOnBright && shaded is null;
        return new Finding(
            image.Bin,
            Margin.Add(specimen, mayFade ? clear | lone : null, image.Bin),
            dirt,
            edges,
            kind,
            isFlat ? 0 : contrast.Noise);
    }

    /// <summary>
    /// Whether what was taken for glass has structure. The means of neighbouring cells then differ by as much as the
    /// pixels within one, where noise would average out.
    /// </summary>
    private static bool IsTextured(Cells cells, Background background, float roughness, float step)
    {
        // For white noise the ratio is 0.65, and about 1.2 after a camera's demosaicing.
        const float Structured = 1.6f;

        // Real glass is far smoother than the specimen on it.
        const float AsRoughAsTheRest = 0.25f;

        var all = new Quantiles(cells.Count, i => cells.Spread[i]);
        float curvature =
            new Quantiles(background.GlassCells.Count, i => cells.Curvature(background.GlassCells[i])).Median;
        return roughness > 2 * step && curvature > Structured * roughness && roughness > AsRoughAsTheRest * all[0.9];
    }

    /// <summary>
    /// An even specimen looks like empty glass. It is kept if it is a flat drawing on padding, or both rough and
    /// tinted.
    /// </summary>
    private static bool MayBeAllSpecimen(Cells cells, Background background, float roughness, bool hasPadding)
    {
        const float Tinted = 0.15f, Rough = 0.05f;
        float[] colour = Array.ConvertAll(background.Values, values => values[background.GlassCells[0]]);
        bool isStainedThroughout =
            colour.Max() - colour.Min() > Tinted * colour.Max() && colour.Min() > colour.Max() / 2
            && roughness > Rough * colour.Max();
        bool isIsland = hasPadding && Blob.AllIn(cells.Where(cells.HasData)).All(blob => blob.BorderLength == 0);
        return isIsland || isStainedThroughout;
    }

    private static BitPlane LonePixels(WorkImage image, Contrast contrast)
    {
        var lone = new BitPlane(image.Width, image.Height);
        foreach (LonePixel pixel in image.LonePixels.Where(contrast.WouldBeClear))
            lone.Set(new PixelRun(pixel.Y, pixel.X, pixel.X + 1));
        return lone;
    }
}
