using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>
/// Finds the heaviest placement of a tile that has an anchor point on its border. Such a placement can slide until
/// a second point is on the border too, so each point gives a few candidates; a vector of them is weighed at a time.
/// </summary>
internal static unsafe class Placements
{
    /// <summary>The tile's corner as an offset from the anchor, and the weight under it.</summary>
    /// <param name="points">Offsets from the anchor, which is among them.</param>
    /// <param name="count">How many there are.</param>
    /// <param name="tile">The tile.</param>
    /// <param name="salt">Random bits that break ties.</param>
    public static (Local Corner, int Weight) Heaviest<TShape>(in WeightedList points, int count, in LocalTile tile, uint salt)
        where TShape : struct, IShape
    {
        int* x = points.X.Range(0, count + Lanes.Padding), y = points.Y.Start, weights = points.Weights.Start;
        Vector<int>.Zero.Store(x + count);
        Vector<int>.Zero.Store(y + count);
        Leader leader = default;
        for (int i = 0; i < count; i += Lanes.Count)
        {
            // Lanes past the end would make ties depend on the vector width.
            Vector<uint> valid = Lanes.First(count - i), tags = (Vector<uint>.Indices + new Vector<uint>((uint)i)) << 2;
            (Vector<int> qx, Vector<int> qy) = (Vector.Load(x + i), Vector.Load(y + i));
            if (TShape.IsCircle)
                WeighCircles(x, y, weights, count, qx, qy, tile, new Entry(valid, tags, salt), ref leader);
            else
                WeighRectangles(x, y, weights, count, qx, qy, tile, new Entry(valid, tags, salt), ref leader);
        }

        return leader.Winner();
    }

    /// <summary>
    /// The rectangle nearest to <paramref name="home"/> that holds the same points as the one at <paramref name="corner"/>.
    /// A short move uncovers least of the demand that is not watched.
    /// </summary>
    public static Local Nearest(in WeightedList points, int count, in LocalTile tile, Local corner, Local home)
    {
        Vector<uint> width = new((uint)tile.Width), height = new((uint)tile.Height), notMinX = default, notMinY = default, maxX = default, maxY = default;
        uint* x = (uint*)points.X.Range(0, count + Lanes.Padding), y = (uint*)points.Y.Start;
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Vector<uint> dx = Vector.Load(x + i) - new Vector<uint>((uint)corner.X), dy = Vector.Load(y + i) - new Vector<uint>((uint)corner.Y);
            Vector<uint> inside = Lanes.First(count - i) & RectangleShape.Contains(dx, dy, width, height);
            (notMinX, notMinY) = (Vector.Max(notMinX, Vector.AndNot(inside, dx)), Vector.Max(notMinY, Vector.AndNot(inside, dy)));
            (maxX, maxY) = (Vector.Max(maxX, inside & dx), Vector.Max(maxY, inside & dy));
        }

        var most = System.Runtime.Intrinsics.Vector128.AsInt32(Lanes.MaxOfEach(notMinX, notMinY, maxX, maxY));
        return new Local(Math.Clamp(home.X, corner.X + most[2] - tile.Width, corner.X + ~most[0]), Math.Clamp(home.Y, corner.Y + most[3] - tile.Height, corner.Y + ~most[1]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WeighRectangles(int* x, int* y, int* weights, int count, Vector<int> qx, Vector<int> qy, in LocalTile tile, Entry entry, ref Leader leader)
    {
        Vector<int> width = new(tile.Width), height = new(tile.Height);
        Vector<int> left = qx - (width & Vector.GreaterThan(qx, Vector<int>.Zero)), top = qy - (height & Vector.GreaterThan(qy, Vector<int>.Zero));
        Vector<int> rightOf = default, leftOf = default, below = default, above = default;
        for (nint k = 0; k < count; k++)
        {
            Vector<int> px = new(x[k]), py = new(y[k]), weight = new(weights[k]);
            Vector<int> inRows = weight & Within(py - top, height), inColumns = weight & Within(px - left, width);
            rightOf += Vector.AndNot(inRows, px >> 31);
            leftOf += Vector.AndNot(inRows, Vector.GreaterThan(px, Vector<int>.Zero));
            below += Vector.AndNot(inColumns, py >> 31);
            above += Vector.AndNot(inColumns, Vector.GreaterThan(py, Vector<int>.Zero));
        }

        leader.Consider(rightOf, Vector<int>.Zero, top, entry, 0);
        leader.Consider(leftOf, -width, top, entry, 1);
        leader.Consider(below, left, Vector<int>.Zero, entry, 2);
        leader.Consider(above, left, -height, entry, 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WeighCircles(int* x, int* y, int* weights, int count, Vector<int> qx, Vector<int> qy, in LocalTile tile, Entry entry, ref Leader leader)
    {
        // The centres lie on the bisector. For the anchor itself both come out on the anchor.
        Vector<float> fx = Vector.ConvertToSingle(qx), fy = Vector.ConvertToSingle(qy), squared = Vector.MaxNative((fx * fx) + (fy * fy), Vector<float>.One);
        Vector<float> aside = Vector.SquareRoot(
            Vector.MaxNative((new Vector<float>(tile.AimRadius * tile.AimRadius) / squared) - new Vector<float>(0.25f), Vector<float>.Zero));
        Vector<float> ax = Vector.Round((fx * 0.5f) - (fy * aside)), ay = Vector.Round((fy * 0.5f) + (fx * aside)), bx = fx - ax, by = fy - ay;
        float radius = tile.Width / 2;
        Vector<float> reach = new(radius * radius);
        Vector<int> first = default, second = default;
        for (nint k = 0; k < count; k++)
        {
            Vector<float> px = Vector.ConvertToSingle(new Vector<int>(x[k])), py = Vector.ConvertToSingle(new Vector<int>(y[k]));
            Vector<int> weight = new(weights[k]);
            first += weight & Vector.LessThanOrEqual(((px - ax) * (px - ax)) + ((py - ay) * (py - ay)), reach);
            second += weight & Vector.LessThanOrEqual(((px - bx) * (px - bx)) + ((py - by) * (py - by)), reach);
        }

        Vector<int> toCorner = new(tile.Width / 2);
        leader.Consider(first, Vector.ConvertToInt32Native(ax) - toCorner, Vector.ConvertToInt32Native(ay) - toCorner, entry, 0);
        leader.Consider(second, Vector.ConvertToInt32Native(bx) - toCorner, Vector.ConvertToInt32Native(by) - toCorner, entry, 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Within(Vector<int> offset, Vector<int> size) =>
        Vector.AsVectorInt32(Lanes.AtMost(Vector.AsVectorUInt32(offset), Vector.AsVectorUInt32(size)));

    private readonly record struct Entry(Vector<uint> Valid, Vector<uint> Tags, uint Salt);

    /// <summary>Each lane's best candidate. A scrambled, distinct tag for each candidate breaks ties the same way at every width.</summary>
    private struct Leader
    {
        private Vector<int> weights, tags, x, y;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Consider(Vector<int> weight, Vector<int> cornerX, Vector<int> cornerY, Entry entry, uint variant)
        {
            Vector<int> tag = Vector.AsVectorInt32(((entry.Tags + new Vector<uint>(variant + entry.Salt)) * 0x9E3779B1) & new Vector<uint>(int.MaxValue));
            Vector<int> wins = (Vector.GreaterThan(weight, weights) | (Vector.Equals(weight, weights) & Vector.GreaterThan(tag, tags))) & Vector.AsVectorInt32(entry.Valid);
            weights = Vector.ConditionalSelect(wins, weight, weights);
            tags = Vector.ConditionalSelect(wins, tag, tags);
            x = Vector.ConditionalSelect(wins, cornerX, x);
            y = Vector.ConditionalSelect(wins, cornerY, y);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly (Local Corner, int Weight) Winner()
        {
            int weight = (int)Lanes.MaxOfAll(Vector.AsVectorUInt32(weights));
            Vector<uint> keys = Vector.AsVectorUInt32((tags + Vector<int>.One) & Vector.Equals(weights, new Vector<int>(weight)));
            Vector<int> lane = Vector.AsVectorInt32(Vector.Equals(keys, new Vector<uint>(Lanes.MaxOfAll(keys))));
            return (new Local((int)Lanes.OrOfAll(Vector.AsVectorUInt32(x & lane)), (int)Lanes.OrOfAll(Vector.AsVectorUInt32(y & lane))), weight);
        }
    }
}
