using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>
/// Finds the boxes that touch a window. It is a hashed grid, so its memory follows the boxes and not their extent.
/// </summary>
/// <remarks>
/// A cell is larger than any box, and a box is listed in the cell of its low corner. The lists are linked through two
/// arrays: the first box for each hash, and the next for each box.
/// </remarks>
internal readonly struct BoxIndex
{
    // With fewer lists, the cells of one window would share them.
    private const int FewestLists = 16;

    private readonly Block<Box> boxes;
    private readonly Block<int> heads, next;
    private readonly long widest, tallest;
    private readonly int shiftX, shiftY;

    /// <summary>Indexes boxes that are at most <paramref name="widest"/> by <paramref name="tallest"/>.</summary>
    public BoxIndex(Block<Box> boxes, long widest, long tallest, Arena arena)
    {
        this.boxes = boxes;
        this.widest = widest;
        this.tallest = tallest;
        (shiftX, shiftY) = (BitOperations.Log2((ulong)widest) + 1, BitOperations.Log2((ulong)tallest) + 1);
        heads = arena.AllocateFilled(BitOperations.RoundUpToPowerOf2((uint)Math.Max(boxes.Length, FewestLists)), -1);
        next = arena.Allocate<int>(boxes.Length);
        for (int i = 0; i < boxes.Length; i++)
        {
            ref int head = ref HeadOf(boxes[i].X0 >> shiftX, boxes[i].Y0 >> shiftY);
            next[i] = head;
            head = i;
        }
    }

    public Block<Box> Boxes => boxes;

    public ref Box this[int index] => ref boxes[index];

    /// <summary>The indices of the boxes that touch a window a few boxes across, each once.</summary>
    [System.Diagnostics.CodeAnalysis.UnscopedRef]
    public Enumerator Touching(Box window) => new(in this, window);

    // Cells of one column stay next to each other, which keeps a sweep in the cache.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int HeadOf(long column, long row) =>
        ref heads[(int)(((column * 0x61C8864680B583EB) >> 36) + row) & (heads.Length - 1)];

    internal ref struct Enumerator
    {
        private readonly ref readonly BoxIndex index;
        private readonly Box window;
        private readonly long firstRow, lastRow, lastColumn;
        private long column, row;
        private int pending;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Enumerator(ref readonly BoxIndex index, Box window)
        {
            this.index = ref index;
            this.window = window;
            column = (window.X0 - index.widest) >> index.shiftX;
            lastColumn = window.X1 >> index.shiftX;
            (firstRow, lastRow) = ((window.Y0 - index.tallest) >> index.shiftY, window.Y1 >> index.shiftY);
            row = firstRow - 1;
            pending = -1;
        }

        public int Current { get; private set; }

        public readonly Enumerator GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (true)
            {
                while (pending >= 0)
                {
                    Current = pending;
                    pending = index.next[pending];
                    ref Box box = ref index.boxes[Current];
                    if (box.Touches(window) & (box.X0 >> index.shiftX == column) & (box.Y0 >> index.shiftY == row))
                        return true;
                }

                row++;
                if (row > lastRow)
                {
                    row = firstRow;
                    column++;
                    if (column > lastColumn)
                        return false;
                }

                pending = index.HeadOf(column, row);
            }
        }
    }
}
