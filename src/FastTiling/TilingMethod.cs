namespace FastTiling;

/// <summary>How tiles are placed. H0 to H5 are the heuristics of Brotcorne, Laporte and Semet (2002).</summary>
public enum TilingMethod
{
    /// <summary>
    /// Local search from the best of all the other methods. It gives the fewest tiles, and a lower bound.
    /// </summary>
    Search = 0,

    /// <summary>The best construction that fits a real-time budget.</summary>
    Fast = 1,

    /// <summary>The occupied fields of a fixed grid (the paper's F1), as most scanners use.</summary>
    Grid = 2,

    /// <summary>The grid, then set covering (F1, S).</summary>
    H0 = 10,

    /// <summary>The grid, set covering, then improvement (F1, S, I).</summary>
    H1 = 11,

    /// <summary>Grown tiles, set covering, then improvement (F2, S, I).</summary>
    H2 = 12,

    /// <summary>The grid, then improvement (F1, I).</summary>
    H3 = 13,

    /// <summary>Grown tiles, then improvement (F2, I).</summary>
    H4 = 14,

    /// <summary>Vertical stripes, then improvement (F3, I).</summary>
    H5 = 15,
}
