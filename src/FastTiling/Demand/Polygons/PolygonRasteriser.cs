using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Polygons;

/// <summary>
/// Sets every cell that a polygon touches: those that its edges cross, however thin it is, and those inside it.
/// </summary>
/// <remarks>
/// The inside is filled row by row between the sorted places where edges cross a row's middle. Each is a spot: the row
/// as X, and as Y the place with two more bits for what it does. The edges are then stroked on a raster of their own.
/// </remarks>
internal readonly struct PolygonRasteriser(Canvas.Axis columns, Canvas.Axis rows, Arena firstArena)
{
    /// <summary>
    /// A crossing's x is kept to this many parts of a cell. Its own cell is an edge's, so it needs no more.
    /// </summary>
    private const int Parts = 1 << 20;

    private readonly BitRaster border = BitRaster.Blank(columns.Cells, rows.Cells, firstArena);
    private readonly BitRaster inside = BitRaster.Blank(columns.Cells, rows.Cells, firstArena);

    /// <summary>Returns all the cells, and those that lie wholly inside. The vertices are in cells.</summary>
    public (BitRaster Cells, BitRaster Interior) Paint(
        Block<Position> vertices, ReadOnlySpan<int> ringEnds, ReadOnlySpan<int> polygonEnds, Arena arena)
    {
        for (int polygon = 0, first = 0; polygon < polygonEnds.Length; first = polygonEnds[polygon++])
            Fill(vertices, first == 0 ? 0 : ringEnds[first - 1], ringEnds[first..polygonEnds[polygon]], arena);

        // Edges on the lines between cells come last, when it is known whether one side is set already.
        for (int pass = 0; pass < 2; pass++)
        {
            for (int ring = 0, start = 0; ring < ringEnds.Length; start = ringEnds[ring++])
            {
                for (int i = start, before = ringEnds[ring] - 1; i < ringEnds[ring]; before = i++)
                    Stroke(vertices[before], vertices[i], onLines: pass == 1);
            }
        }

        for (int i = 0; i < border.Words.Length; i++)
        {
            uint crossed = border.Words[i];
            border.Words[i] |= inside.Words[i];
            inside.Words[i] &= ~crossed;
        }

        return (border, inside);
    }

    /// <summary>The rows whose middle lies in [top, bottom).</summary>
    private (int First, int End) RowsCrossed(Position a, Position b) =>
        ((int)Math.Ceiling(Math.Min(a.Y, b.Y) - 0.5),
            (int)Math.Min(Math.Ceiling(Math.Max(a.Y, b.Y) - 0.5), rows.Cells));

    /// <summary>Sets the cells whose middle the outline winds around and no hole takes away.</summary>
    private void Fill(Block<Position> vertices, int firstVertex, ReadOnlySpan<int> ringEnds, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        BlockList<Spot> crossings = arena.AllocateList<Spot>(64);
        for (int ring = 0, start = firstVertex; ring < ringEnds.Length; start = ringEnds[ring++])
        {
            for (int i = start, before = ringEnds[ring] - 1; i < ringEnds[ring]; before = i++)
            {
                (Position a, Position b) = (vertices[before], vertices[i]);
                for ((int row, int end) = RowsCrossed(a, b); row < end; row++)
                {
                    // The two low bits say what the crossing does: 0 and 2 wind the outline, 1 enters or leaves a hole.
                    double x = a.X + ((row + 0.5 - a.Y) / (b.Y - a.Y) * (b.X - a.X));
                    crossings = crossings.IsFull ? crossings.Doubled(arena) : crossings;
                    crossings.Add(new Spot(row, ((long)(x * Parts) << 2) + (ring > 0 ? 1 : a.Y < b.Y ? 2 : 0)));
                }
            }
        }

        SpotSorter.Sort(crossings.Items, arena);
        long winding = 0;
        bool isInHole = false;
        for (int i = 0; i + 1 < crossings.Count; i++)
        {
            long action = crossings[i].Y & 3;
            winding += action - 1;
            isInHole ^= action == 1;
            long first = ((crossings[i].Y >> 2) + (Parts / 2)) / Parts;
            long last = Math.Min((((crossings[i + 1].Y >> 2) + (Parts / 2)) / Parts) - 1, columns.Cells - 1);
            if (winding != 0 && !isInHole && first <= last)
                inside.Set(new CellRange((int)first, (int)crossings[i].X, (int)last, (int)crossings[i].X));
        }
    }

    private void Stroke(Position a, Position b, bool onLines)
    {
        (double top, double bottom) = (Math.Min(a.Y, b.Y), Math.Max(a.Y, b.Y));
        bool isUpright = columns.IsOnLine(a.X, b.X);
        bool isLevel = rows.IsOnLine(a.Y, b.Y);
        if ((isUpright || isLevel) != onLines)
            return;
        (int firstRow, int lastRow) = rows.CellsOf(top, bottom);
        for (int row = firstRow; row <= lastRow; row++)
        {
            // The end rows take the slivers beyond them too.
            double XAt(double y) => a.X + ((y - a.Y) / (b.Y - a.Y) * (b.X - a.X));
            (double from, double to) = firstRow == lastRow
                ? (a.X, b.X)
                : (XAt(row == firstRow ? top : row), XAt(row == lastRow ? bottom : row + 1));
            (int first, int last) = columns.CellsOf(Math.Min(from, to), Math.Max(from, to));
            if (!onLines)
                border.Set(new CellRange(first, row, last, row));
            for (int column = first; column <= last && onLines; column++)
            {
                // On the far side of the raster the cell found is already the one before the line.
                bool leftIsSet = isUpright && column > 0 && a.X < column + 0.5 && IsSet(column - 1, row);
                bool aboveIsSet = isLevel && row > 0 && a.Y < row + 0.5 && IsSet(column, row - 1);
                if (!leftIsSet && !aboveIsSet && !IsSet(column, row))
                    border.Set(new CellRange(column, row, column, row));
            }
        }
    }

    private bool IsSet(int column, int row) => border.IsSet(column, row) || inside.IsSet(column, row);
}
