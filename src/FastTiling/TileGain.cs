namespace FastTiling;

/// <summary>What one tile of a plan buys.</summary>
/// <param name="Tile">The tile's index in the plan.</param>
/// <param name="Worth">The worth that it adds to the tiles ranked before it and to the done tiles.</param>
public readonly record struct TileGain(int Tile, double Worth);
