using System.Numerics;

namespace FastTiling.Detection;

/// <summary>
/// Sorts what stands out in a bright field into specimen, dirt and the slide's edges. It compares each blob with the
/// main specimen, and what it cannot tell from specimen stays.
/// </summary>
internal sealed class Sieve
{
    /// <summary>The main specimen is stained if its channels' losses differ by this share of their mean.</summary>
    private const float Stained = 0.1f;

    /// <summary>A blob is colourless if it has less than this share of the main specimen's tint, and less than <see cref="Stained"/>.</summary>
    private const float Colourless = 0.5f;

    /// <summary>A blob is a shadow, of dust out of focus, if it has less than these shares of the main specimen's depth and roughness.</summary>
    private const float ShadowDepth = 0.3f, ShadowRoughness = 0.25f;

    /// <summary>Dirt has less than this share of the largest blob's area. A larger blob may be an unstained part of the specimen.</summary>
    private const double DirtArea = 0.1;

    /// <summary>Nothing within this share of the short side from the specimen is dirt: it may be a strand of fat or mucus.</summary>
    private const double Nearby = 0.015;

    public Sieve(BitPlane marked, BitPlane clear, WorkImage image, Cells cells, Background background)
    {
        BitPlane holder = image.IsColour ? SlideEdges.Holder(image, cells, background) & marked : marked.Blank();
        List<Appearance> pieces = Pieces(marked - holder, clear, image, out BitPlane lines);
        Appearance? main = MainSpecimen(pieces, holder, image);

        // Without a stained specimen to compare with, the black may be the specimen.
        if (!holder.IsEmpty && !(main?.Tint.Length() >= Stained))
        {
            holder = marked.Blank();
            pieces = Pieces(marked, clear, image, out lines);
            main = MainSpecimen(pieces, holder, image);
        }

        BitPlane nearHolder = holder.Grown(Cells.Side), nearLines = lines.Grown(2);
        bool IsEdge(Appearance piece) => main is not null && piece != main && (SlideEdges.IsBand(piece, image)
            || (!holder.IsEmpty && (piece.Blob.BorderLength > 0 || piece.Blob.Touches(nearHolder)) && !IsLike(piece, main))
            || (piece.Blob.Area < DirtArea * main.Blob.Area && piece.Blob.CountIn(nearLines) * 3 > piece.Blob.Area));

        ILookup<bool, Appearance> byEdge = pieces.ToLookup(IsEdge);
        ILookup<bool, Blob> byDirt = byEdge[false].ToLookup(piece => main is not null && IsDirt(piece, main), piece => piece.Blob);
        Specimen = Blob.Paint(byDirt[false], marked.Blank());
        BitPlane near = Blob.Paint(byDirt[false].Where(blob => blob.Area >= DirtArea * main?.Blob.Area), marked.Blank())
            .Grown(Math.Max((int)(Nearby * image.ShortSide), 4));
        Blob.Paint(byDirt[true].Where(blob => blob.Touches(near)), Specimen);
        Dirt = Blob.Paint(byDirt[true], marked.Blank()) - Specimen;
        Edges = Blob.Paint(byEdge[true].Select(piece => piece.Blob), lines | holder);
    }

    public BitPlane Specimen { get; }

    public BitPlane Dirt { get; }

    public BitPlane Edges { get; }

    private static List<Appearance> Pieces(BitPlane marked, BitPlane clear, WorkImage image, out BitPlane lines)
    {
        lines = SlideEdges.Lines(marked);
        return [.. Blob.AllIn(marked - lines).Where(blob => blob.Touches(clear)).Select(blob => new Appearance(blob, image))];
    }

    /// <summary>The blob with the most texture, of those that are not plainly the slide's.</summary>
    private static Appearance? MainSpecimen(List<Appearance> pieces, BitPlane holder, WorkImage image)
    {
        BitPlane nearHolder = holder.Grown(Cells.Side);
        bool hasHolder = !holder.IsEmpty;
        return pieces
            .Where(piece => !SlideEdges.IsBand(piece, image) && !(hasHolder && (piece.Blob.BorderLength > 0 || piece.Blob.Touches(nearHolder))))
            .MaxBy(piece => piece.Blob.Area * piece.Roughness);
    }

    private static bool IsLike(Appearance piece, Appearance main) =>
        Vector3.Dot(piece.Tint, main.Tint) > Colourless * main.Tint.LengthSquared() && !IsShadow(piece, main);

    private static bool IsShadow(Appearance piece, Appearance main) =>
        piece.Peak < ShadowDepth * main.Depth && piece.Roughness < ShadowRoughness * main.Roughness;

    private static bool IsDirt(Appearance piece, Appearance main)
    {
        float stain = main.Tint.Length();
        if (piece == main || stain < Stained)
            return false;

        bool isColourless = piece.Tint.Length() < Math.Min(Colourless * stain, Stained);
        bool isUnlike = Vector3.Dot(piece.Tint, main.Tint) < Colourless * stain * stain;
        return (isColourless && piece.Blob.Area < DirtArea * main.Blob.Area) || (isUnlike && piece.Tint.Length() < 2 * Stained && IsShadow(piece, main));
    }
}
