using System.Numerics;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Bounds;

/// <summary>
/// Which points lie under which placements, as a sparse 0-1 matrix. Sixteen neighbouring rows share one list of
/// columns, each with a bit for every row, so a product needs no gathers and adds in the same order at every vector
/// width.
/// </summary>
internal readonly unsafe struct Incidence
{
    private const int BlockRows = 16;

    /// <summary>A product looks at the stop signal once in so many blocks, some tens of microseconds' work.</summary>
    private const int BlocksPerLook = 64;

    private readonly Block<int> blockEnds;
    private readonly Block<(int Column, uint Rows)> entries;

    private Incidence(Block<int> blockEnds, Block<(int, uint)> entries)
    {
        this.blockEnds = blockEnds;
        this.entries = entries;
    }

    /// <summary>Builds the matrix of two sorted lists, one of points and one of tiles' corners.</summary>
    /// <returns>
    /// Null if it was stopped, or would not leave <paramref name="spare"/> bytes of a reservation.
    /// </returns>
    public static Incidence? Of<TShape>(
        in CellList rows, in CellList columns, bool rowsArePoints, in LocalTile tile, long spare, Arena arena,
        StopSignal stop)
        where TShape : struct, IShape
    {
        Block<int> blockEnds = arena.Allocate<int>((rows.Count + BlockRows - 1) / BlockRows);
        long most = 0;
        for (int block = 0; block < blockEnds.Length; block++)
        {
            if (stop.IsRaisedAt(block))
                return null;
            (Local low, Local high) = Reach(rows, block, rowsArePoints, tile);
            for ((int strip, int last) = columns.ColumnsOf(low.X, high.X); strip <= last; strip++)
            {
                (int start, int end) = columns.RunOf(strip, low.Y, high.Y);
                most += end - start;
            }
        }

        if (!arena.HasRoomFor((most * sizeof((int, uint))) + spare))
            return null;

        // A matrix that grew a little in each round would take a new chunk of the arena each time.
        long room = arena.KeepsToReservation ? most + 1 : (long)BitOperations.RoundUpToPowerOf2((ulong)most + 1);
        Block<(int, uint)> entries = arena.Allocate<(int, uint)>(room);
        Vector<uint> width = new((uint)tile.Width), height = new((uint)tile.Height);

        // Negates the offsets if the rows are the corners.
        Vector<uint> sign = new(rowsArePoints ? 0 : uint.MaxValue);
        int count = 0;
        for (int block = 0; block < blockEnds.Length; block++)
        {
            if (stop.IsRaisedAt(block))
                return null;
            (Local low, Local high) = Reach(rows, block, rowsArePoints, tile);
            uint* x = (uint*)rows.Points.X.Range(block * BlockRows, BlockRows);
            uint* y = (uint*)rows.Points.Y.Range(block * BlockRows, BlockRows);
            uint present = (1u << Math.Min(rows.Count - (block * BlockRows), BlockRows)) - 1;
            for ((int strip, int last) = columns.ColumnsOf(low.X, high.X); strip <= last; strip++)
            {
                for ((int column, int end) = columns.RunOf(strip, low.Y, high.Y); column < end; column++)
                {
                    Vector<uint> otherX = new((uint)columns.Points.X[column]);
                    Vector<uint> otherY = new((uint)columns.Points.Y[column]);
                    uint bits = 0;
                    for (int i = 0; i < BlockRows; i += Lanes.Count)
                    {
                        Vector<uint> dx = ((Vector.Load(x + i) - otherX) ^ sign) - sign;
                        Vector<uint> dy = ((Vector.Load(y + i) - otherY) ^ sign) - sign;
                        bits |= Lanes.Bits(TShape.Contains(dx, dy, width, height)) << i;
                    }

                    entries[count] = (column, bits & present);
                    count += (bits & present) != 0 ? 1 : 0;
                }
            }

            blockEnds[block] = count;
        }

        return new Incidence(blockEnds, entries);
    }

    /// <summary>Writes each row's sum of <paramref name="values"/>, and zeros up to a multiple of sixteen.</summary>
    /// <remarks>If it is stopped, it leaves some sums as they were.</remarks>
    public void Multiply(Block<float> values, Block<float> sums, StopSignal stop)
    {
        (int Column, uint Rows)* next = entries.Start;
        float* inputs = values.Start;
        for (int block = 0; block < blockEnds.Length; block++)
        {
            if (block % BlocksPerLook == BlocksPerLook - 1 && stop.IsRaised)
                return;
            (int Column, uint Rows)* end = entries.Start + blockEnds[block];
            float* output = sums.Range(block * BlockRows, BlockRows);
            for (int i = 0; i < BlockRows; i += 2 * Lanes.Count)
            {
                // Two vectors at a time: their additions overlap. At 512 bits the second is idle.
                Vector<uint> lowBits = Lanes.BitsFrom(Vector<int>.Indices + new Vector<int>(i))
                    ^ Lanes.BitsFrom(Vector<int>.Indices + new Vector<int>(i + 1));
                Vector<uint> highBits = lowBits << Lanes.Count;
                Vector<float> low = Vector<float>.Zero, high = Vector<float>.Zero;
                for ((int Column, uint Rows)* entry = next; entry < end; entry++)
                {
                    Vector<float> value = new(inputs[entry->Column]);
                    Vector<uint> bits = new(entry->Rows);
                    low += value & Vector.AsVectorSingle(Vector.Equals(bits & lowBits, lowBits));
                    high += value & Vector.AsVectorSingle(Vector.Equals(bits & highBits, highBits));
                }

                low.Store(output + i);
                if (Lanes.Count < BlockRows)
                    high.Store(output + i + Lanes.Count);
            }

            next = end;
        }
    }

    /// <summary>The box in which the columns that meet a block of rows lie.</summary>
    private static (Local Low, Local High) Reach(in CellList rows, int block, bool rowsArePoints, in LocalTile tile)
    {
        Box box = Box.Empty;
        for (int i = block * BlockRows; i < Math.Min((block + 1) * BlockRows, rows.Count); i++)
            box = box.Union(Box.At(new Spot(rows[i].X, rows[i].Y)));

        Local low = new((int)box.X0, (int)box.Y0), high = new((int)box.X1, (int)box.Y1);
        return rowsArePoints
            ? (new Local(low.X - tile.Width, low.Y - tile.Height), high)
            : (low, new Local(high.X + tile.Width, high.Y + tile.Height));
    }
}
