using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// The bits of the latest small round tiles. They depend only on where a tile lies within a cell, and the paper's
/// heuristics use few such places; the others ask about one tile several times.
/// </summary>
internal readonly unsafe struct StencilCache(float cellReach, Arena arena)
{
    private const int SlotBits = 4, Slots = 1 << SlotBits;

    private readonly Block<Key> keys = arena.AllocateFilled(Slots, new Key(0, 0, Size: -1));
    private readonly Block<uint> words = arena.Allocate<uint>(Slots * BitStencil.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(in Box around) => around.Width < Band.Width * Cell.Size;

    /// <summary>The stencil of a tile for its cells, valid until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BitStencil Of<TShape>(in Box around, CellRange cells)
        where TShape : struct, IShape
    {
        int x = (int)(around.X0 - ((long)cells.X0 << Cell.Shift)), y = (int)(around.Y0 - ((long)cells.Y0 << Cell.Shift));
        int size = (int)around.Width;
        uint slot = (((uint)x * 0x9E3779B1) + ((uint)y * 0x85EBCA6B)) >> (32 - SlotBits);
        Key* key = keys.Start + slot;
        uint* bits = words.Start + (slot * BitStencil.Length);
        if (((key->X ^ x) | (key->Y ^ y) | (key->Size ^ size)) != 0)
        {
            *key = new Key(x, y, size);
            Draw<TShape>(x, y, size, bits);
        }

        return new BitStencil(bits);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Draw<TShape>(long x, long y, long size, uint* bits)
        where TShape : struct, IShape
    {
        var spans = new RowSpans(new Box(x, y, x + size, y + size), 0, cellReach);
        for (nint row = 0, last = (nint)((y + size) >> Cell.Shift); row <= last; row += Lanes.Count)
        {
            (Vector<int> first, Vector<int> end) = spans.Next<TShape>();
            (Vector<uint> low, Vector<uint> high) = SpanStencil.Between(first, end);
            low.Store(bits + row);
            high.Store(bits + Band.Width + row);
        }
    }

    /// <summary>A tile's box, from the first of its cells that lies on the raster.</summary>
    private readonly record struct Key(int X, int Y, int Size);
}
