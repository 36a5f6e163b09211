namespace FastTiling.IO;

/// <summary>Points to cover.</summary>
public sealed class PointSet : SpecimenData
{
    internal PointSet(ReadOnlyMemory<double> x, ReadOnlyMemory<double> y) => (X, Y) = (x, y);

    /// <summary>The horizontal coordinates.</summary>
    public ReadOnlyMemory<double> X { get; private set; }

    /// <summary>The vertical coordinates, one for each of <see cref="X"/>.</summary>
    public ReadOnlyMemory<double> Y { get; private set; }

    /// <summary>
    /// Whether x is longitude and y latitude, in degrees. Such points must be projected before they are covered.
    /// </summary>
    public bool IsGeographic
    {
        get => IsInDegrees;
        internal init => IsInDegrees = value;
    }

    /// <inheritdoc/>
    public override Specimen AsSpecimen() => Items.Weigh(Specimen.FromPoints(X.Span, Y.Span));

    /// <summary>Which points a region kept. It keeps their order, and points in one place share their fate.</summary>
    internal int[] IndicesOf(RestrictedSpecimen kept)
    {
        int[] indices = new int[kept.X.Length];
        for (int i = 0, found = 0; found < indices.Length; i++)
        {
            if (X.Span[i] == kept.X.Span[found] && Y.Span[i] == kept.Y.Span[found])
                indices[found++] = i;
        }

        return indices;
    }

    private protected override void Hold(RestrictedSpecimen kept)
    {
        Items = Items.Only(IndicesOf(kept));
        X = kept.X;
        Y = kept.Y;
    }
}
