namespace FastTiling.IO.Plots;

/// <summary>Fills polygons around their holes, and draws their edges too so that no sliver vanishes.</summary>
internal static class PolygonPainter
{
    public static void Paint(
        PlotLayer layer, PlotFrame frame, PolygonSet polygons, Calibration calibration, bool fills = true)
    {
        Position Corner(int index)
        {
            Position stage = calibration.ToStage(new Position(polygons.X.Span[index], polygons.Y.Span[index]));
            return new Position(frame.X(stage.X), frame.Y(stage.Y));
        }

        List<(int Row, double X)> crossings = [];
        int firstRing = 0, first = 0;
        foreach (int ringEnd in polygons.PolygonEnds.Span)
        {
            foreach (int end in polygons.RingEnds.Span[firstRing..ringEnd])
            {
                for (int i = first; i < end; i++)
                {
                    (Position from, Position to) = (Corner(i), Corner(i + 1 < end ? i + 1 : first));
                    layer.FillConvex([from, to]);
                    if (fills)
                        AddCrossings(crossings, from, to);
                }

                first = end;
            }

            crossings.Sort();
            for (int i = 0; i + 1 < crossings.Count; i += 2)
                layer.FillPixels(crossings[i].X, crossings[i].Row, crossings[i + 1].X, crossings[i].Row + 1);
            crossings.Clear();
            firstRing = ringEnd;
        }
    }

    /// <summary>
    /// Where the edge meets the middles of rows. Its lower end is left out, so that each row's crossings pair up.
    /// </summary>
    private static void AddCrossings(List<(int Row, double X)> crossings, Position from, Position to)
    {
        for (int row = (int)Math.Ceiling(Math.Min(from.Y, to.Y) - 0.5); row + 0.5 < Math.Max(from.Y, to.Y); row++)
            crossings.Add((row, from.X + ((to.X - from.X) * (row + 0.5 - from.Y) / (to.Y - from.Y))));
    }
}
