using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Routes;

/// <summary>
/// Snake and raster routes. Here x runs along the rows and y across them, both away from the first corner.
/// </summary>
/// <remarks>
/// The positions are sorted by y and cut into rows: exact ones in a grid, else bands. They are then dealt to their rows
/// in the order of x. For sorting, a spot holds a key as its X and an index as its Y.
/// </remarks>
internal static class RowRoute
{
    /// <summary>A band's height in row pitches: just under the pitch of squares inscribed in circles.</summary>
    private const double BandShare = 0.7;

    /// <summary>Enough for a steady median, and few since each may scan all positions.</summary>
    private const int PitchSamples = 15;

    /// <summary>Equal positions follow one another. It is never stopped, since every plan needs a route.</summary>
    public static void Order(
        ReadOnlySpan<Position> positions, Span<int> order, TileShape? tile, in RouteOptions options, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        bool alongY = options.SpeedY > options.SpeedX;
        Block<Position> turned = Turn(positions, alongY, options.Start, arena);
        Block<Spot> byY = arena.Allocate<Spot>(order.Length), byX = arena.Allocate<Spot>(order.Length);
        for (int i = 0; i < order.Length; i++)
            byY[i] = new Spot(SortKey(turned[i].Y), i);
        SpotSorter.Sort(byY, arena);

        Block<Position> rising = arena.Allocate<Position>(order.Length);
        for (int rank = 0; rank < order.Length; rank++)
        {
            rising[rank] = turned[(int)byY[rank].Y];
            byX[rank] = new Spot(SortKey(rising[rank].X), rank);
        }

        SpotSorter.Sort(byX, arena);

        Block<int> rowOf = arena.Allocate<int>(order.Length), starts = arena.Allocate<int>(order.Length + 1L);
        int rows = CutRows(rising, 0, rowOf, starts);
        if (!IsGrid(byX, rowOf))
        {
            double pitch = tile is { } size ? (alongY ? size.Width : size.Height) : RowPitch(rising);
            rows = CutRows(rising, BandShare * pitch, rowOf, starts);
        }

        Block<int> next = arena.Copy(starts.Slice(0, rows));
        foreach (Spot spot in byX)
        {
            int rank = (int)spot.Y;
            order[next[rowOf[rank]]++] = (int)byY[rank].Y;
        }

        for (int row = 1; row < rows && options.Order != RouteOrder.Raster; row += 2)
            order[starts[row]..starts[row + 1]].Reverse();
    }

    private static Block<Position> Turn(ReadOnlySpan<Position> positions, bool alongY, Position? start, Arena arena)
    {
        (double signX, double signY) = (1, 1);
        if (start is { } from)
        {
            (Position low, Position high) = (positions[0], positions[0]);
            foreach (Position p in positions)
            {
                low = new(Math.Min(low.X, p.X), Math.Min(low.Y, p.Y));
                high = new(Math.Max(high.X, p.X), Math.Max(high.Y, p.Y));
            }

            signX = from.X > (low.X / 2) + (high.X / 2) ? -1 : 1;
            signY = from.Y > (low.Y / 2) + (high.Y / 2) ? -1 : 1;
        }

        Block<Position> turned = arena.Allocate<Position>(positions.Length);
        for (int i = 0; i < positions.Length; i++)
        {
            turned[i] = alongY
                ? new(signY * positions[i].Y, signX * positions[i].X)
                : new(signX * positions[i].X, signY * positions[i].Y);
        }

        return turned;
    }

    /// <summary>An integer that sorts as the value does, and is the same for both zeros.</summary>
    private static long SortKey(double value)
    {
        long size = BitConverter.DoubleToInt64Bits(Math.Abs(value));
        return value < 0 ? -size : size;
    }

    private static int CutRows(Block<Position> rising, double height, Block<int> rowOf, Block<int> starts)
    {
        int rows = 0;
        for (int rank = 0; rank < rising.Length; rank++)
        {
            if (rank == 0 || rising[rank].Y - rising[starts[rows - 1]].Y > height)
                starts[rows++] = rank;
            rowOf[rank] = rows - 1;
        }

        starts[rows] = rising.Length;
        return rows;
    }

    /// <summary>Whether half of the positions have another of the same x in the very next exact row.</summary>
    private static bool IsGrid(Block<Spot> byX, Block<int> rowOf)
    {
        long stacked = 0;
        for (int i = 1; i < byX.Length; i++)
        {
            if (byX[i].X == byX[i - 1].X && rowOf[(int)byX[i].Y] == rowOf[(int)byX[i - 1].Y] + 1)
                stacked++;
        }

        return 2 * stacked >= byX.Length;
    }

    /// <summary>
    /// The median rise to the next position that is more above than beside. Unlike a density, outliers and gaps do not
    /// sway it.
    /// </summary>
    private static double RowPitch(Block<Position> rising)
    {
        Span<double> rises = stackalloc double[PitchSamples];
        int found = 0;
        int samples = Math.Min(PitchSamples, rising.Length);
        for (int sample = 0; sample < samples; sample++)
        {
            int from = (int)((long)sample * rising.Length / samples);
            int to = from + 1;
            while (to < rising.Length && rising[to].Y - rising[from].Y <= Math.Abs(rising[to].X - rising[from].X))
                to++;
            if (to < rising.Length)
                rises[found++] = rising[to].Y - rising[from].Y;
        }

        rises[..found].Sort();
        return found == 0 ? double.PositiveInfinity : rises[(found - 1) / 2];
    }
}
