using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Shapes;

/// <summary>Weighted local points, struct-of-arrays, padded for whole vectors.</summary>
internal readonly unsafe struct WeightedList(int capacity, Arena arena)
{
    public Block<int> X { get; } = arena.Allocate<int>(capacity + Lanes.Padding);

    public Block<int> Y { get; } = arena.Allocate<int>(capacity + Lanes.Padding);

    public Block<int> Weights { get; } = arena.Allocate<int>(capacity + Lanes.Padding);

    /// <summary>
    /// Copies those of <paramref name="source"/>'s points in a range that one tile could hold together with
    /// <paramref name="anchor"/> to this list from <paramref name="count"/> on, as offsets from the anchor. Returns
    /// their weight.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Gather<TShape>(
        in WeightedList source, int start, int length, Local anchor, in LocalTile tile, ref int count)
        where TShape : struct, IShape
    {
        int* x = source.X.Range(start, length + Lanes.Padding);
        int* y = source.Y.Start + start;
        int* weights = source.Weights.Start + start;
        int* toX = X.Range(count, length + Lanes.Padding), toY = Y.Start + count, toWeights = Weights.Start + count;
        Vector<int> width = new(tile.Width), height = new(tile.Height), total = Vector<int>.Zero;
        nint taken = 0;
        for (int i = 0; i < length; i += Lanes.Count)
        {
            Vector<int> dx = Vector.Load(x + i) - new Vector<int>(anchor.X);
            Vector<int> dy = Vector.Load(y + i) - new Vector<int>(anchor.Y);
            Vector<int> weight = Vector.Load(weights + i);
            Vector<uint> near = Lanes.First(length - i) & TShape.Contains(
                Vector.AsVectorUInt32(dx + width), Vector.AsVectorUInt32(dy + height),
                Vector.AsVectorUInt32(width + width), Vector.AsVectorUInt32(height + height));
            uint chosen = Lanes.Bits(near);
            Lanes.Pack(dx, chosen, toX + taken);
            Lanes.Pack(dy, chosen, toY + taken);
            Lanes.Pack(weight, chosen, toWeights + taken);
            total += weight & Vector.AsVectorInt32(near);
            taken += BitOperations.PopCount(chosen);
        }

        count += (int)taken;
        return Vector.Sum(total);
    }
}
