using System.Numerics;

namespace FastTiling.Detection;

/// <summary>
/// Sorts what stands out in a bright field into specimen, dirt and the slide's edges. It compares each blob with the
/// bulk of the specimen, and what it cannot tell from specimen stays.
/// </summary>
internal sealed class Sieve
{
    /// <summary>A blob is stained if its channels' losses differ by this share of their mean.</summary>
    private const float Stained = 0.08f;

    /// <summary>
    /// Colour tells dirt from specimen only if stained blobs take this share of the light that solid ones take.
    /// </summary>
    private const double MostlyStained = 0.6;

    /// <summary>Dirt has less than this share of the main blob's area, and is nowhere solid.</summary>
    private const double DirtArea = 0.1;

    /// <summary>
    /// A blob is solid if it holds an octagon with this share of the short side, and 4 pixels, as its radius.
    /// </summary>
    private const double SolidRadius = 0.006;

    /// <summary>Fragments within twice as many pixels of each other, as of a torn core, are solid together.</summary>
    private const int Gap = 2;

    /// <summary>
    /// Nothing within this share of the short side from solid specimen is dirt: it may be a strand of fat, or a pale
    /// core.
    /// </summary>
    private const double Nearby = 0.04;

    /// <summary>
    /// Where the glass is shaded, a blob with less than this share of the main blob's roughness is a seam's shadow.
    /// </summary>
    private const float ShadowRoughness = 0.25f;

    /// <summary>Below this share of the main blob's depth, a tint is too weak to go by.</summary>
    private const float FaintDepth = 0.25f;

    private readonly WorkImage image;
    private readonly BitPlane nearHolder, nearLines, solid;
    private readonly List<Appearance> pieces;
    private readonly bool hasHolder;

    /// <summary>
    /// The blob with the most stain, or in grey the most texture, of those that are not plainly the slide's.
    /// </summary>
    private readonly Appearance? main;

    private Sieve(BitPlane marked, BitPlane clear, BitPlane holder, BitPlane lines, WorkImage image)
    {
        this.image = image;
        hasHolder = !holder.IsEmpty;
        BitPlane rest = marked - holder - lines;
        Edges = holder | lines;
        nearHolder = holder.Grown(Cells.Side);
        nearLines = lines.Grown(3);
        solid = rest.Grown(Gap).Shrunk(Gap + Math.Max((int)(SolidRadius * image.ShortSide), 4));
        pieces = [.. Blob.AllIn(rest).Where(blob => blob.Touches(clear)).Select(blob => new Appearance(blob, image))];
        main = pieces.Where(piece => !SlideEdges.IsBand(piece, image) && !IsOffTheSlide(piece))
            .MaxBy(piece => (piece.Blob.CountIn(solid) + 1)
                * (image.IsColour ? piece.Depth * piece.Tint.Length() : piece.Roughness));
        Specimen = marked.Blank();
        Dirt = marked.Blank();
    }

    public BitPlane Specimen { get; private set; }

    public BitPlane Dirt { get; }

    public BitPlane Edges { get; }

    public static Sieve Of(BitPlane marked, BitPlane clear, BitPlane holder, WorkImage image, bool isShaded)
    {
        var sieve = new Sieve(marked, clear, holder, SlideEdges.Lines(marked - holder), image);

        // Without a stained specimen to compare with, a line or the black may be specimen too.
        if (!sieve.Edges.IsEmpty && !(sieve.main?.Tint.Length() >= Stained))
            sieve = new Sieve(marked, clear, marked.Blank(), marked.Blank(), image);
        sieve.Sort(isShaded);
        return sieve;
    }

    private void Sort(bool isShaded)
    {
        ILookup<bool, Appearance> byEdge = pieces.ToLookup(piece => IsEdge(piece, isShaded));
        Blob.Paint(byEdge[true].Select(piece => piece.Blob), Edges);

        ILookup<bool, Appearance> bySolid = byEdge[false].ToLookup(piece => piece == main || piece.Blob.Touches(solid));
        BitPlane near = Blob.Paint(bySolid[true].Select(piece => piece.Blob), Specimen)
            .Grown(Math.Max((int)(Nearby * image.ShortSide), 4));
        double stained = bySolid[true].Where(piece => piece.Tint.Length() >= Stained).Sum(piece => piece.Loss);
        bool colourTells = stained > MostlyStained * bySolid[true].Sum(piece => piece.Loss);
        foreach (Appearance piece in bySolid[false])
            Blob.Paint([piece.Blob], colourTells && IsDirt(piece) && !piece.Blob.Touches(near) ? Dirt : Specimen);
        if (main?.Tint.Length() >= Stained)
            Specimen |= StainedPartsOfEdges(main);
    }

    /// <summary>
    /// Specimen that touches the slide's edge makes one blob with it, and must not go with it. A band holds none.
    /// </summary>
    private BitPlane StainedPartsOfEdges(Appearance stain)
    {
        const int LeastRadius = 2;
        BitPlane stained = Edges.Blank();
        BitPlane bands = Blob.Paint(
            pieces.Where(piece => SlideEdges.IsBand(piece, image) && piece.Blob.Touches(solid))
                .Select(piece => piece.Blob),
            Edges.Blank());
        foreach (PixelRun run in (Edges - bands).Runs())
        {
            for (int x = run.Start, at = run.Y * image.Width + x; x < run.End; x++, at++)
            {
                float loss = -image.Brightness(at);
                if (loss > FaintDepth * stain.Depth && HasMainTint(Appearance.ColourAt(image, at) / loss))
                    stained.Set(new PixelRun(run.Y, x, x + 1));
            }
        }

        // A stained line that is long may be a needle core or a strand. Short ones are fringes of colour.
        BitPlane nearOtherEdges = (Edges - nearLines).Grown(2 * Cells.Side);
        BitPlane strands = Blob.Where(
            stained, blob => Math.Max(blob.Width, blob.Height) > image.ShortSide / 5 && !blob.Touches(nearOtherEdges));
        return (stained.Opened(LeastRadius) | strands).Grown(2 * LeastRadius) & Edges;
    }

    private bool IsOffTheSlide(Appearance piece) =>
        hasHolder && (piece.Blob.BorderLength > 0 || piece.Blob.Touches(nearHolder));

    private bool IsEdge(Appearance piece, bool isShaded)
    {
        if (main is null || piece == main)
            return false;

        bool isShadow = piece.Roughness < ShadowRoughness * main.Roughness;
        bool isStubOfLine = !piece.Blob.Touches(solid) && 3 * piece.Blob.CountIn(nearLines) > piece.Blob.Area;
        bool isBand = SlideEdges.IsBand(piece, image) && piece.Blob.Touches(solid);
        return isBand || isStubOfLine || (isShaded && isShadow)
            || (IsOffTheSlide(piece) && (isShadow || !HasMainTint(piece.Tint)))
            || (hasHolder && isShadow && !HasMainTint(piece.Tint));
    }

    private bool HasMainTint(Vector3 tint) =>
        main is not null
            && Vector3.Dot(tint, main.Tint) > Math.Max(main.Tint.LengthSquared() / 2, tint.LengthSquared() / 3);

    private bool IsDirt(Appearance piece)
    {
        // Compression tints a faint speck by a level or two.
        float tint = piece.Tint.Length();
        bool isColourless = tint < Stained || tint * piece.Depth < 2 * image.Step;

        // A macro photograph shows the specimen too small for lone cells, and its lens tints the dust.
        bool isUnlike = hasHolder
            ? !HasMainTint(piece.Tint) || piece.Depth < FaintDepth * main?.Depth
            : !HasMainTint(piece.Tint) && isColourless;
        return isUnlike && piece.Blob.Area < DirtArea * main?.Blob.Area;
    }
}
