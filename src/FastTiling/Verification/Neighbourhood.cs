using System.Runtime.InteropServices;

namespace FastTiling.Verification;

/// <summary>
/// Finds the points that can share a tile with a point. Cells are hashed, so the extent costs nothing.
/// </summary>
/// <remarks>
/// Each cell has a list of its points, linked backwards from the last one through an array.
/// </remarks>
internal readonly ref struct Neighbourhood
{
    private readonly GrownTile tile;
    private readonly ReadOnlySpan<WeightedPoint> points;
    private readonly CellAxis columns;
    private readonly CellAxis rows;
    private readonly Dictionary<(long Column, long Row), int> lastInCell;
    private readonly int[] previousInCell;
    private readonly List<Neighbour> found = [];

    public Neighbourhood(GrownTile tile, ReadOnlySpan<WeightedPoint> points)
    {
        this.tile = tile;
        this.points = points;
        columns = new CellAxis(Neighbour.SafeSpan * tile.ReachX);
        rows = new CellAxis(Neighbour.SafeSpan * tile.ReachY);
        lastInCell = new(points.Length);
        previousInCell = new int[points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            (long, long) cell = (columns.CellOf(points[i].X), rows.CellOf(points[i].Y));
            ref int last = ref CollectionsMarshal.GetValueRefOrAddDefault(lastInCell, cell, out bool exists);
            previousInCell[i] = exists ? last : -1;
            last = i;
        }
    }

    /// <summary>The point's neighbours, itself included. The next call overwrites them.</summary>
    public ReadOnlySpan<Neighbour> Of(int index)
    {
        found.Clear();
        WeightedPoint origin = points[index];
        (long left, long right) = columns.CellsAround(origin.X);
        (long top, long bottom) = rows.CellsAround(origin.Y);
        for (long row = top; row <= bottom; row++)
        {
            for (long column = left; column <= right; column++)
            {
                if (lastInCell.TryGetValue((column, row), out int last))
                    Collect(origin, last);
            }
        }

        return CollectionsMarshal.AsSpan(found);
    }

    private void Collect(WeightedPoint origin, int last)
    {
        for (int i = last; i >= 0; i = previousInCell[i])
        {
            // Subtracting first keeps the error relative to the tile, however far out the points lie.
            double x = (points[i].X - origin.X) / tile.ReachX, y = (points[i].Y - origin.Y) / tile.ReachY;
            if (tile.CanJoin(x, y))
                found.Add(new Neighbour(i, x, y, points[i].Weight));
        }
    }
}
