using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>The objects that are too large for a tile, as polygons in the workspace.</summary>
internal static class OversizedAreas
{
    // A disc becomes the polygon of this many sides around it. Its angles are written out, as Math.Cos is not portable.
    private const int Sides = 64;
    private const double CosStep = 0.9951847266721969, SinStep = 0.0980171403295606, ToCorner = 1.001206;

    public static Specimen Of(scoped in Specimen objects, Block<int> chosen, Arena arena)
    {
        bool areOutlines = objects.Kind == Specimen.Form.Outlines;
        long vertices = areOutlines ? objects.X.Length : (long)chosen.Length * Sides;
        BlockList<double> x = arena.AllocateList<double>(vertices), y = arena.AllocateList<double>(vertices);
        BlockList<int> ringEnds = arena.AllocateList<int>(Math.Max(objects.RingEnds.Length, chosen.Length));
        BlockList<int> polygonEnds = arena.AllocateList<int>(ringEnds.Capacity);
        var shapes = new ObjectShapes(objects, default);
        foreach (int item in chosen)
        {
            if (!areOutlines)
            {
                AddRing(objects, item, ref x, ref y);
                ringEnds.Add(x.Count);
                polygonEnds.Add(ringEnds.Count);
                continue;
            }

            (int Polygon, int Ring, int Vertex) start = shapes.StartOf(item), end = shapes.StartOf(item + 1);
            foreach (int polygonEnd in objects.PolygonEnds[start.Polygon..end.Polygon])
                polygonEnds.Add(polygonEnd - start.Ring + ringEnds.Count);
            foreach (int ringEnd in objects.RingEnds[start.Ring..end.Ring])
                ringEnds.Add(ringEnd - start.Vertex + x.Count);
            for (int vertex = start.Vertex; vertex < end.Vertex; vertex++)
            {
                x.Add(objects.X[vertex]);
                y.Add(objects.Y[vertex]);
            }
        }

        return Specimen.FromPolygons(x.Items.Span, y.Items.Span, ringEnds.Items.Span, polygonEnds.Items.Span);
    }

    private static void AddRing(scoped in Specimen objects, int item, ref BlockList<double> x, ref BlockList<double> y)
    {
        if (objects.Kind == Specimen.Form.Boxes)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                x.Add(corner is 1 or 2 ? objects.Right[item] : objects.X[item]);
                y.Add(corner < 2 ? objects.Y[item] : objects.Bottom[item]);
            }

            return;
        }

        double dx = objects.Radii[item] * ToCorner, dy = 0;
        for (int side = 0; side < Sides; side++)
        {
            x.Add(objects.X[item] + dx);
            y.Add(objects.Y[item] + dy);
            (dx, dy) = ((dx * CosStep) - (dy * SinStep), (dx * SinStep) + (dy * CosStep));
        }
    }
}
