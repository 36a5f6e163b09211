using System.Runtime.InteropServices;

namespace FastTiling.Verification;

/// <summary>Lists for each tile the points or objects that it holds and that no done tile does.</summary>
internal sealed class ItemLedger : GainLedger
{
    private readonly TileShape shape;
    private readonly GrownTile grown;
    private readonly TilingOptions options;
    private readonly Dictionary<Position, int> numbers = [];
    private readonly List<int>?[] held;
    private readonly bool[] isCovered;

    /// <summary>Each tile's part of the oversized objects.</summary>
    private readonly double[] shares;

    public ItemLedger(in Specimen items, TileShape tile, ReadOnlySpan<Position> tiles, in TilingOptions given)
    {
        shape = tile;
        options = new TilingOptions { Calibration = given.Calibration, Margin = given.Margin, Done = given.Done };
        grown = GrownTile.Of(options.InsideMargin(tile));
        held = new List<int>?[tiles.Length];
        shares = new double[tiles.Length];
        isCovered = new bool[items.ItemCount];
        foreach (Position centre in options.Done.Span)
            numbers[centre] = -1;
        for (int i = 0; i < tiles.Length; i++)
            numbers.TryAdd(tiles[i], i);

        var index = new TileBuckets(grown, [.. numbers.Keys]);
        List<Position> corners = [];
        for (int item = 0; item < isCovered.Length; item++)
            Enter(items, item, index, corners);
    }

    public override double GainOf(in Specimen specimen, int tile)
    {
        double gain = shares[tile];
        foreach (int item in CollectionsMarshal.AsSpan(held[tile]))
            gain += isCovered[item] ? 0 : WorthOf(specimen, item);
        return gain;
    }

    public override void Take(int tile)
    {
        foreach (int item in CollectionsMarshal.AsSpan(held[tile]))
            isCovered[item] = true;
    }

    private static double WorthOf(in Specimen items, int item) => items.Weights.IsEmpty ? 1 : items.Weights[item];

    private static int StartOf(ReadOnlySpan<int> ends, int index) => index == 0 ? 0 : ends[index - 1];

    /// <summary>One object as a specimen of its own.</summary>
    private static Specimen Alone(in Specimen items, int item)
    {
        Range one = item..(item + 1);
        if (items.Kind == Specimen.Form.Boxes)
            return Specimen.FromBoxes(items.X[one], items.Y[one], items.Right[one], items.Bottom[one]);
        if (items.Kind == Specimen.Form.Discs)
            return Specimen.FromDiscs(items.X[one], items.Y[one], items.Radii[one]);

        int firstPolygon = StartOf(items.ObjectEnds, item);
        int firstRing = StartOf(items.PolygonEnds, firstPolygon);
        int[] polygons = items.PolygonEnds[firstPolygon..items.ObjectEnds[item]].ToArray();
        int[] rings = items.RingEnds[firstRing..polygons[^1]].ToArray();
        Range vertices = VerticesOf(items, item);
        return Specimen.FromOutlines(
            items.X[vertices],
            items.Y[vertices],
            Array.ConvertAll(rings, end => end - vertices.Start.Value),
            Array.ConvertAll(polygons, end => end - firstRing),
            new[] { polygons.Length });
    }

    private static Range VerticesOf(in Specimen items, int item) => new(
        StartOf(items.RingEnds, StartOf(items.PolygonEnds, StartOf(items.ObjectEnds, item))),
        items.RingEnds[items.PolygonEnds[items.ObjectEnds[item] - 1] - 1]);

    private static void ListCorners(in Specimen items, int item, List<Position> corners)
    {
        corners.Clear();
        if (items.Kind == Specimen.Form.Outlines)
        {
            Range vertices = VerticesOf(items, item);
            for (int i = vertices.Start.Value; i < vertices.End.Value; i++)
                corners.Add(new Position(items.X[i], items.Y[i]));
            return;
        }

        corners.Add(items.Kind == Specimen.Form.IntegerPoints
            ? new Position(items.IntegerX[item], items.IntegerY[item])
            : new Position(items.X[item], items.Y[item]));
        if (items.Kind != Specimen.Form.Boxes)
            return;
        corners.Add(new Position(items.Right[item], items.Y[item]));
        corners.Add(new Position(items.Right[item], items.Bottom[item]));
        corners.Add(new Position(items.X[item], items.Bottom[item]));
    }

    private void Enter(in Specimen items, int item, TileBuckets index, List<Position> scratch)
    {
        ListCorners(items, item, scratch);
        Span<Position> corners = CollectionsMarshal.AsSpan(scratch);
        foreach (ref Position corner in corners)
            corner = options.Calibration.ToStage(corner);
        Position radii = items.Kind == Specimen.Form.Discs ? RadiiOnStage(items.Radii[item]) : default;

        bool isHeld = false;
        foreach (Position centre in index.TilesIn(index.BucketOf(corners[0])))
        {
            if (!Holds(centre, corners, radii))
                continue;

            isHeld = true;
            int tile = numbers[centre];
            if (tile < 0)
            {
                isCovered[item] = true;
                continue;
            }

            // Two cells of one tile may share a bucket.
            held[tile] ??= [];
            if (held[tile] is { } list && (list.Count == 0 || list[^1] != item))
                list.Add(item);
        }

        if (!isHeld && items.IsObjects)
            ShareIfCoveredAsArea(items, item, Envelope.Around(corners).Grown(radii));
    }

    private bool Holds(Position centre, ReadOnlySpan<Position> corners, Position radii)
    {
        foreach (Position corner in corners)
        {
            double x = Math.Abs(corner.X - centre.X);
            double y = Math.Abs(corner.Y - centre.Y);
            bool isInside = shape.IsCircle
                ? Math.Sqrt((x * x) + (y * y)) + radii.X <= grown.ReachX
                : x + radii.X <= grown.ReachX && y + radii.Y <= grown.ReachY;
            if (!isInside)
                return false;
        }

        return true;
    }

    /// <summary>Half the box of a disc's ellipse or, for a circular tile, of the circle around that.</summary>
    private Position RadiiOnStage(double radius)
    {
        Calibration map = options.Calibration;
        if (!shape.IsCircle)
            return new Position(radius * double.Hypot(map.XX, map.XY), radius * double.Hypot(map.YX, map.YY));

        double stretch = double.Hypot(map.XX + map.YY, map.XY - map.YX)
            + double.Hypot(map.XX - map.YY, map.XY + map.YX);
        return new Position(radius * stretch / 2, radius * stretch / 2);
    }

    private void ShareIfCoveredAsArea(in Specimen items, int item, Envelope box)
    {
        TileShape inside = options.InsideMargin(shape);
        bool surelyFits = shape.IsCircle
            ? double.Hypot(box.Width, box.Height) < inside.Width
            : box.Width < inside.Width && box.Height < inside.Height;
        if (surelyFits)
            return;

        Position[] near = [.. numbers.Keys.Where(centre => numbers[centre] >= 0 && grown.MayOverlap(centre, box))];
        Specimen alone = Alone(items, item);
        if (!CoverageVerifier.Verify(alone, shape, near, options).IsCovered
            || CoverageVerifier.Verify(alone, shape, [], options).IsCovered)
        {
            return;
        }

        foreach (Position centre in near)
            shares[numbers[centre]] += WorthOf(items, item) / near.Length;
    }
}
