using System.Runtime.CompilerServices;

namespace FastTiling.Verification;

/// <summary>Numbers the grid cells along one axis, in order, for every finite coordinate.</summary>
internal readonly struct CellAxis(double reach)
{
    // Up to here a double counts cells exactly.
    private const long RegularCells = 1L << 52;

    // Slightly over 1, since a point is also covered when its distance only rounds down to the reach.
    private const double RoundingRoom = 1 + 1e-9;

    private readonly double safeReach = reach * RoundingRoom;
    private readonly double cellsPerUnit = 1 / (2 * reach);
    private readonly double regularLimit = 2 * reach * RegularCells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long CellOf(double coordinate)
    {
        double distance = Math.Abs(coordinate);
        if (distance < regularLimit)
            return double.ConvertToIntegerNative<long>(Math.Floor(coordinate * cellsPerUnit));

        // Out here doubles are about a cell or more apart, so each is a cell of its own.
        long cell = RegularCells + 1
            + (BitConverter.DoubleToInt64Bits(distance) - BitConverter.DoubleToInt64Bits(regularLimit));
        return coordinate < 0 ? -cell : cell;
    }

    /// <summary>The cells that a tile with this centre touches.</summary>
    public (long First, long Last) CellsAround(double centre) =>
        (CellOf(centre - safeReach), CellOf(centre + safeReach));
}
