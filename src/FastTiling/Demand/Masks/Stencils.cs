using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>Tells which cells of a range belong to a region.</summary>
internal interface IStencil
{
    /// <summary>The region's bits in one strip, for the vector of rows from <paramref name="row"/>.</summary>
    Vector<uint> Bits(int strip, nint row);

    /// <summary>The part of a row's span that belongs to the region.</summary>
    (int X0, int X1) Clip(int y, int x0, int x1);
}

internal readonly struct BoxStencil : IStencil
{
    public Vector<uint> Bits(int strip, nint row) => Vector<uint>.AllBitsSet;

    public (int X0, int X1) Clip(int y, int x0, int x1) => (x0, x1);
}

/// <summary>A circle as a table of row spans.</summary>
internal readonly unsafe struct DiscStencil : IStencil
{
    // Indexed by raster row: each row's first cell and the one after its last.
    private readonly int* starts, ends;

    /// <summary>Fills the table for the rows of <paramref name="cells"/>.</summary>
    /// <param name="disc">The circle.</param>
    /// <param name="cells">The cells in its box.</param>
    /// <param name="cellReach">0.5 if a cell is an area that must lie whole in the circle, 0 if it is a point.</param>
    /// <param name="table">Room for two raster strips.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DiscStencil(in Disc disc, in CellRange cells, float cellReach, Block<int> table)
    {
        const float PerUnit = 1f / BitRaster.Cell;
        (int cellX, int cellY) = ((int)(disc.X >> BitRaster.CellShift), (int)(disc.Y >> BitRaster.CellShift));
        Vector<float> x = new((disc.X & (BitRaster.Cell - 1)) * PerUnit), y = new((disc.Y & (BitRaster.Cell - 1)) * PerUnit);
        Vector<float> radius = new(disc.Radius * PerUnit), reach = new(cellReach);
        starts = table.Start;
        ends = table.Range(table.Length / 2, (cells.Y1 | (Lanes.Count - 1)) + 1);
        for (int row = cells.Y0 & -Lanes.Count; row <= cells.Y1; row += Lanes.Count)
        {
            Vector<float> rise = Vector.Abs(Vector.ConvertToSingle(Vector<int>.Indices + new Vector<int>(row - cellY)) - y) + reach;
            Vector<float> squared = (radius - rise) * (radius + rise);
            Vector<float> half = Vector.SquareRoot(Vector.MaxNative(squared, Vector<float>.Zero)) - reach;
            Vector<int> end = Vector.ConvertToInt32Native(Vector.Floor(x + half)) + new Vector<int>(cellX + 1);
            (Vector.ConvertToInt32Native(Vector.Ceiling(x - half)) + new Vector<int>(cellX)).Store(starts + row);
            (end & Vector.GreaterThanOrEqual(squared, Vector<float>.Zero)).Store(ends + row);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Bits(int strip, nint row)
    {
        var left = new Vector<int>(strip << 5);
        return Vector.AndNot(Lanes.BitsFrom(Vector.Load(starts + row) - left), Lanes.BitsFrom(Vector.Load(ends + row) - left));
    }

    public (int X0, int X1) Clip(int y, int x0, int x1) => (Math.Max(x0, starts[y]), Math.Min(x1, ends[y] - 1));
}
