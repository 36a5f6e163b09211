using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>A point of a <see cref="LocalFrame"/>. A tile is the low corner of the box around it.</summary>
internal readonly record struct Local(int X, int Y);

/// <summary>
/// 32-bit coordinates for a region at most <see cref="MostTilesAcross"/> tiles across, with a grid of tile-sized cells.
/// A tile is under 2^23 units, so offsets within it are exact in a float. Raster cells keep whole coordinates.
/// </summary>
internal readonly struct LocalFrame
{
    public const int MostTilesAcross = 120;

    private const int CellFractionBits = 54;

    /// <summary>A tile is between 2 to this power and twice as many units across.</summary>
    private const int TileBits = 22;

    private readonly Spot origin;
    private readonly int shift, cellWidth, cellHeight;
    private readonly ulong columnsPerUnit, rowsPerUnit;

    /// <summary>Sets the frame up, with room for tiles that overhang the region.</summary>
    public LocalFrame(in Box region, in Footprint tile, long step)
    {
        (long width, long height) = (tile.FullWidth + step, tile.FullHeight + step);
        shift = Math.Max(BitOperations.Log2((ulong)Math.Max(width, height)) - TileBits, 0);
        long grain = Math.Max(step, 1L << shift);
        origin = new Spot((region.X0 - (2 * width)) & -grain, (region.Y0 - (2 * height)) & -grain);
        cellWidth = Math.Max((int)(width >> shift), 1);
        cellHeight = Math.Max((int)(height >> shift), 1);
        columnsPerUnit = ((1UL << CellFractionBits) / (ulong)cellWidth) + 1;
        rowsPerUnit = ((1UL << CellFractionBits) / (ulong)cellHeight) + 1;
        Local far = ToLocal(new Spot(region.X1, region.Y1));
        (Columns, Rows) = (ColumnOf(far.X) + 3, RowOf(far.Y) + 3);
    }

    public int Columns { get; }

    public int Rows { get; }

    public int Cells => Columns * Rows;

    public static bool Fits(in Box region, in Footprint tile, long step) =>
        region.Width / (tile.FullWidth + step) < MostTilesAcross
        && region.Height / (tile.FullHeight + step) < MostTilesAcross;

    /// <summary>A lattice length in local units, rounded down.</summary>
    public int Scale(double length) => (int)(length / (1L << shift));

    /// <summary>Rounds up, which for a rectangle's corner keeps all that it covers.</summary>
    public Local ToLocal(Spot spot) =>
        new((int)-((origin.X - spot.X) >> shift), (int)-((origin.Y - spot.Y) >> shift));

    public Spot ToLattice(Local point) => new(origin.X + ((long)point.X << shift), origin.Y + ((long)point.Y << shift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ColumnOf(int x) => (int)(((ulong)x * columnsPerUnit) >> CellFractionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RowOf(int y) => (int)(((ulong)y * rowsPerUnit) >> CellFractionBits);

    public int CellOf(Local point) => (ColumnOf(point.X) * Rows) + RowOf(point.Y);

    /// <summary>The lattice points of a cell.</summary>
    public Box WindowOf(int cell)
    {
        (int column, int row) = Math.DivRem(cell, Rows);
        Spot low = ToLattice(new(column * cellWidth, row * cellHeight));
        Spot high = ToLattice(new((column + 1) * cellWidth, (row + 1) * cellHeight));
        return new Box(low.X, low.Y, high.X - 1, high.Y - 1);
    }
}
