namespace FastTiling.IO.Objects;

/// <summary>What the input says of each point or object besides its place.</summary>
/// <param name="Noun">What <see cref="Numbers"/> counts in the input, such as "row".</param>
internal sealed record ItemFacts(string Noun)
{
    /// <summary>Each one's number in the input, from 1; null if they are simply counted.</summary>
    public int[]? Numbers { get; init; }

    /// <summary>Each one's value in a label image.</summary>
    public string[]? Labels { get; init; }

    /// <summary>Each point's, polygon's or object's text in <see cref="ReadOptions.RegionColumn"/>.</summary>
    public string[]? Names { get; init; }

    public double[]? Weights { get; init; }

    public int NumberOf(int index) => Numbers?[index] ?? index + 1;

    public Specimen Weigh(Specimen specimen) => Weights is null ? specimen : specimen.Weighted(Weights);

    public ItemFacts Only(int[] indices) => this with
    {
        Numbers = Array.ConvertAll(indices, NumberOf),
        Labels = Labels?.At(indices),
        Names = Names?.At(indices),
        Weights = Weights?.At(indices),
    };
}
