using System.Numerics;

namespace FastTiling.Focus;

/// <summary>Which cells of a tile, cut 7 by 7, hold specimen.</summary>
internal struct Fill
{
    /// <summary>Odd, so that one cell is the centre, and small enough for a word.</summary>
    public const int Side = 7;

    private const int Cells = Side * Side;

    private ulong cells;

    public readonly double Share => (double)BitOperations.PopCount(cells) / Cells;

    public readonly bool IsFull => cells == (1UL << Cells) - 1;

    public readonly bool HasCentre => ((cells >> (Cells / 2)) & 1) != 0;

    public void Mark(int column, int row) => cells |= 1UL << ((row * Side) + column);
}
