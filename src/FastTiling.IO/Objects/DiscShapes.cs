namespace FastTiling.IO.Objects;

/// <summary>Discs, by their centres and radii.</summary>
internal sealed class DiscShapes(double[] x, double[] y, double[] radii) : IObjectShapes
{
    /// <summary>A plot has room for no more vertices than this, so many discs get fewer sides each.</summary>
    private const int DrawnVertices = 1 << 20;

    private const int FewestSides = 4, MostSides = 64;

    public int Count => x.Length;

    public Specimen AsSpecimen() => Specimen.FromDiscs(x, y, radii);

    public Position Middle(int index) => new(x[index], y[index]);

    public IObjectShapes Only(int[] indices) => new DiscShapes(x.At(indices), y.At(indices), radii.At(indices));

    public PolygonSet ToPolygons()
    {
        int sides = Math.Clamp(DrawnVertices / Math.Max(Count, 1), FewestSides, MostSides);
        return Rings.OfEqualLength(Count, sides, (i, corner) =>
        {
            (double sin, double cos) = double.SinCosPi(2.0 * corner / sides);
            return new Position(x[i] + (radii[i] * cos), y[i] + (radii[i] * sin));
        });
    }
}
