using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>The cells of a round tile, a vector of rows at a time.</summary>
internal struct RowSpans
{
    private const float PerUnit = 1f / Cell.Size;

    // The centre's column, and its offset from that cell. Small offsets are exact in a float.
    private readonly Vector<int> column;
    private readonly Vector<float> x, y, radius, reach;

    /// <summary>The next rows, counted from the centre's.</summary>
    private Vector<float> rows;

    /// <summary>Begins at a row.</summary>
    /// <param name="around">The box around the tile.</param>
    /// <param name="firstRow">The row.</param>
    /// <param name="cellReach">0.5 if a cell is an area that must lie whole in the tile, 0 if it is a point.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowSpans(in Box around, int firstRow, float cellReach)
    {
        long half = around.Width >> 1, centreX = around.X0 + half, centreY = around.Y0 + half;
        column = new Vector<int>((int)(centreX >> Cell.Shift));
        x = new Vector<float>((centreX & (Cell.Size - 1)) * PerUnit);
        y = new Vector<float>((centreY & (Cell.Size - 1)) * PerUnit);
        radius = new Vector<float>(half * PerUnit);
        reach = new Vector<float>(cellReach);
        rows = Vector<float>.Indices + new Vector<float>(firstRow - (int)(centreY >> Cell.Shift));
    }

    /// <summary>Each row's first cell and the one after its last, which is 0 for a row that misses the tile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Vector<int> Starts, Vector<int> Ends) Next<TShape>()
        where TShape : struct, IShape
    {
        Vector<float> rise = Vector.Abs(rows - y) + reach;
        Vector<float> half = TShape.HalfChord(rise, radius) - reach;
        rows += new Vector<float>(Lanes.Count);
        Vector<int> ends = Vector.ConvertToInt32Native(Vector.Floor(x + half)) + column + Vector<int>.One;
        Vector<int> starts = Vector.ConvertToInt32Native(Vector.Ceiling(x - half)) + column;
        return (starts, ends & Vector.LessThanOrEqual(rise, radius));
    }
}
