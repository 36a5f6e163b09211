using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>
/// Demand points that include the convex hull of some region's uncovered demand, as offsets that are exact in a float.
/// Their order follows the input's, so whatever is computed from them must not depend on it.
/// </summary>
internal unsafe struct Outline(Arena arena)
{
    public const int Capacity = 2048;

    public Block<float> X { get; } = arena.Allocate<float>(Capacity + (2 * Lanes.Padding));

    public Block<float> Y { get; } = arena.Allocate<float>(Capacity + (2 * Lanes.Padding));

    /// <summary>Room for a score, not negative, for each point.</summary>
    public Block<float> Scores { get; } = arena.Allocate<float>(Capacity + Lanes.Padding);

    public Spot Origin { get; private set; }

    public int Count { get; private set; }

    public readonly Spot this[int index] => new(Origin.X + (long)X[index], Origin.Y + (long)Y[index]);

    public void Begin(long x, long y)
    {
        Origin = new Spot(x, y);
        Count = 0;
    }

    /// <summary>The point with the highest score; of several, the first by x, then y.</summary>
    public readonly int Best()
    {
        Vector<uint> most = Vector<uint>.Zero;
        for (int i = 0; i < Count; i += Lanes.Count)
            most = Vector.Max(most, Vector.Load((uint*)Scores.Start + i) & Lanes.First(Count - i));
        most = new Vector<uint>(Lanes.MaxOfAll(most));
        int best = -1;
        for (int i = 0; i < Count; i += Lanes.Count)
        {
            Vector<uint> isMost = Vector.Equals(Vector.Load((uint*)Scores.Start + i), most);
            for (uint tied = Lanes.Bits(isMost & Lanes.First(Count - i)); tied != 0; tied &= tied - 1)
            {
                int index = i + BitOperations.TrailingZeroCount(tied);
                best = best < 0 || this[index].Precedes(this[best]) ? index : best;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Vector<float> x, Vector<float> y, uint chosen)
    {
        Lanes.Pack(Vector.AsVectorInt32(x), chosen, (int*)X.Start + Count);
        Lanes.Pack(Vector.AsVectorInt32(y), chosen, (int*)Y.Start + Count);
        Count = Math.Min(Count + BitOperations.PopCount(chosen), Capacity);
    }

    /// <summary>Fills the last vector with copies of a point. False if some points did not fit.</summary>
    public readonly bool End()
    {
        new Vector<float>(X[0]).Store(X.Range(Count, Lanes.Count));
        new Vector<float>(Y[0]).Store(Y.Range(Count, Lanes.Count));
        return Count < Capacity;
    }
}
