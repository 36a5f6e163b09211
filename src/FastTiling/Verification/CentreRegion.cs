namespace FastTiling.Verification;

/// <summary>
/// Where a tile's centre must lie to hold an object: a box for a rectangle, and a disc for a circle. The middle is on
/// the stage, and the half sizes are in units of the tile's reach, so at most 1.
/// </summary>
internal readonly record struct CentreRegion(Position Middle, double HalfWidth, double HalfHeight);
