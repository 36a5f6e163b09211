using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand.Points;

/// <summary>Builds a <see cref="BucketGrid"/>.</summary>
internal static unsafe class BucketSorter
{
    private const int SpareBuckets = 1024;
    private const int CoarsestRowShift = PointLattice.TileShift + 3;

    public static BucketGrid Sort(in PointSource points, Quantiser x, Quantiser y, in Box extent, Crew crew)
    {
        Arena arena = crew.Arena;
        long padded = (long)points.Count + Lanes.Padding;
        BucketGrid grid = ChooseBuckets(points.Count, extent) with
        {
            X = arena.Allocate<uint>(padded),
            Y = arena.Allocate<uint>(padded),
            LiveX = arena.Allocate<uint>(padded),
        };
        long buckets = (long)grid.Columns * grid.Rows;
        if (buckets <= (long)points.Count + SpareBuckets)
        {
            grid = grid with { Starts = arena.Allocate<int>(buckets + 2) };
            if (points.IsLarge)
                BinnedSort.Sort(points, x, y, grid, crew);
            else
                SortDense(points, x, y, grid);
        }
        else
        {
            grid = grid with { Starts = arena.Allocate<int>(grid.Columns + 1), SparseRows = arena.Allocate<int>(points.Count) };
            SortSparse(points, x, y, grid, arena);
        }

        return grid;
    }

    private static BucketGrid ChooseBuckets(int count, in Box extent)
    {
        int columnShift = PointLattice.TileShift;
        long perTile = count / (((extent.X1 >> columnShift) + 1) * ((extent.Y1 >> columnShift) + 1));
        for (; perTile >= 40 && columnShift > PointLattice.TileShift - 4; perTile /= 4)
            columnShift--;
        long columns = (extent.X1 >> columnShift) + 1;
        int rowShift = columnShift - 3;
        while (rowShift < CoarsestRowShift && columns * ((extent.Y1 >> rowShift) + 1) > (long)count + SpareBuckets)
            rowShift++;
        return new BucketGrid
        {
            Count = count,
            ColumnShift = columnShift,
            RowShift = rowShift,
            Columns = (int)columns,
            Rows = (int)(extent.Y1 >> rowShift) + 1,
        };
    }

    /// <summary>A counting sort. The counts sit two places up, so that filling the buckets leaves each start in its place.</summary>
    private static void SortDense(in PointSource points, Quantiser x, Quantiser y, in BucketGrid grid)
    {
        const int Length = PointSource.ChunkLength;
        double* scratch = stackalloc double[2 * Length];
        uint* rounded = stackalloc uint[3 * Length];
        (Block<int> starts, Block<uint> sortedX, Block<uint> sortedY) = (grid.Starts, grid.X, grid.Y);
        starts.Span.Clear();
        for (int start = 0; start < points.Count; start += Length)
        {
            int length = Round(points.Read(start, scratch), x, y, grid, rounded);
            for (int i = 0; i < length; i++)
                starts[(int)rounded[i] + 2]++;
        }

        int total = 0;
        foreach (ref int start in starts)
            start = total += start;
        for (int start = 0; start < points.Count; start += Length)
        {
            int length = Round(points.Read(start, scratch), x, y, grid, rounded);
            for (int i = 0; i < length; i++)
            {
                int place = starts[(int)rounded[i] + 1]++;
                sortedX[place] = rounded[Length + i];
                sortedY[place] = rounded[(2 * Length) + i];
            }
        }
    }

    /// <summary>Writes a chunk of buckets, then one of x and one of y.</summary>
    public static int Round(PointChunk chunk, Quantiser x, Quantiser y, in BucketGrid grid, uint* rounded)
    {
        (int columnShift, int rowShift, uint rows) = (grid.ColumnShift, grid.RowShift, (uint)grid.Rows);
        for (int i = 0; i < chunk.Length; i += Lanes.Count)
        {
            (Vector<uint> lowX, Vector<uint> column) = x.Round(chunk.X + i, columnShift);
            (Vector<uint> lowY, Vector<uint> row) = y.Round(chunk.Y + i, rowShift);
            ((column * rows) + row).Store(rounded + i);
            lowX.Store(rounded + PointSource.ChunkLength + i);
            lowY.Store(rounded + (2 * PointSource.ChunkLength) + i);
        }

        return chunk.Length;
    }

    private static void SortSparse(in PointSource points, Quantiser x, Quantiser y, in BucketGrid grid, Arena arena)
    {
        using Arena.Scope scope = arena.BeginScope();
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        Block<Spot> keyed = arena.Allocate<Spot>(points.Count);
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            PointChunk chunk = points.Read(start, scratch);
            for (int i = 0; i < chunk.Length; i++)
            {
                (long px, long py) = (x.Round(chunk.X[i]), y.Round(chunk.Y[i]));
                keyed[start + i] = new Spot(((px >> grid.ColumnShift) * grid.Rows) + (py >> grid.RowShift), (px << 32) | (uint)py);
            }
        }

        SpotSorter.Sort(keyed, arena);
        for (int column = 0, i = 0; column <= grid.Columns; column++)
        {
            grid.Starts[column] = i;
            for (long first = (long)column * grid.Rows; i < keyed.Length && keyed[i].X < first + grid.Rows; i++)
                (grid.SparseRows[i], grid.X[i], grid.Y[i]) = ((int)(keyed[i].X - first), (uint)(keyed[i].Y >> 32), (uint)keyed[i].Y);
        }
    }
}
