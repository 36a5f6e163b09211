using FastTiling.IO.Objects;
using FastTiling.IO.Polygons;

namespace FastTiling.IO.Annotations;

/// <summary>Collects the regions that a user drew on an image, and makes a specimen of those that are chosen.</summary>
internal sealed class AnnotationSet(ReadOptions options)
{
    // More than a slide's worth of traced cells, and still a few hundred megabytes.
    private const int MostVertices = 10_000_000;

    private readonly RegionChoice choice = new(options);
    private readonly List<Figure> figures = [];
    private readonly List<int> objectEnds = [], numbers = [];
    private readonly List<string> namesOfFigures = [];
    private int count, chosen, vertices;

    public CurveSide Side => options.IsLeftOut ? CurveSide.Inside : CurveSide.Outside;

    public Doubts Doubts { get; } = new();

    public static void RequireRoom(int vertices)
    {
        if (vertices > MostVertices)
            throw new InvalidDataException($"The regions have more than the limit of {MostVertices} vertices.");
    }

    public Figure Area(Contour contour) => new(contour.Ring(Side));

    /// <summary>Adds a region, which is one object unless it is points.</summary>
    public void Add(string place, RegionProperties properties, Figure[] parts)
    {
        if (parts.Length == 0)
        {
            Pass(place, "a region without vertices");
            return;
        }

        count++;
        if (!choice.Keeps(properties))
            return;

        chosen++;
        vertices += parts.Sum(part => part.Rings.Sum(ring => ring.Length));
        RequireRoom(vertices);
        bool arePoints = parts.All(part => part.IsPoint);
        for (int i = 0; i < parts.Length; i++)
        {
            figures.Add(parts[i]);
            namesOfFigures.Add(choice.NameOf(properties));
            if (arePoints || i == parts.Length - 1)
            {
                objectEnds.Add(figures.Count);
                numbers.Add(count);
            }
        }
    }

    /// <summary>Reports a mark that outlines nothing, such as "an arrow".</summary>
    public void Pass(string place, string kind)
    {
        count++;
        Doubts.Add(place, $"{kind} is no specimen, and is passed over.");
    }

    /// <summary>A file of nothing but points gives a <see cref="PointSet"/>.</summary>
    public SpecimenData ToSpecimen(string format, string? note, Action<string> warn)
    {
        choice.RequireMatches();
        Doubts.Report(warn);
        string rule = $"{format}, {chosen} {(chosen == 1 ? "region" : "regions")} in pixels{note}{choice.Rule}";
        string[]? names = choice.GivesNames ? [.. namesOfFigures] : null;
        var objects = new ItemFacts("region")
        {
            Numbers = [.. numbers],
            Names = names?.At([.. objectEnds.Select(end => end - 1)]),
        };

        PolygonSet polygons = Figure.Join(figures);
        SpecimenData specimen = figures.Count > 0 && figures.TrueForAll(figure => figure.IsPoint)
            ? new PointSet(polygons.X, polygons.Y) { Rule = rule, Unit = LengthUnit.Pixel, Items = objects }
            : new PolygonSet(polygons.X, polygons.Y, polygons.RingEnds, polygons.PolygonEnds)
            {
                Rule = rule,
                Unit = LengthUnit.Pixel,
                Items = new ItemFacts("polygon") { Names = names },
            };
        if (options.Whole)
        {
            specimen = new ObjectData(specimen, new OutlineShapes(polygons, [.. objectEnds]), objects)
            {
                Rule = $"{rule}; each region is an object",
            };
        }

        specimen.Classes = choice.Classes;
        return specimen;
    }
}
