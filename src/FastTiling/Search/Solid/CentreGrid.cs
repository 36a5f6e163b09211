using FastTiling.Memory;

namespace FastTiling.Search.Solid;

/// <summary>Finds the centres near a point. They are sorted by square, so a row of squares is one range.</summary>
internal readonly struct CentreGrid
{
    /// <summary>A square's side in radii. It holds about one centre.</summary>
    public const double Side = 1.25;

    private readonly int columns, rows;
    private readonly Block<int> starts, order;

    public CentreGrid(Pair size, int capacity, Arena arena)
    {
        columns = (int)(size.X / Side) + 1;
        rows = (int)(size.Y / Side) + 1;
        starts = arena.Allocate<int>((columns * rows) + 1);
        order = arena.Allocate<int>(capacity);
    }

    public void Fill(Block<Pair> centres)
    {
        starts.Span.Clear();
        foreach (Pair centre in centres)
            starts[SquareOf(centre)]++;
        for (int square = 1; square < starts.Length; square++)
            starts[square] += starts[square - 1];
        for (int i = 0; i < centres.Length; i++)
            order[--starts[SquareOf(centres[i])]] = i;
    }

    /// <summary>Lists at least the centres within so many sides of a point.</summary>
    public Block<int> Near(Pair point, int sides, Block<int> room)
    {
        int left = Math.Max(ColumnOf(point) - sides, 0);
        int right = Math.Min(ColumnOf(point) + sides, columns - 1);
        int bottom = Math.Min(RowOf(point) + sides, rows - 1);
        int count = 0;
        for (int row = Math.Max(RowOf(point) - sides, 0); row <= bottom; row++)
        {
            int end = starts[(row * columns) + right + 1];
            for (int i = starts[(row * columns) + left]; i < end; i++)
                room[count++] = order[i];
        }

        return room.Slice(0, count);
    }

    private int SquareOf(Pair point) => (RowOf(point) * columns) + ColumnOf(point);

    private int ColumnOf(Pair point) => Math.Clamp((int)(point.X * (1 / Side)), 0, columns - 1);

    private int RowOf(Pair point) => Math.Clamp((int)(point.Y * (1 / Side)), 0, rows - 1);
}
