namespace FastTiling.IO.Objects;

/// <summary>Turns a specimen into points, polygons or objects that each have a name, if it has names at all.</summary>
internal static class NamedParts
{
    /// <summary>The <see cref="ReadOptions.RegionColumn"/> that stands for an image's values.</summary>
    public const string Label = "label";

    /// <summary>The one that makes a region of every piece, unless regions from a file have such a property.</summary>
    private const string Core = "core";

    public static SpecimenData Of(SpecimenData specimen) => specimen switch
    {
        MaskImage { NamedAreas: { } labels, Exclusions: [] } => labels,
        MaskImage { NamedAreas: { } areas } mask => CutBy(mask, areas),
        ObjectData { NamedAreas: { } areas } objects => ByMiddle(objects, areas),
        _ => specimen,
    };

    /// <summary>Reads an image, and names its labels or its cores if that is asked for.</summary>
    public static SpecimenData OfImage(ReadOptions options, Func<ReadOptions, SpecimenData> read) => options switch
    {
        { RegionColumn: Label } or { RegionColumn: Core, Within: null } =>
            Named((ObjectData)read(options with { Whole = true }), options),
        { RegionColumn: { } column, Within: null } => throw new InvalidDataException(
            $"An image has no '{column}'. Name its tiles by piece, core or label, or give named regions with --within."),
        _ => read(options),
    };

    /// <summary>The image as it would be read without names, and its objects' names.</summary>
    private static SpecimenData Named(ObjectData objects, ReadOptions options)
    {
        string[] names = (options.RegionColumn, objects.Items.Labels) switch
        {
            (Core, _) => [.. Enumerable.Range(1, objects.Count).Select(number => $"{Core}{number}")],
            (_, { } labels) => Array.ConvertAll(labels, label => Label + label.Replace(' ', '-')),
            _ => throw new InvalidDataException("--name-by label needs several labels; try --name-by core."),
        };
        if (options.Whole)
        {
            objects.Items = objects.Items with { Names = names };
            return objects;
        }

        PolygonSet areas = objects.Shapes.ToPolygons();
        areas.Items = areas.Items with { Names = names };
        objects.Source.NamedAreas = areas;
        return objects.Source;
    }

    private static PolygonSet CutBy(MaskImage mask, PolygonSet areas)
    {
        List<double> x = [], y = [];
        List<int> ringEnds = [], polygonEnds = [];
        List<string> names = [];
        foreach ((string name, PolygonSet area) in Each(areas))
        {
            PolygonSet part = Outline(RestrictedSpecimen.Within(mask.AsSpecimen(), area.AsSpecimen()));
            polygonEnds.AddRange(part.PolygonEnds.ToArray().Select(end => end + ringEnds.Count).ToArray());
            ringEnds.AddRange(part.RingEnds.ToArray().Select(end => end + x.Count));
            x.AddRange(part.X.Span);
            y.AddRange(part.Y.Span);
            names.AddRange(Enumerable.Repeat(name, part.PolygonEnds.Length));
        }

        return new PolygonSet(x.ToArray(), y.ToArray(), ringEnds.ToArray(), polygonEnds.ToArray())
        {
            Items = areas.Items with { Names = [.. names] },
        };
    }

    private static ObjectData ByMiddle(ObjectData objects, PolygonSet areas)
    {
        PointSet middles = objects.Middles();
        string[] names = [.. Enumerable.Repeat("", objects.Count)];
        foreach ((string name, PolygonSet area) in Each(areas))
        {
            foreach (int index in middles.IndicesOf(RestrictedSpecimen.Within(middles.AsSpecimen(), area.AsSpecimen())))
                names[index] = name;
        }

        return new ObjectData(objects.Source, objects.Shapes, objects.Items with { Names = names });
    }

    private static IEnumerable<(string Name, PolygonSet Area)> Each(PolygonSet areas)
    {
        var shapes = new OutlineShapes(areas);
        return Enumerable.Range(0, shapes.Count)
            .GroupBy(polygon => areas.Items.Names![polygon])
            .Select(named => (named.Key, shapes.Only([.. named]).ToPolygons()));
    }

    private static PolygonSet Outline(RestrictedSpecimen kept)
    {
        var pieces = ObjectSet.FromMask(kept.AsSpecimen());
        return new PolygonSet(pieces.X, pieces.Y, pieces.RingEnds, pieces.PolygonEnds);
    }
}
