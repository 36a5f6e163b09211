namespace FastTiling.Verification;

/// <summary>Walks down a mask and keeps the tiles that reach into the current row, sorted by x.</summary>
internal sealed class TileSweep
{
    private readonly double reachY;
    private readonly Position[] byY;
    private readonly double[] keys;
    private readonly int tileCount;
    private readonly Position[] active;
    private int arrivedCount;
    private int activeCount;

    public TileSweep(GrownTile tile, ReadOnlySpan<Position> tiles, in Envelope mask)
    {
        reachY = tile.ReachY;
        byY = new Position[tiles.Length];
        foreach (Position centre in tiles)
        {
            if (tile.MayOverlap(centre, mask))
                byY[tileCount++] = centre;
        }

        keys = new double[tileCount];
        for (int i = 0; i < tileCount; i++)
            keys[i] = byY[i].Y;
        Array.Sort(keys, byY, 0, tileCount);
        active = new Position[tileCount];
    }

    /// <summary>The tiles that reach into row y, which must not lie above an earlier one.</summary>
    public ReadOnlySpan<Position> MoveTo(int y)
    {
        int kept = 0;
        double top = y;
        Span<Position> previous = active.AsSpan(0, activeCount);
        foreach (Position centre in previous)
        {
            if (centre.Y + reachY > top)
                previous[kept++] = centre;
        }

        // Merging from the back needs no second buffer.
        ReadOnlySpan<Position> arrivals = TakeArrivals(y);
        activeCount = kept + arrivals.Length;
        for (int old = kept - 1, arrival = arrivals.Length - 1, to = activeCount - 1; arrival >= 0; to--)
            active[to] = old >= 0 && active[old].X > arrivals[arrival].X ? active[old--] : arrivals[arrival--];
        return active.AsSpan(0, activeCount);
    }

    private ReadOnlySpan<Position> TakeArrivals(int y)
    {
        int first = arrivedCount;
        while (arrivedCount < tileCount && byY[arrivedCount].Y - reachY < y + 1.0)
            arrivedCount++;

        Span<Position> arrivals = byY.AsSpan(first..arrivedCount);
        for (int i = 0; i < arrivals.Length; i++)
            keys[i] = arrivals[i].X;
        keys.AsSpan(0, arrivals.Length).Sort(arrivals);

        int count = 0;
        foreach (Position centre in arrivals)
        {
            // Rows may have been skipped, so a tile can be over before it arrives. Repeats would only slow the exact
            // test.
            if (centre.Y + reachY > y && (count == 0 || centre != arrivals[count - 1]))
                arrivals[count++] = centre;
        }

        return arrivals[..count];
    }
}
