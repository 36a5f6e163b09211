namespace FastTiling;

/// <summary>Where a plan shows one point or object.</summary>
/// <param name="Tile">The tile's index, with done tiles numbered on after the others; -1 if it is left out.</param>
/// <param name="Offset">From the tile's centre to the middle of the object's box, on the stage.</param>
/// <param name="Depth">
/// Its least distance to the tile's border, in stage units. If it is not whole this is the depth of its middle,
/// which is negative outside the tile.
/// </param>
/// <param name="IsWhole">Whether all of it lies in the tile, inside the margin.</param>
public readonly record struct Sighting(int Tile, Position Offset, double Depth, bool IsWhole);
