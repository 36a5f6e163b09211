using FastTiling.Verification;

namespace FastTiling;

/// <summary>Numbers the tiles of a <see cref="TilingMethod.Grid"/> plan, for stitchers that need a grid.</summary>
public static class TileGrid
{
    // In nominal pitches. Centres this close are in line; whole cells make a mask's true pitch up to this much less.
    private const double InLine = 1e-3, LeastPitch = 0.6;

    /// <summary>Each tile's row and column. Rows and columns without a tile are counted too.</summary>
    /// <param name="tile">The shape of every tile.</param>
    /// <param name="tiles">The centres of one grid's tiles, in any order.</param>
    /// <param name="options">Only the margin and the overlap count.</param>
    /// <exception cref="ArgumentException">
    /// A centre is not finite, the shape is <c>default</c>, an option is invalid, or the grid has 2^31 rows or columns.
    /// </exception>
    public static GridCell[] CellsOf(TileShape tile, ReadOnlySpan<Position> tiles, TilingOptions options = default)
    {
        StageGuards.ValidatePlan(default, tile, tiles, options);
        TileShape core = options.InsideOverlap(tile);
        double inscribed = tile.IsCircle ? 1 / Math.Sqrt(2) : 1;
        double[] x = new double[tiles.Length], y = new double[tiles.Length];
        for (int i = 0; i < tiles.Length; i++)
            (x[i], y[i]) = tiles[i];

        int[] columns = Lines(x, core.Width * inscribed), rows = Lines(y, core.Height * inscribed);
        var cells = new GridCell[tiles.Length];
        for (int i = 0; i < cells.Length; i++)
            cells[i] = new GridCell(rows[i], columns[i]);
        return cells;
    }

    /// <summary>Counts from gap to gap, so that neither a rounded pitch nor a line at a travel limit adds up.</summary>
    private static int[] Lines(double[] values, double nominalPitch)
    {
        int[] order = new int[values.Length], lines = new int[values.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        Array.Sort(values, order);

        double widestStep = 0;
        for (int i = 1; i < values.Length; i++)
        {
            double gap = values[i] - values[i - 1];
            widestStep = gap <= (1 + InLine) * nominalPitch ? Math.Max(widestStep, gap) : widestStep;
        }

        double pitch = widestStep >= LeastPitch * nominalPitch ? widestStep : nominalPitch, line = 0;
        for (int i = 1; i < values.Length; i++)
        {
            double steps = (values[i] - values[i - 1]) / pitch;
            line += steps < InLine ? 0 : Math.Max(Math.Round(steps), 1);
            lines[order[i]] = line <= int.MaxValue
                ? (int)line
                : throw new ArgumentException("The tiles lie too far apart to be numbered as one grid.");
        }

        return lines;
    }
}
