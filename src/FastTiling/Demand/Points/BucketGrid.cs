using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Points;

/// <summary>
/// Points sorted by bucket column, then bucket row, so that a window reads one contiguous run in each column.
/// Rows are finer than columns, as a finer row shortens the runs for free and a finer column adds a run.
/// </summary>
/// <remarks>
/// Only the low 32 bits of a coordinate are kept. A run holds nothing far from its window, so wrapped
/// differences are exact, and flipping the top bit of x moves a covered point out of every window.
/// </remarks>
internal readonly struct BucketGrid
{
    public const uint CoveredFlag = 1u << 31;

    public required int Count { get; init; }

    /// <summary>Columns before this one, like those from <see cref="Columns"/> on, belong to another slab.</summary>
    public int FirstColumn { get; init; }

    public required int ColumnShift { get; init; }

    public required int RowShift { get; init; }

    public required int Columns { get; init; }

    public required int Rows { get; init; }

    /// <summary>Where each bucket starts; in a sparse grid, where each column starts.</summary>
    public Block<int> Starts { get; init; }

    /// <summary>
    /// Each point's bucket row, if the grid is sparse: a table of all buckets would then outweigh the points.
    /// </summary>
    public Block<int> SparseRows { get; init; }

    public Block<uint> X { get; init; }

    public Block<uint> Y { get; init; }

    /// <summary>A copy of <see cref="X"/> in which covered points carry <see cref="CoveredFlag"/>.</summary>
    public Block<uint> LiveX { get; init; }

    public bool IsSparse => SparseRows.Length > 0;

    /// <summary>The buckets that a window touches. It has no columns if the window misses the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int FirstColumn, int LastColumn, int FirstRow, int EndRow) BucketsOf(in Box window) => (
        (int)Math.Max(window.X0 >> ColumnShift, FirstColumn),
        (int)Math.Min(window.X1 >> ColumnShift, Columns - 1),
        (int)Math.Min(Math.Max(window.Y0 >> RowShift, 0), Rows),
        (int)Math.Min(Math.Max((window.Y1 >> RowShift) + 1, 0), Rows));

    /// <summary>The index of the first point of a column whose bucket row is at least <paramref name="row"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int column, int row) => IsSparse ? SearchColumn(column, row) : Starts[(column * Rows) + row];

    /// <summary>
    /// The full coordinate whose low bits are given and that lies at most 2^32 past <paramref name="floor"/>.
    /// </summary>
    public static long Unwrap(uint low, long floor) => floor + (low - (uint)floor);

    // Inlined although it is rare: a call in a kernel's loop would push its vectors out of their registers.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SearchColumn(int column, int row)
    {
        int low = Starts[column], high = Starts[column + 1];
        while (low < high)
        {
            int middle = (low + high) >>> 1;

            // A mask, where a branch would be mispredicted every other time.
            int isBefore = (SparseRows[middle] - row) >> 31;
            low += (middle + 1 - low) & isBefore;
            high = middle + ((high - middle) & isBefore);
        }

        return low;
    }
}
