using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>
/// Finds the heaviest placement of a tile that has an anchor point on its border. Such a placement can slide until
/// a second point is on the border too, so each point gives a few candidates. The shape weighs a vector of them at a
/// time, and each lane keeps its best. A scrambled, distinct tag for each candidate breaks ties alike at every width.
/// </summary>
internal unsafe struct PlacementContest
{
    private const uint GoldenRatio = 0x9E3779B1;

    /// <summary>A shape has at most 1 &lt;&lt; this many candidates for each point.</summary>
    private const int VariantBits = 2;

    private Vector<int> weights, tags, cornersX, cornersY;
    private Vector<uint> validLanes, firstTags;

    /// <summary>The tile's corner as an offset from the anchor, and the weight under it.</summary>
    /// <param name="points">Offsets from the anchor, which is among them.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="tile">The tile.</param>
    /// <param name="salt">Random bits that break ties.</param>
    public static (Local Corner, int Weight) Heaviest<TShape>(
        in WeightedList points, int count, in LocalTile tile, uint salt)
        where TShape : struct, IShape
    {
        Vector<int>.Zero.Store(points.X.Range(count, Lanes.Padding));
        Vector<int>.Zero.Store(points.Y.Start + count);
        PlacementContest contest = default;
        for (int i = 0; i < count; i += Lanes.Count)
        {
            // Lanes past the end would make ties depend on the vector width.
            contest.validLanes = Lanes.First(count - i);
            contest.firstTags =
                ((Vector<uint>.Indices + new Vector<uint>((uint)i)) << VariantBits) + new Vector<uint>(salt);
            TShape.Weigh(ref contest, points, count, i, tile);
        }

        return contest.Winner();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Enter(Vector<int> weight, Vector<int> cornerX, Vector<int> cornerY, uint variant)
    {
        Vector<uint> scrambled = (firstTags + new Vector<uint>(variant)) * GoldenRatio;
        Vector<int> tag = Vector.AsVectorInt32(scrambled & new Vector<uint>(int.MaxValue));
        Vector<int> winsTie = Vector.Equals(weight, weights) & Vector.GreaterThan(tag, tags);
        Vector<int> wins = (Vector.GreaterThan(weight, weights) | winsTie) & Vector.AsVectorInt32(validLanes);
        weights = Vector.ConditionalSelect(wins, weight, weights);
        tags = Vector.ConditionalSelect(wins, tag, tags);
        cornersX = Vector.ConditionalSelect(wins, cornerX, cornersX);
        cornersY = Vector.ConditionalSelect(wins, cornerY, cornersY);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly (Local Corner, int Weight) Winner()
    {
        int weight = (int)Lanes.MaxOfAll(Vector.AsVectorUInt32(weights));
        Vector<uint> keys =
            Vector.AsVectorUInt32((tags + Vector<int>.One) & Vector.Equals(weights, new Vector<int>(weight)));
        Vector<uint> lane = Vector.Equals(keys, new Vector<uint>(Lanes.MaxOfAll(keys)));
        int x = (int)Lanes.OrOfAll(Vector.AsVectorUInt32(cornersX) & lane);
        int y = (int)Lanes.OrOfAll(Vector.AsVectorUInt32(cornersY) & lane);
        return (new Local(x, y), weight);
    }
}
