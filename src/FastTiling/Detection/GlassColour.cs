namespace FastTiling.Detection;

/// <summary>Decides which of a photograph's smooth colours is the empty slide.</summary>
internal static class GlassColour
{
    /// <summary>No channel of a dark field is brighter.</summary>
    public const double Dark = 64;

    /// <summary>No channel of a well-lit bright field is darker.</summary>
    public const double Bright = 190;

    /// <summary>Beside pure white or black, a colour past these may be pale specimen on a saturated background, so it is kept.</summary>
    private const double NearlyWhite = 220, NearlyBlack = 20, NearlyGrey = 10;

    private const int LevelsPerBin = 8;

    public static Colour Choose(List<Patch> patches)
    {
        var bins = patches.Where(patch => !patch.Mean.IsWhite && !patch.Mean.IsBlack)
            .GroupBy(patch => (int)patch.Mean.Min / LevelsPerBin)
            .Select(bin => (Colour: bin.OrderBy(patch => patch.Mean.Max).ElementAt(bin.Count() / 2).Mean, Votes: bin.Sum(patch => patch.Votes)))
            .ToList();
        (int white, int black) = PaddingVotes(patches);
        Colour padding = white >= black ? Colour.White : Colour.Black;
        if (bins.Sum(bin => bin.Votes) <= Math.Max(white, black) / 20)
            return padding;

        (Colour glass, int votes) = bins.MaxBy(bin => bin.Votes);
        if (glass.Max <= Dark && votes > white)
            return black > votes / 4 && glass.Max > NearlyBlack ? Colour.Black : glass;

        // Stain only takes light away, so a smooth specimen may outvote the glass but is darker than it.
        glass = bins.Where(bin => bin.Votes >= votes / 4).MaxBy(bin => bin.Colour.Min).Colour;
        if (glass.Min >= Bright)
            return white > votes / 4 && (glass.Min < NearlyWhite || glass.Max - glass.Min > NearlyGrey) ? Colour.White : glass;
        if (bins.Where(bin => bin.Colour.Max <= Dark).Sum(bin => bin.Votes) + black > votes && black > white)
            return Colour.Black;
        return white > votes / 4 ? Colour.White : glass;
    }

    /// <summary>Pure white or black, if the photograph has either.</summary>
    public static Colour? OfPadding(List<Patch> patches) => PaddingVotes(patches) switch
    {
        (0, 0) => null,
        var (white, black) => white >= black ? Colour.White : Colour.Black,
    };

    private static (int White, int Black) PaddingVotes(List<Patch> patches) =>
        (patches.Sum(patch => patch.Mean.IsWhite ? patch.Votes : 0), patches.Sum(patch => patch.Mean.IsBlack ? patch.Votes : 0));
}
