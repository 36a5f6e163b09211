namespace FastTiling.Verification;

/// <summary>The union of polygons as trapezoids on the stage, less its origin, which only costs precision.</summary>
/// <remarks>The trapezoids form a tree: the middle one of a range is its root, and knows the range's box.</remarks>
internal sealed class PolygonArea
{
    // The allowance for rounding, as a share of the tile's reach and, far out, of the coordinates.
    private const double ReachShare = 1e-9;
    private const double CoordinateShare = 1e-14;

    private readonly ConvexHole[] pieces;
    private readonly Envelope[] boxes;

    public PolygonArea(in Specimen polygons, in TilingOptions options, GrownTile middles)
    {
        Calibration linear = options.Calibration.WithoutOrigin();
        List<ConvexHole> all = [];
        for (int polygon = 0; polygon < polygons.PolygonEnds.Length; polygon++)
            Trapezoids.Of(PolygonEdge.AllOf(polygons, polygon, linear), corners => all.Add(new ConvexHole(corners)));
        pieces = [.. all];
        boxes = new Envelope[pieces.Length];
        Arrange(0, pieces.Length, new double[pieces.Length]);
        Box = pieces.Length > 0 ? boxes[pieces.Length / 2] : default;

        double farthest = Math.Max(Math.Max(-Box.Left, Box.Right), Math.Max(-Box.Top, Box.Bottom));
        double allowance = Math.Max(ReachShare * Math.Min(middles.ReachX, middles.ReachY), CoordinateShare * farthest);
        Fit = new PatchFit(options.OverlapX, options.OverlapY, allowance);
    }

    public Envelope Box { get; }

    public PatchFit Fit { get; }

    /// <summary>Whether the patch around this middle lies whole in the polygons.</summary>
    public bool HoldsPatch(Position middle) => !GapsIn(Envelope.Around([middle]).Grown(Fit.Half)).Any();

    /// <summary>The convex parts of a box that are not specimen.</summary>
    public IEnumerable<Position[]> GapsIn(Envelope box)
    {
        List<ConvexHole> near = Near(box, int.MaxValue);
        near.Sort((one, other) => one.Box.Top.CompareTo(other.Box.Top));
        return ConvexHole.Leave(box.Corners(), near, Fit.Sliver);
    }

    /// <summary>The trapezoids whose boxes overlap this one, up to a number of them.</summary>
    public List<ConvexHole> Near(Envelope box, int most)
    {
        List<ConvexHole> found = [];
        void Collect(int from, int to)
        {
            int root = from + ((to - from) / 2);
            if (from == to || found.Count == most || !boxes[root].Overlaps(box))
                return;
            if (pieces[root].Box.Overlaps(box))
                found.Add(pieces[root]);
            Collect(from, root);
            Collect(root + 1, to);
        }

        Collect(0, pieces.Length);
        return found;
    }

    private void Arrange(int from, int to, double[] keys)
    {
        if (from == to)
            return;

        Envelope box = pieces[from].Box;
        Envelope middles = Envelope.Around([box.Middle]);
        for (int i = from + 1; i < to; i++)
        {
            box = box.With(pieces[i].Box);
            middles = middles.With(Envelope.Around([pieces[i].Box.Middle]));
        }

        for (int i = from; i < to; i++)
            keys[i] = middles.Width > middles.Height ? pieces[i].Box.Middle.X : pieces[i].Box.Middle.Y;
        Array.Sort(keys, pieces, from, to - from);
        int root = from + ((to - from) / 2);
        boxes[root] = box;
        Arrange(from, root, keys);
        Arrange(root + 1, to, keys);
    }
}
