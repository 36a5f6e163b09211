using FastTiling.Memory;

namespace FastTiling.Objects;

/// <summary>The caller's objects or points, measured on the stage.</summary>
internal readonly ref struct ObjectShapes
{
    private readonly Specimen specimen;
    private readonly Calibration map;
    private readonly bool isPlainBoxes;

    /// <summary>What becomes of a radius of 1: along x, along y, and at most.</summary>
    private readonly double reachX, reachY, reach;

    public ObjectShapes(scoped in Specimen specimen, Calibration map)
    {
        this.specimen = specimen;
        this.map = map;
        isPlainBoxes = specimen.Kind == Specimen.Form.Boxes && map == default;
        reachX = Math.Sqrt((map.XX * map.XX) + (map.XY * map.XY));
        reachY = Math.Sqrt((map.YX * map.YX) + (map.YY * map.YY));
        reach = (Length(map.XX + map.YY, map.XY - map.YX) + Length(map.XX - map.YY, map.XY + map.YX)) / 2;
    }

    public int Count => specimen.ItemCount;

    /// <summary>Whether an object is the very circle that encloses it.</summary>
    public bool AreRound => specimen.Kind == Specimen.Form.Discs || specimen.IsPoints;

    /// <summary>
    /// The first of an outline's polygons, rings and vertices, or with the count for an index their totals.
    /// </summary>
    public (int Polygon, int Ring, int Vertex) StartOf(int item)
    {
        int polygon = item == 0 ? 0 : specimen.ObjectEnds[item - 1];
        int ring = polygon == 0 ? 0 : specimen.PolygonEnds[polygon - 1];
        return (polygon, ring, ring == 0 ? 0 : specimen.RingEnds[ring - 1]);
    }

    public Region BoxOf(int item)
    {
        if (AreRound)
            return Region.Around(Corner(item, 0), RadiusOf(item) * reachX, RadiusOf(item) * reachY);

        if (isPlainBoxes)
            return new Region(specimen.X[item], specimen.Y[item], specimen.Right[item], specimen.Bottom[item]);

        (double x1, double y1, double x0, double y0) = Region.Everywhere;
        for (int corner = 0, corners = CornersOf(item); corner < corners; corner++)
        {
            (double x, double y) = Corner(item, corner);
            x0 = double.MinNative(x0, x);
            y0 = double.MinNative(y0, y);
            x1 = double.MaxNative(x1, x);
            y1 = double.MaxNative(y1, y);
        }

        return new Region(x0, y0, x1, y1);
    }

    /// <summary>The smallest circle around an object.</summary>
    public (Position Centre, double Radius) CircleOf(int item, Arena arena)
    {
        if (AreRound)
            return (Corner(item, 0), RadiusOf(item) * reach);

        using Arena.Scope scope = arena.BeginScope();
        Position centre = SmallestCircle.CentreOf(CornersOnStage(item, arena));
        return (centre, FarthestFrom(item, centre));
    }

    public Block<Position> CornersOnStage(int item, Arena arena)
    {
        Block<Position> corners = arena.Allocate<Position>(CornersOf(item));
        for (int i = 0; i < corners.Length; i++)
            corners[i] = Corner(item, i);
        return corners;
    }

    public double FarthestFrom(int item, Position place)
    {
        double farthest = 0;
        for (int corner = 0, corners = CornersOf(item); corner < corners; corner++)
        {
            (double x, double y) = Corner(item, corner);
            farthest = Math.Max(farthest, Length(x - place.X, y - place.Y));
        }

        return farthest + (RadiusOf(item) * reach);
    }

    private static double Length(double x, double y) => Math.Sqrt((x * x) + (y * y));

    private double RadiusOf(int item) => specimen.Kind == Specimen.Form.Discs ? specimen.Radii[item] : 0;

    public int CornersOf(int item) => specimen.Kind switch
    {
        Specimen.Form.Boxes => 4,
        Specimen.Form.Outlines => StartOf(item + 1).Vertex - StartOf(item).Vertex,
        _ => 1,
    };

    private Position Corner(int item, int corner) => map.ToStage(specimen.Kind switch
    {
        Specimen.Form.Boxes => new Position(
            corner % 2 == 0 ? specimen.X[item] : specimen.Right[item],
            corner < 2 ? specimen.Y[item] : specimen.Bottom[item]),
        Specimen.Form.Outlines => Vertex(StartOf(item).Vertex + corner),
        Specimen.Form.IntegerPoints => new Position(specimen.IntegerX[item], specimen.IntegerY[item]),
        _ => Vertex(item),
    });

    private Position Vertex(int index) => new(specimen.X[index], specimen.Y[index]);
}
