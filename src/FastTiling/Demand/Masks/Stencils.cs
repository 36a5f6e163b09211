using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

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

/// <summary>Any convex region, as a table of row spans.</summary>
internal readonly unsafe struct SpanStencil(int* starts, int* ends) : IStencil
{
    /// <summary>Fills the table, by raster row, with each row's first cell and the one after its last.</summary>
    /// <param name="around">The box around the shape.</param>
    /// <param name="cells">The cells in it.</param>
    /// <param name="cellReach">0.5 if a cell is an area that must lie whole in the shape, 0 if it is a point.</param>
    /// <param name="table">Room for two raster strips.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpanStencil Of<TShape>(Box around, in CellRange cells, float cellReach, Block<int> table)
        where TShape : struct, IShape
    {
        if (cells.IsEmpty)
            return default;

        int* starts = table.Start, ends = table.Range(table.Length / 2, (cells.Y1 | (Lanes.Count - 1)) + 1);
        for (int row = cells.Y0 & -Lanes.Count; row <= cells.Y1; row += Lanes.Count)
        {
            (Vector<int> first, Vector<int> end) = TShape.CellsOfRows(around, row, cellReach);
            first.Store(starts + row);
            end.Store(ends + row);
        }

        return new SpanStencil(starts, ends);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<uint> Bits(int strip, nint row)
    {
        var left = new Vector<int>(strip << 5);
        return Vector.AndNot(
            Lanes.BitsFrom(Vector.Load(starts + row) - left), Lanes.BitsFrom(Vector.Load(ends + row) - left));
    }

    public (int X0, int X1) Clip(int y, int x0, int x1) => (Math.Max(x0, starts[y]), Math.Min(x1, ends[y] - 1));
}
