namespace FastTiling.Bounds;

/// <summary>How the rounds of the linear program share out their work.</summary>
/// <param name="Steps">The primal-dual steps in a round.</param>
/// <param name="Balance">
/// Below 1, the weights move more slowly than the cover, so that new placements can catch up with them.
/// </param>
/// <param name="RoundsPerDraw">Points are drawn from the pool once in so many rounds.</param>
internal readonly record struct Pace(int Steps, float Balance, int RoundsPerDraw)
{
    /// <summary>On the coarse mesh, the working set still changes much from round to round.</summary>
    public static Pace Coarse => new(Steps: 40, Balance: 0.3f, RoundsPerDraw: 1);

    /// <summary>On the fine one, most placements are known and a draw is dear.</summary>
    public static Pace Fine => new(Steps: 80, Balance: 0.6f, RoundsPerDraw: 2);
}
