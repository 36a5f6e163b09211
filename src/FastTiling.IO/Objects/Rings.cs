namespace FastTiling.IO.Objects;

/// <summary>Makes polygons of one ring each.</summary>
internal static class Rings
{
    public static PolygonSet OfEqualLength(int count, int sides, Func<int, int, Position> cornerOf)
    {
        double[] x = new double[checked(count * sides)], y = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            (x[i], y[i]) = cornerOf(i / sides, i % sides);
        int[] ordinals = [.. Enumerable.Range(1, count)];
        return new PolygonSet(x, y, Array.ConvertAll(ordinals, ordinal => ordinal * sides), ordinals);
    }
}
