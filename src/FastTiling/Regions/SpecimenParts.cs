namespace FastTiling.Regions;

/// <summary>The parts of a specimen that can belong to a region: its points, polygons or objects.</summary>
internal static class SpecimenParts
{
    public static int CountOf(in Specimen specimen) =>
        specimen.Kind == Specimen.Form.Polygons ? specimen.PolygonEnds.Length : specimen.ItemCount;

    /// <summary>A copy of some parts, without weights.</summary>
    public static Specimen Only(scoped in Specimen all, List<int> parts) => all.Kind switch
    {
        Specimen.Form.Points => Specimen.FromPoints(At(all.X, parts), At(all.Y, parts)),
        Specimen.Form.IntegerPoints => Specimen.FromPoints(At(all.IntegerX, parts), At(all.IntegerY, parts)),
        Specimen.Form.Boxes =>
            Specimen.FromBoxes(At(all.X, parts), At(all.Y, parts), At(all.Right, parts), At(all.Bottom, parts)),
        Specimen.Form.Discs => Specimen.FromDiscs(At(all.X, parts), At(all.Y, parts), At(all.Radii, parts)),
        _ => Outlines(all, parts),
    };

    private static Specimen Outlines(scoped in Specimen all, List<int> parts)
    {
        (List<int> polygons, int[] objectEnds) = all.IsObjects ? Members(all.ObjectEnds, parts) : (parts, []);
        (List<int> rings, int[] polygonEnds) = Members(all.PolygonEnds, polygons);
        (List<int> vertices, int[] ringEnds) = Members(all.RingEnds, rings);
        double[] x = At(all.X, vertices), y = At(all.Y, vertices);
        return all.IsObjects
            ? Specimen.FromOutlines(x, y, ringEnds, polygonEnds, objectEnds)
            : Specimen.FromPolygons(x, y, ringEnds, polygonEnds);
    }

    /// <summary>The members of some wholes, and where each whole ends among them.</summary>
    private static (List<int> Members, int[] Ends) Members(ReadOnlySpan<int> ends, List<int> wholes)
    {
        List<int> members = [], newEnds = [];
        foreach (int whole in wholes)
        {
            for (int member = whole == 0 ? 0 : ends[whole - 1]; member < ends[whole]; member++)
                members.Add(member);
            newEnds.Add(members.Count);
        }

        return (members, newEnds.ToArray());
    }

    private static T[] At<T>(ReadOnlySpan<T> values, List<int> indices)
    {
        var chosen = new T[indices.Count];
        for (int i = 0; i < chosen.Length; i++)
            chosen[i] = values[indices[i]];
        return chosen;
    }
}
