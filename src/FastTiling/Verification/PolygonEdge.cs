namespace FastTiling.Verification;

/// <summary>
/// An edge of a polygon. A point is inside if the outline winds around it and it is in an even number of holes.
/// </summary>
internal readonly record struct PolygonEdge(Position From, Position To, bool IsOfHole)
{
    public double Top => Math.Min(From.Y, To.Y);

    public double Bottom => Math.Max(From.Y, To.Y);

    public static List<PolygonEdge> AllOf(in Specimen polygons, int polygon, Calibration map)
    {
        List<PolygonEdge> edges = [];
        int outline = polygon == 0 ? 0 : polygons.PolygonEnds[polygon - 1];
        for (int ring = outline; ring < polygons.PolygonEnds[polygon]; ring++)
        {
            (int start, int end) = (ring == 0 ? 0 : polygons.RingEnds[ring - 1], polygons.RingEnds[ring]);
            for (int i = start; i < end; i++)
            {
                int next = i + 1 < end ? i + 1 : start;
                Position from = map.ToFiniteStage(new(polygons.X[i], polygons.Y[i]));
                Position to = map.ToFiniteStage(new(polygons.X[next], polygons.Y[next]));
                edges.Add(new PolygonEdge(from, to, IsOfHole: ring > outline));
            }
        }

        return edges;
    }

    /// <summary>The index of a certificate's point that lies inside no polygon, if there is one.</summary>
    public static int? FirstOutside(in Specimen polygons, ReadOnlySpan<WeightedPoint> points)
    {
        bool[] isInside = new bool[points.Length];
        for (int polygon = 0; polygon < polygons.PolygonEnds.Length; polygon++)
        {
            List<PolygonEdge> edges = AllOf(polygons, polygon, default);
            (double top, double bottom) = (double.MaxValue, double.MinValue);
            foreach (PolygonEdge edge in edges)
                (top, bottom) = (Math.Min(top, edge.Top), Math.Max(bottom, edge.Bottom));
            for (int i = 0; i < points.Length; i++)
            {
                isInside[i] = isInside[i]
                    || (points[i].Y >= top && points[i].Y <= bottom && Enclose(edges, points[i].X, points[i].Y));
            }
        }

        int outside = Array.IndexOf(isInside, false);
        return outside >= 0 ? outside : null;
    }

    /// <summary>Where the line through two points has this y.</summary>
    public static double XAt(Position from, Position to, double y) =>
        from.X + ((y - from.Y) / (to.Y - from.Y) * (to.X - from.X));

    public double XAt(double y) => XAt(From, To, y);

    /// <summary>The winding and the hole's state after crossing this edge.</summary>
    public (int Winding, bool IsInHole) Cross((int Winding, bool IsInHole) before) =>
        IsOfHole ? (before.Winding, !before.IsInHole) : (before.Winding + (From.Y < To.Y ? 1 : -1), before.IsInHole);

    public static bool Enclose(List<PolygonEdge> edges, double x, double y)
    {
        (int Winding, bool IsInHole) state = default;
        foreach (PolygonEdge edge in edges)
        {
            if (edge.Top <= y && y < edge.Bottom && edge.XAt(y) <= x)
                state = edge.Cross(state);
        }

        return state is (not 0, false);
    }
}
