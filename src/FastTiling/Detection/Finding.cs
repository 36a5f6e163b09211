using CommunityToolkit.HighPerformance;
using FastTiling.Running;

namespace FastTiling.Detection;

/// <summary>
/// What was found, in pixels of the work image, each of which is <paramref name="Bin"/> of the photograph's along a
/// side.
/// </summary>
internal sealed record Finding(
    int Bin, BitPlane Specimen, BitPlane Dirt, BitPlane Edges, Illumination Illumination, double Noise)
{
    /// <summary>
    /// A speck has less than this share of the area of the blob that holds the specimen's median pixel...
    /// </summary>
    private const double SpeckShare = 0.05;

    /// <summary>...and at most these pixels of the work image, which is a few with their margin.</summary>
    private const int LargestSpeck = 400;

    public static Finding In(in Photograph photograph, double sensitivity, Crew crew)
    {
        int together = photograph.Channels == 3 ? 3 : 1;
        Finding? union = null;
        for (int first = 0; first < photograph.Channels; first += together)
        {
            WorkImage image =
                !photograph.Bytes.IsEmpty ? Loader<byte>.Load(photograph.Bytes, photograph, first, together, crew)
                : !photograph.Words.IsEmpty ? Loader<ushort>.Load(photograph.Words, photograph, first, together, crew)
                : Loader<float>.Load(photograph.Reals, photograph, first, together, crew);
            Finding found = Scene.Examine(image, sensitivity, crew);
            union = union?.With(found) ?? found;
        }

        return union!;
    }

    /// <summary>Drops the small blobs, and paints the rest at the photograph's size.</summary>
    public DetectionResult WriteTo(Span2D<byte> mask, Span2D<byte> dropped, long minArea)
    {
        (int width, int height) = (mask.Width, mask.Height);
        long AreaOf(Blob blob) => blob.Runs.Sum(run =>
            (long)(Math.Min(run.End * Bin, width) - run.Start * Bin)
            * (Math.Min((run.Y + 1) * Bin, height) - run.Y * Bin));
        Piece[] Measured(BitPlane plane) => [.. Blob.AllIn(plane).Select(blob => new Piece(blob, AreaOf(blob)))];

        var bySize = Measured(Specimen).ToLookup(piece => piece.Area >= minArea);
        var dirt = Measured(Dirt - Specimen);
        var edges = Measured(Edges - Specimen);
        Paint(bySize[true], mask);
        if (!dropped.IsEmpty)
            Paint([.. bySize[false], .. dirt, .. edges], dropped);

        long[] areas = [.. bySize[true].Select(piece => piece.Area).Order()];
        long[] specks = Specks(areas);
        return new DetectionResult
        {
            Pixels = areas.Sum(),
            DroppedPieces = bySize[false].Count(),
            DroppedPixels = bySize[false].Sum(piece => piece.Area),
            DirtPieces = dirt.Length,
            DirtPixels = dirt.Sum(piece => piece.Area),
            EdgePieces = edges.Length,
            EdgePixels = edges.Sum(piece => piece.Area),
            Specks = specks.Length,
            SpeckArea = specks.Length == 0 ? 0 : specks[^1] + 1,
            Illumination = Illumination,
            Noise = Noise,
        };
    }

    private Finding With(Finding other) => new(
        Bin,
        Specimen | other.Specimen,
        Dirt | other.Dirt,
        Edges | other.Edges,
        (Illumination, other.Illumination) switch
        {
            (Illumination.Blank, var kind) => kind,
            (var kind, Illumination.Blank) => kind,
            (Illumination.NoBackground, _) or (_, Illumination.NoBackground) => Illumination.NoBackground,
            var (mine, theirs) => mine == theirs ? mine : Illumination.Mixed,
        },
        Math.Max(Noise, other.Noise));

    private long[] Specks(long[] sortedAreas)
    {
        long half = sortedAreas.Sum() / 2, typical = 0;
        for (long i = 0, sum = 0; i < sortedAreas.Length && sum <= half; sum += sortedAreas[i++])
            typical = sortedAreas[i];
        return [.. sortedAreas.TakeWhile(area => area < SpeckShare * typical && area <= LargestSpeck * Bin * Bin)];
    }

    private void Paint(IEnumerable<Piece> pieces, Span2D<byte> mask)
    {
        mask.Clear();
        foreach (PixelRun run in pieces.SelectMany(piece => piece.Blob.Runs))
        {
            for (int y = run.Y * Bin; y < Math.Min((run.Y + 1) * Bin, mask.Height); y++)
                mask.GetRowSpan(y)[(run.Start * Bin)..Math.Min(run.End * Bin, mask.Width)].Fill(byte.MaxValue);
        }
    }

    /// <summary>A blob and its area in the photograph's pixels.</summary>
    private sealed record Piece(Blob Blob, long Area);
}
