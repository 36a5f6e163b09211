using FastTiling.Verification;

namespace FastTiling.Regions;

/// <summary>Finds which tiles each part of a specimen relies on.</summary>
internal sealed class Contacts
{
    private readonly Position[] tiles;
    private readonly GrownTile reach;

    /// <summary>The tiles' y in rising order, and their numbers.</summary>
    private readonly double[] rows;
    private readonly int[] byRow;

    // For each tile, as of the polygon at hand: whether an edge meets it, and the edges to the left of its centre.
    private readonly bool[] isMet;
    private readonly (int Winding, bool IsInHole)[] crossings;

    private Contacts(TileShape insideMargin, Position[] tiles)
    {
        this.tiles = tiles;
        reach = GrownTile.Of(insideMargin);
        rows = Array.ConvertAll(tiles, centre => centre.Y);
        byRow = new int[tiles.Length];
        for (int i = 0; i < byRow.Length; i++)
            byRow[i] = i;
        Array.Sort(rows, byRow);
        isMet = new bool[tiles.Length];
        crossings = new (int, bool)[tiles.Length];
    }

    private List<Contact> Found { get; } = [];

    /// <summary>For an area, every tile that touches it; for a point or a whole object, the best that holds it.</summary>
    public static List<Contact> Of(in Specimen specimen, TileShape tile, Position[] tiles, in TilingOptions options)
    {
        var contacts = new Contacts(options.InsideMargin(tile), tiles);
        if (specimen.Kind == Specimen.Form.Polygons)
        {
            for (int polygon = 0; polygon < specimen.PolygonEnds.Length; polygon++)
                contacts.AddArea(PolygonEdge.AllOf(specimen, polygon, options.Calibration), polygon);
            return contacts.Found;
        }

        Sighting[] sightings = TileAssignment.Of(specimen, tile, tiles, options);
        for (int part = 0; part < sightings.Length; part++)
        {
            Sighting sighting = sightings[part];
            if (sighting.IsWhole && sighting.Tile < tiles.Length)
                contacts.Found.Add(new Contact(sighting.Tile, part));
            if (sighting.IsWhole || sighting.Tile < 0)
                continue;

            Specimen oversized = ObjectParts.AreaOf(specimen, part);
            for (int polygon = 0; polygon < oversized.PolygonEnds.Length; polygon++)
                contacts.AddArea(PolygonEdge.AllOf(oversized, polygon, options.Calibration), part);
        }

        return contacts.Found;
    }

    /// <summary>A tile touches a polygon if it meets an edge, or else if its centre is inside.</summary>
    private void AddArea(List<PolygonEdge> edges, int part)
    {
        int first = int.MaxValue, end = 0;
        foreach (PolygonEdge edge in edges)
        {
            int row = FirstRowFrom(edge.Top - reach.ReachY);
            first = Math.Min(first, row);
            for (; row < rows.Length && rows[row] <= edge.Bottom + reach.ReachY; row++)
                Pass(edge, byRow[row]);
            end = Math.Max(end, row);
        }

        for (int row = first; row < end; row++)
        {
            int tile = byRow[row];
            if (isMet[tile] || crossings[tile] is (not 0, false))
                Found.Add(new Contact(tile, part));
            isMet[tile] = false;
            crossings[tile] = default;
        }
    }

    private void Pass(PolygonEdge edge, int tile)
    {
        (double x, double y) = tiles[tile];
        if (edge.Top <= y && y < edge.Bottom && edge.XAt(y) <= x)
            crossings[tile] = edge.Cross(crossings[tile]);

        bool isBeside = x + reach.ReachX < Math.Min(edge.From.X, edge.To.X)
            || x - reach.ReachX > Math.Max(edge.From.X, edge.To.X);
        if (isMet[tile] || isBeside)
            return;
        (double enter, double leave) = reach.StretchUnder(
            x - edge.From.X, y - edge.From.Y, edge.To.X - edge.From.X, edge.To.Y - edge.From.Y);
        isMet[tile] = Math.Max(enter, 0) <= Math.Min(leave, 1);
    }

    private int FirstRowFrom(double y)
    {
        int low = 0, high = rows.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = rows[middle] < y ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

/// <summary>A tile, and a point, polygon or object that relies on it.</summary>
internal readonly record struct Contact(int Tile, int Part);
