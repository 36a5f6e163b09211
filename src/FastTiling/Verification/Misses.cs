namespace FastTiling.Verification;

/// <summary>Tallies the points or objects that a plan leaves out.</summary>
internal ref struct Misses(ReadOnlySpan<double> weights, Action<Position>? onUncovered)
{
    private readonly ReadOnlySpan<double> weights = weights;
    private long count;
    private double worth;
    private Position? first;

    public readonly CoverageReport Report =>
        new() { Uncovered = count, UncoveredWorth = worth, FirstUncovered = first };

    public void Add(int item, Position inInput)
    {
        count++;
        worth += weights.IsEmpty ? 1 : weights[item];
        first ??= inInput;
        onUncovered?.Invoke(inInput);
    }
}
