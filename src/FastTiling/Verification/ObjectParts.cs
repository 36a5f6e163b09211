namespace FastTiling.Verification;

/// <summary>Takes one object out of a specimen, in input coordinates.</summary>
internal static class ObjectParts
{
    // The polygon inside a disc then misses less than a ten-thousandth of its radius.
    private const int DiscSides = 256;

    public static Range VerticesOf(in Specimen outlines, int i) =>
        PartsOf(outlines.RingEnds, PartsOf(outlines.PolygonEnds, PartsOf(outlines.ObjectEnds, i..(i + 1))));

    /// <summary>The middle of the object's box.</summary>
    public static Position MiddleOf(in Specimen objects, int i)
    {
        if (objects.Kind == Specimen.Form.Discs)
            return new Position(objects.X[i], objects.Y[i]);
        if (objects.Kind == Specimen.Form.Boxes)
            return new Envelope(objects.X[i], objects.Y[i], objects.Right[i], objects.Bottom[i]).Middle;

        Range vertices = VerticesOf(objects, i);
        return new Position(Midway(objects.X[vertices]), Midway(objects.Y[vertices]));
    }

    /// <summary>The object as polygons; a disc as a polygon inside it.</summary>
    public static Specimen AreaOf(in Specimen objects, int i)
    {
        if (objects.Kind == Specimen.Form.Discs)
            return Inscribed(objects.X[i], objects.Y[i], objects.Radii[i]);
        if (objects.Kind == Specimen.Form.Boxes)
        {
            return OneRing(
                [objects.X[i], objects.Right[i], objects.Right[i], objects.X[i]],
                [objects.Y[i], objects.Y[i], objects.Bottom[i], objects.Bottom[i]]);
        }

        Range polygons = PartsOf(objects.ObjectEnds, i..(i + 1));
        Range rings = PartsOf(objects.PolygonEnds, polygons);
        Range vertices = PartsOf(objects.RingEnds, rings);
        return Specimen.FromPolygons(
            objects.X[vertices],
            objects.Y[vertices],
            CountedFrom(vertices.Start.Value, objects.RingEnds[rings]),
            CountedFrom(rings.Start.Value, objects.PolygonEnds[polygons]));
    }

    private static Range PartsOf(ReadOnlySpan<int> ends, Range wholes) =>
        (wholes.Start.Value == 0 ? 0 : ends[wholes.Start.Value - 1])..ends[wholes.End.Value - 1];

    private static int[] CountedFrom(int start, ReadOnlySpan<int> ends)
    {
        int[] counted = ends.ToArray();
        foreach (ref int end in counted.AsSpan())
            end -= start;
        return counted;
    }

    private static double Midway(ReadOnlySpan<double> values)
    {
        double least = values[0], most = least;
        foreach (double value in values)
        {
            least = Math.Min(least, value);
            most = Math.Max(most, value);
        }

        return (least + most) / 2;
    }

    private static Specimen Inscribed(double centreX, double centreY, double radius)
    {
        double[] x = new double[DiscSides], y = new double[DiscSides];
        for (int i = 0; i < DiscSides; i++)
        {
            (double sin, double cos) = double.SinCosPi(2.0 * i / DiscSides);
            x[i] = centreX + (radius * cos);
            y[i] = centreY + (radius * sin);
        }

        return OneRing(x, y);
    }

    private static Specimen OneRing(double[] x, double[] y) => Specimen.FromPolygons(x, y, (int[])[x.Length], [1]);
}
