namespace FastTiling.Detection;

/// <summary>Finds the step between a picture's levels, which gain may have widened, from pairs of neighbours.</summary>
/// <param name="pairs">The number of pixels that have a neighbour to their right.</param>
/// <param name="channels">The pairs take the channels in turn.</param>
/// <param name="sampleAt">The sample that lies some pixels to the right of a pair's first.</param>
internal sealed class LevelStep(int pairs, int channels, Func<int, int, float> sampleAt)
{
    // A drawing's edges are rare. Or they are a minority, of few sizes, and unlike noise seldom undone at once.
    private const int Rare = 100, Minority = 4, FewSizes = 8, SeldomUndone = 3;

    /// <summary>The least difference between neighbours. Null if that is a drawing's real edge.</summary>
    public float? Measure()
    {
        var differences = new Quantiles(pairs, pair => Difference(pair, 1));
        return IsDrawing(differences) ? null : differences[0];
    }

    private bool IsDrawing(Quantiles differences)
    {
        int sampled = Quantiles.Indices(pairs).Count();
        if (differences.Count * Rare < sampled)
            return true;
        if (differences.Count * Minority >= sampled)
            return false;

        // A dim photograph has few sizes of edge too, but they add up to a range of many steps.
        var levels = new Quantiles(
            pairs, pair => pair % channels == 0 && Differs(pair, 1) ? sampleAt(pair, 0) : float.NaN);
        float span = Math.Max(differences[1], levels[1] - levels[0]);
        var undone = new Quantiles(pairs, pair => Differs(pair, 2) ? float.NaN : Difference(pair, 1));
        return span <= FewSizes * differences[0] && undone.Count * SeldomUndone < differences.Count;
    }

    private bool Differs(int pair, int apart) => !float.IsNaN(Difference(pair, apart));

    /// <summary>From a pair's first sample to one further along its row. NaN if there is no difference.</summary>
    private float Difference(int pair, int apart)
    {
        float difference = Math.Abs(sampleAt(pair, apart) - sampleAt(pair, 0));
        return difference > 0 && float.IsFinite(difference) ? difference : float.NaN;
    }
}
