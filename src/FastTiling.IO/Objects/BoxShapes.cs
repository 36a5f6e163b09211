namespace FastTiling.IO.Objects;

/// <summary>Upright boxes, by their edges.</summary>
internal sealed class BoxShapes(double[] left, double[] top, double[] right, double[] bottom) : IObjectShapes
{
    public int Count => left.Length;

    public Specimen AsSpecimen() => Specimen.FromBoxes(left, top, right, bottom);

    public Position Middle(int index) =>
        new((left[index] / 2) + (right[index] / 2), (top[index] / 2) + (bottom[index] / 2));

    public IObjectShapes Only(int[] indices) =>
        new BoxShapes(left.At(indices), top.At(indices), right.At(indices), bottom.At(indices));

    public PolygonSet ToPolygons() => Rings.OfEqualLength(
        Count, 4, (i, corner) => new Position(corner is 0 or 3 ? left[i] : right[i], corner < 2 ? top[i] : bottom[i]));
}
