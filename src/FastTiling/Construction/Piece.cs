using FastTiling.Geometry;

namespace FastTiling.Construction;

/// <summary>
/// Some tiles of one group that may move while all others stay. They answer for the demand in
/// <paramref name="Territory"/> that the others leave; no tile of another piece of the group reaches into it.
/// </summary>
/// <param name="Group">The group.</param>
/// <param name="Start">The index of the first tile.</param>
/// <param name="Count">The number of tiles.</param>
/// <param name="Territory">The part of the plane that is this piece's.</param>
internal readonly record struct Piece(int Group, int Start, int Count, Box Territory)
{
    public bool Has(int tile) => (uint)(tile - Start) < (uint)Count;
}
