using FastTiling.Verification;

namespace FastTiling.Focus;

/// <summary>A polygon whose edges are listed by horizontal bands, so that a point meets only those at its height.</summary>
internal sealed class BandedPolygon
{
    private readonly List<PolygonEdge>?[] bands;

    public BandedPolygon(List<PolygonEdge> edges)
    {
        Envelope box = Envelope.Around([edges[0].From]);
        double climb = 0;
        foreach (PolygonEdge edge in edges)
        {
            box = box.With(Envelope.Around([edge.To]));
            climb += edge.Bottom - edge.Top;
        }

        // A band is as high as the mean edge, so that an edge is listed about twice.
        Box = box;
        bands = new List<PolygonEdge>?[Math.Clamp((int)(edges.Count * (box.Height / climb)), 1, edges.Count)];
        foreach (PolygonEdge edge in edges)
        {
            for (int band = BandOf(edge.Top); band <= BandOf(edge.Bottom); band++)
            {
                bands[band] ??= [];
                bands[band]!.Add(edge);
            }
        }
    }

    public Envelope Box { get; }

    public bool Holds(Position point) =>
        bands[BandOf(point.Y)] is { } edges && PolygonEdge.Enclose(edges, point.X, point.Y);

    private int BandOf(double y) => Math.Clamp((int)((y - Box.Top) / Box.Height * bands.Length), 0, bands.Length - 1);
}
