namespace FastTiling.Verification;

/// <summary>
/// Cuts the inside of a polygon into trapezoids, along the heights of its vertices and of the places where its edges
/// cross.
/// </summary>
/// <remarks>
/// A sweep from the top keeps the edges that span the current band. No two cross inside a band, so from left to right
/// they bound its trapezoids.
/// </remarks>
internal static class Trapezoids
{
    // Edges that meet at an end of a band seem, by rounding, to cross within this share of its height from there.
    private const double EndShare = 1e-9;

    /// <summary>
    /// Gives each one's corners: top left, top right, bottom right, bottom left. It reorders the edges.
    /// </summary>
    public static void Of(List<PolygonEdge> edges, Action<Position[]> take)
    {
        edges.Sort((a, b) => a.Top.CompareTo(b.Top));
        List<PolygonEdge> active = [];
        var corners = new Position[4];
        int next = 0;
        double top = edges[0].Top;
        while (true)
        {
            for (; next < edges.Count && edges[next].Top <= top; next++)
                active.Add(edges[next]);
            active.RemoveAll(edge => edge.Bottom <= top);
            double bottom = next < edges.Count ? edges[next].Top : double.PositiveInfinity;
            foreach (PolygonEdge edge in active)
                bottom = Math.Min(bottom, edge.Bottom);
            if (double.IsInfinity(bottom))
                return;

            bottom = SortUpToFirstCrossing(active, top, bottom);
            (int Winding, bool IsInHole) state = default;
            for (int i = 0; i + 1 < active.Count; i++)
            {
                state = active[i].Cross(state);
                corners[0] = new(active[i].XAt(top), top);
                corners[1] = new(active[i + 1].XAt(top), top);
                corners[2] = new(active[i + 1].XAt(bottom), bottom);
                corners[3] = new(active[i].XAt(bottom), bottom);
                if (state is (not 0, false) && (corners[0].X < corners[1].X || corners[3].X < corners[2].X))
                    take(corners);
            }

            top = bottom;
        }
    }

    /// <summary>Shortens a band until no two edges cross inside it, sorts them, and returns its bottom.</summary>
    private static double SortUpToFirstCrossing(List<PolygonEdge> active, double top, double bottom)
    {
        double before = double.NaN;
        while (before != bottom)
        {
            before = bottom;
            double middle = (top + bottom) / 2;
            active.Sort((a, b) => a.XAt(middle).CompareTo(b.XAt(middle)));
            for (int i = 0; i + 1 < active.Count; i++)
            {
                double above = active[i + 1].XAt(top) - active[i].XAt(top);
                double below = active[i + 1].XAt(before) - active[i].XAt(before);
                double share = above / (above - below);
                double crossing = top + (share * (before - top));
                if ((above < 0) != (below < 0) && share is > EndShare and < 1 - EndShare && crossing > top)
                    bottom = Math.Min(bottom, crossing);
            }
        }

        return bottom;
    }
}
