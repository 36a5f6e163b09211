using Clipper2Lib;

namespace FastTiling.Restriction;

/// <summary>Cuts polygons along a region's border. One that loses nothing is kept as it was given.</summary>
internal sealed class PolygonRestriction(ClipGrid grid, PolygonRegion? polygonRegion, Side kept)
{
    private readonly List<double> x = [], y = [];
    private readonly List<int> ringEnds = [], polygonEnds = [];
    private double area, lostArea;
    private long losers;

    public static RestrictedSpecimen Apply(in Specimen polygons, in Specimen region, Side kept)
    {
        var grid = new ClipGrid(Extent.Of(polygons.X, polygons.Y));
        Extent.RequireFinite(region.X, region.Y);
        var cutter = new PolygonRestriction(
            grid, region.Kind == Specimen.Form.Polygons ? new PolygonRegion(region, grid, kept) : null, kept);
        for (int polygon = 0; polygon < polygons.PolygonEnds.Length; polygon++)
            cutter.Add(polygons, polygon, region);
        return cutter.Result();
    }

    /// <summary>The vertices of each ring of a polygon.</summary>
    public static List<Range> Rings(in Specimen polygons, int polygon)
    {
        List<Range> rings = [];
        int outline = polygon == 0 ? 0 : polygons.PolygonEnds[polygon - 1];
        for (int ring = outline; ring < polygons.PolygonEnds[polygon]; ring++)
            rings.Add((ring == 0 ? 0 : polygons.RingEnds[ring - 1])..polygons.RingEnds[ring]);
        return rings;
    }

    private RestrictedSpecimen Result() => new(Specimen.Form.Polygons)
    {
        X = x.ToArray(),
        Y = y.ToArray(),
        RingEnds = ringEnds.ToArray(),
        PolygonEnds = polygonEnds.ToArray(),
        LeftOut = losers,
        LeftOutShare = area > 0 ? Math.Clamp(lostArea / area, 0, 1) : 0,
    };

    private void Add(in Specimen polygons, int polygon, in Specimen region)
    {
        List<Range> rings = Rings(polygons, polygon);
        Range vertices = rings[0].Start..rings[^1].End;
        Extent box = Extent.Of(polygons.X[vertices], polygons.Y[vertices]);
        Paths64 shape = grid.Shape(polygons, polygon, keepsLines: true);
        Paths64 clip = polygonRegion switch
        {
            null => new MaskView(region).Rectangles(box, grid),
            _ when polygonRegion.BorderMeets(box) => grid.Near(polygonRegion.Rings, box),
            _ when polygonRegion.Locate(box.Left, box.Top) == Side.Inside =>
                [grid.Rectangle(box.Grown(grid.Tolerance))],
            _ => [],
        };

        (ClipType keeping, ClipType losing) = kept == Side.Inside
            ? (ClipType.Intersection, ClipType.Difference)
            : (ClipType.Difference, ClipType.Intersection);
        double lost = Clipper.Area(Clipper.BooleanOp(losing, shape, clip, FillRule.NonZero));
        area += Clipper.Area(shape);
        if (lost > 0)
        {
            var rest = new PolyTree64();
            Clipper.BooleanOp(keeping, shape, clip, rest, FillRule.NonZero);
            AddOutlines(rest);
            lostArea += lost;
            losers++;
            return;
        }

        foreach (Range ring in rings)
        {
            x.AddRange(polygons.X[ring]);
            y.AddRange(polygons.Y[ring]);
            ringEnds.Add(x.Count);
        }

        polygonEnds.Add(ringEnds.Count);
    }

    private void AddOutlines(PolyPath64 parent)
    {
        foreach (PolyPath64 outline in parent)
        {
            AddRing(outline);
            foreach (PolyPath64 hole in outline)
                AddRing(hole);
            polygonEnds.Add(ringEnds.Count);
            foreach (PolyPath64 hole in outline)
                AddOutlines(hole);
        }
    }

    private void AddRing(PolyPath64 ring)
    {
        foreach (Position vertex in ring.Polygon!.ConvertAll(grid.ToInput))
        {
            x.Add(vertex.X);
            y.Add(vertex.Y);
        }

        ringEnds.Add(x.Count);
    }
}
