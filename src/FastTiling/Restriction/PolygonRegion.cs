using Clipper2Lib;

namespace FastTiling.Restriction;

/// <summary>The union of a region's polygons, with its border filed by height.</summary>
internal sealed class PolygonRegion
{
    /// <summary>The bands are so high that an edge is filed in about this many.</summary>
    private const int BandsPerEdge = 4;

    private readonly List<Edge>[] bands;
    private readonly double firstY, bandHeight, tolerance;

    public PolygonRegion(in Specimen polygons, ClipGrid grid, Side kept)
    {
        Paths64 shapes = [];
        for (int polygon = 0; polygon < polygons.PolygonEnds.Length; polygon++)
            shapes.AddRange(grid.Shape(polygons, polygon, keepsLines: kept == Side.Inside));
        Rings = Clipper.Union(shapes, FillRule.NonZero);

        List<Edge> edges = EdgesOf(Rings, grid);
        tolerance = grid.Tolerance;
        firstY = edges.Count > 0 ? edges[0].Top : 0;
        double lastY = firstY, climb = 0;
        foreach (Edge edge in edges)
        {
            firstY = Math.Min(firstY, edge.Top);
            lastY = Math.Max(lastY, edge.Bottom);
            climb += edge.Bottom - edge.Top;
        }

        double height = lastY - firstY;
        bandHeight = Math.Max(climb / BandsPerEdge / (edges.Count + 1), tolerance);
        bands = new List<Edge>[(int)Math.Min(height / bandHeight, edges.Count) + 1];
        bandHeight = Math.Max(bandHeight, height / bands.Length);
        for (int band = 0; band < bands.Length; band++)
            bands[band] = [];
        foreach (Edge edge in edges)
        {
            foreach (List<Edge> band in Bands(edge.Top, edge.Bottom))
                band.Add(edge);
        }
    }

    public Paths64 Rings { get; }

    public Side Locate(double x, double y)
    {
        if (BorderMeets(new Extent(x, y, x, y)))
            return Side.Border;

        bool isInside = false;
        foreach (Edge edge in bands[BandOf(y)])
            isInside ^= edge.Crosses(y) && edge.XAt(y) < x;
        return isInside ? Side.Inside : Side.Outside;
    }

    public bool BorderMeets(Extent box)
    {
        box = box.Grown(tolerance);
        foreach (List<Edge> band in Bands(box.Top, box.Bottom))
        {
            foreach (Edge edge in band)
            {
                if (edge.Between(box.Top, box.Bottom) is var (left, right) && left <= box.Right && right >= box.Left)
                    return true;
            }
        }

        return false;
    }

    /// <summary>Writes 1 for each pixel of a row that has some area on the kept side, and 0 for the others.</summary>
    public void MarkKept(int row, (double X, double Y) pixel, Side kept, Span<byte> marks)
    {
        byte inside = kept == Side.Inside ? (byte)1 : (byte)0;
        marks.Fill((byte)(1 - inside));
        List<double> crossings = CrossingsAt((row + 0.5) * pixel.Y);
        for (int i = 0; i + 1 < crossings.Count; i += 2)
            Fill(marks, Math.Round(crossings[i] / pixel.X), Math.Round(crossings[i + 1] / pixel.X), inside);

        // An edge that runs between two pixels enters neither, so an exact fit stays exact.
        (double top, double bottom) = ((row * pixel.Y) + tolerance, ((row + 1) * pixel.Y) - tolerance);
        foreach (List<Edge> band in Bands(top, bottom))
        {
            foreach (Edge edge in band)
            {
                if (edge.Between(top, bottom) is var (left, right))
                {
                    Fill(
                        marks,
                        Math.Floor((left + tolerance) / pixel.X),
                        Math.Ceiling((right - tolerance) / pixel.X),
                        1);
                }
            }
        }
    }

    private static List<Edge> EdgesOf(Paths64 rings, ClipGrid grid)
    {
        List<Edge> edges = [];
        foreach (Path64 ring in rings)
        {
            for (int i = 0; i < ring.Count; i++)
                edges.Add(new Edge(grid.ToInput(ring[i]), grid.ToInput(ring[(i + 1) % ring.Count])));
        }

        return edges;
    }

    private List<double> CrossingsAt(double y)
    {
        List<double> crossings = [];
        foreach (Edge edge in bands[BandOf(y)])
        {
            if (edge.Crosses(y))
                crossings.Add(edge.XAt(y));
        }

        crossings.Sort();
        return crossings;
    }

    private static void Fill(Span<byte> marks, double start, double end, byte value)
    {
        int first = (int)Math.Clamp(start, 0, marks.Length);
        marks[first..(int)Math.Clamp(end, first, marks.Length)].Fill(value);
    }

    private int BandOf(double y) => (int)Math.Clamp((y - firstY) / bandHeight, 0, bands.Length - 1);

    private ReadOnlySpan<List<Edge>> Bands(double top, double bottom) =>
        bands.AsSpan(BandOf(top)..(BandOf(bottom) + 1));

    private readonly record struct Edge(Position From, Position To)
    {
        public double Top => Math.Min(From.Y, To.Y);

        public double Bottom => Math.Max(From.Y, To.Y);

        /// <summary>The lower end is left out, so that the crossings at any height pair up.</summary>
        public bool Crosses(double y) => Top <= y && y < Bottom;

        public double XAt(double y) => From.X + ((y - From.Y) / (To.Y - From.Y) * (To.X - From.X));

        /// <summary>The reach of its part between two heights; null if it has none.</summary>
        public (double Left, double Right)? Between(double top, double bottom)
        {
            if (Bottom < top || Top > bottom)
                return null;

            (double first, double last) =
                From.Y == To.Y ? (From.X, To.X) : (XAt(Math.Max(Top, top)), XAt(Math.Min(Bottom, bottom)));
            return (Math.Min(first, last), Math.Max(first, last));
        }
    }
}
