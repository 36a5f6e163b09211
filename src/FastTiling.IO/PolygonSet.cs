namespace FastTiling.IO;

/// <summary>Regions to cover, laid out as for <see cref="Specimen.FromPolygons"/>.</summary>
public sealed class PolygonSet : SpecimenData
{
    internal PolygonSet(
        ReadOnlyMemory<double> x,
        ReadOnlyMemory<double> y,
        ReadOnlyMemory<int> ringEnds,
        ReadOnlyMemory<int> polygonEnds)
    {
        X = x;
        Y = y;
        RingEnds = ringEnds;
        PolygonEnds = polygonEnds;
    }

    internal PolygonSet(RestrictedSpecimen kept)
        : this(kept.X, kept.Y, kept.RingEnds, kept.PolygonEnds)
    {
    }

    /// <summary>The vertices' horizontal coordinates, ring after ring.</summary>
    public ReadOnlyMemory<double> X { get; private set; }

    /// <summary>Their vertical coordinates.</summary>
    public ReadOnlyMemory<double> Y { get; private set; }

    /// <summary>For each ring, the index after its last vertex.</summary>
    public ReadOnlyMemory<int> RingEnds { get; private set; }

    /// <summary>For each polygon, the index after its last ring.</summary>
    public ReadOnlyMemory<int> PolygonEnds { get; private set; }

    /// <inheritdoc/>
    public override Specimen AsSpecimen() => Specimen.FromPolygons(X.Span, Y.Span, RingEnds.Span, PolygonEnds.Span);

    /// <summary>Takes the polygons of another set in place of its own.</summary>
    internal void Hold(PolygonSet kept)
    {
        X = kept.X;
        Y = kept.Y;
        RingEnds = kept.RingEnds;
        PolygonEnds = kept.PolygonEnds;
    }

    private protected override void Hold(RestrictedSpecimen kept) => Hold(new PolygonSet(kept));
}
