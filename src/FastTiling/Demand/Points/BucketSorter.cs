using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Demand.Points;

/// <summary>Builds a <see cref="BucketGrid"/>.</summary>
/// <remarks>
/// Buckets are numbered down each column in turn. If there are about as few as points, a counting sort fills them and
/// each has its start in a table. Otherwise the points are sorted by bucket, only columns have a start, and each point
/// keeps its row.
/// </remarks>
internal static unsafe class BucketSorter
{
    // The table may have a bucket a point and this many more, which costs a small input nothing.
    private const int SpareBuckets = 1024;

    // Rows of more than eight tiles would hold too much that a window must skip.
    private const int CoarsestRowShift = PointLattice.TileShift + 3;

    // Columns are halved while a cell as high as they are wide holds this many points, down to 1/16 of a tile.
    private const int CrowdedCell = 40;
    private const int FinestColumnShift = PointLattice.TileShift - 4;

    // A column is read in one run, so finer rows add no runs: they start at an eighth of its width.
    private const int RowRefinement = 3;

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
            grid = grid with
            {
                Starts = arena.Allocate<int>(grid.Columns + 1),
                SparseRows = arena.Allocate<int>(points.Count),
            };
            SortSparse(points, x, y, grid, arena);
        }

        return grid;
    }

    private static BucketGrid ChooseBuckets(int count, in Box extent)
    {
        int columnShift = PointLattice.TileShift;
        long perTile = count / (((extent.X1 >> columnShift) + 1) * ((extent.Y1 >> columnShift) + 1));
        for (; perTile >= CrowdedCell && columnShift > FinestColumnShift; perTile /= 4)
            columnShift--;
        long columns = (extent.X1 >> columnShift) + 1;
        int rowShift = columnShift - RowRefinement;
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

    /// <summary>
    /// A counting sort. The counts sit two places up, so that filling the buckets leaves each start in its place.
    /// </summary>
    private static void SortDense(in PointSource points, Quantiser x, Quantiser y, in BucketGrid grid)
    {
        const int Length = PointSource.ChunkLength;
        double* scratch = stackalloc double[2 * Length];
        uint* rounded = stackalloc uint[3 * Length];
        Block<int> starts = grid.Starts;
        Block<uint> sortedX = grid.X;
        Block<uint> sortedY = grid.Y;
        starts.Span.Clear();
        for (int start = 0; start < points.Count; start += Length)
        {
            int length = Round(points.Read(start, scratch), x, y, grid, rounded);
            for (int i = 0; i < length; i++)
                starts[(int)rounded[i] + 2]++;
        }

        int total = 0;
        foreach (ref int start in starts)
        {
            total += start;
            start = total;
        }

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
        int columnShift = grid.ColumnShift;
        int rowShift = grid.RowShift;
        uint rows = (uint)grid.Rows;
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
                keyed[start + i] =
                    new Spot(((px >> grid.ColumnShift) * grid.Rows) + (py >> grid.RowShift), (px << 32) | (uint)py);
            }
        }

        SpotSorter.Sort(keyed, arena);
        for (int column = 0, i = 0; column <= grid.Columns; column++)
        {
            grid.Starts[column] = i;
            for (long first = (long)column * grid.Rows; i < keyed.Length && keyed[i].X < first + grid.Rows; i++)
            {
                grid.SparseRows[i] = (int)(keyed[i].X - first);
                grid.X[i] = (uint)(keyed[i].Y >> 32);
                grid.Y[i] = (uint)keyed[i].Y;
            }
        }
    }
}
