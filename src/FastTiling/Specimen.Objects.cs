namespace FastTiling;

// Objects, which must each lie whole in one tile, and what points and objects are worth.
public readonly ref partial struct Specimen
{
    internal bool IsObjects => Kind is Form.Boxes or Form.Discs or Form.Outlines;

    internal bool IsPoints => Kind is Form.Points or Form.IntegerPoints;

    /// <summary>The number of points or objects.</summary>
    internal int ItemCount => Kind == Form.Outlines ? ObjectEnds.Length : Math.Max(X.Length, IntegerX.Length);

    /// <summary>
    /// Objects that are boxes, upright in the input. Each must lie whole in one tile, inside its margin. One that is
    /// too large for that is covered as an area, to which alone the overlap applies.
    /// </summary>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public static Specimen FromBoxes(
        ReadOnlySpan<double> left, ReadOnlySpan<double> top, ReadOnlySpan<double> right, ReadOnlySpan<double> bottom)
    {
        RequireSameLength(left.Length, top.Length, nameof(top));
        RequireOneEach(left.Length, right.Length, nameof(right));
        RequireOneEach(left.Length, bottom.Length, nameof(bottom));
        return new Specimen { Kind = Form.Boxes, X = left, Y = top, Right = right, Bottom = bottom };
    }

    /// <summary>Objects that are discs, as for <see cref="FromBoxes"/>.</summary>
    /// <remarks>
    /// If a calibration makes an ellipse of a disc, a circular tile must hold the circle around that.
    /// </remarks>
    /// <exception cref="ArgumentException">The spans differ in length.</exception>
    public static Specimen FromDiscs(ReadOnlySpan<double> x, ReadOnlySpan<double> y, ReadOnlySpan<double> radii)
    {
        RequireSameLength(x.Length, y.Length, nameof(y));
        RequireOneEach(x.Length, radii.Length, nameof(radii));
        return new Specimen { Kind = Form.Discs, X = x, Y = y, Radii = radii };
    }

    /// <summary>Objects of one or more polygons each, as for <see cref="FromBoxes"/>.</summary>
    /// <param name="x">As for <see cref="FromPolygons"/>.</param>
    /// <param name="y">The same.</param>
    /// <param name="ringEnds">The same.</param>
    /// <param name="polygonEnds">The same.</param>
    /// <param name="objectEnds">For each object, the index after its last polygon.</param>
    /// <exception cref="ArgumentException">
    /// The spans differ in length, or the ends do not rise to the number of their parts.
    /// </exception>
    public static Specimen FromOutlines(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        ReadOnlySpan<int> ringEnds,
        ReadOnlySpan<int> polygonEnds,
        ReadOnlySpan<int> objectEnds)
    {
        Specimen polygons = FromPolygons(x, y, ringEnds, polygonEnds);
        RequireEnds(objectEnds, polygonEnds.Length, "object", "polygons", nameof(objectEnds));
        return polygons with { Kind = Form.Outlines, ObjectEnds = objectEnds };
    }

    /// <summary>These points or objects, each with what it is worth when not all can be covered.</summary>
    /// <exception cref="ArgumentException">
    /// This is a mask or polygons, or a weight is missing, negative or not finite.
    /// </exception>
    public Specimen Weighted(ReadOnlySpan<double> weights)
    {
        if (!IsPoints && !IsObjects)
            throw new ArgumentException("Only points and objects can have weights.");
        RequireOneEach(ItemCount, weights.Length, nameof(weights));
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            total += weights[i];
            if (!(weights[i] >= 0 && double.IsFinite(total)))
            {
                throw new ArgumentException(
                    FormattableString.Invariant(
                        $"Weight {i} is {weights[i]}; none may be negative, and their sum must be finite."),
                    nameof(weights));
            }
        }

        return this with { Weights = weights };
    }

    /// <summary>
    /// Refuses an object with a coordinate that is not finite, a negative radius or sides in the wrong order.
    /// </summary>
    internal void ValidateObjects()
    {
        for (int i = 0; i < X.Length; i++)
        {
            bool isSound = double.IsFinite(X[i]) && double.IsFinite(Y[i]) && Kind switch
            {
                Form.Boxes =>
                    Right[i] >= X[i] && Bottom[i] >= Y[i] && double.IsFinite(Right[i]) && double.IsFinite(Bottom[i]),
                Form.Discs => Radii[i] >= 0 && double.IsFinite(Radii[i]),
                _ => true,
            };
            if (!isSound)
                throw new ArgumentException(FormattableString.Invariant(Fault(i)));
        }
    }

    private static void RequireOneEach(int items, int count, string name)
    {
        if (items != count)
            throw new ArgumentException($"There are {items} points or objects but {count} values of {name}.", name);
    }

    private FormattableString Fault(int i) => Kind switch
    {
        Form.Boxes =>
            $"Box {i} runs from ({X[i]}, {Y[i]}) to ({Right[i]}, {Bottom[i]}); it must be finite and run upward.",
        Form.Discs =>
            $"Disc {i} at ({X[i]}, {Y[i]}) has the radius {Radii[i]}; all must be finite, and the radius not negative.",
        _ => (FormattableString)$"Vertex {i} is at ({X[i]}, {Y[i]}); its coordinates must be finite.",
    };
}
