namespace FastTiling.IO.Geography;

/// <summary>Lays regions in degrees out flat, so that plane geometry holds across the antimeridian.</summary>
internal static class Longitudes
{
    private const double Turn = 360;

    /// <summary>Longitudes may be written from 0 to 360, and unwrapping carries them up to another turn away.</summary>
    private static readonly double[] Shifts = [-2 * Turn, -Turn, 0, Turn, 2 * Turn];

    /// <summary>The same regions with longitudes that run on past 180 where an edge crosses it.</summary>
    /// <exception cref="ArgumentException">A ring goes round a pole.</exception>
    public static PolygonSet Unwrap(PolygonSet regions)
    {
        double[] x = regions.X.ToArray();
        int firstRing = 0, first = 0;
        foreach (int ringEnd in regions.PolygonEnds.Span)
        {
            double? middle = null;
            foreach (int end in regions.RingEnds.Span[firstRing..ringEnd])
            {
                ArraySegment<double> ring = new(x, first, end - first);
                UnwrapRing(ring);

                // A hole goes to the turn on which its outline lies.
                double own = (ring.Min() + ring.Max()) / 2;
                middle ??= own;
                double shift = Turn * Math.Round((middle.Value - own) / Turn);
                foreach (ref double longitude in ring.AsSpan())
                    longitude += shift;
                first = end;
            }

            firstRing = ringEnd;
        }

        return new PolygonSet(x, regions.Y, regions.RingEnds, regions.PolygonEnds);
    }

    /// <summary>The unwrapped regions, repeated on each turn where a specimen may meet them.</summary>
    public static PolygonSet OnEveryTurn(PolygonSet regions)
    {
        double[] x = Unwrap(regions).X.ToArray();
        return new PolygonSet(
            Shifts.SelectMany(shift => x.Select(longitude => longitude + shift)).ToArray(),
            Shifts.SelectMany(_ => regions.Y.ToArray()).ToArray(),
            Repeat(regions.RingEnds.ToArray(), x.Length),
            Repeat(regions.PolygonEnds.ToArray(), regions.RingEnds.Length));
    }

    private static int[] Repeat(int[] ends, int total) =>
        [.. Enumerable.Range(0, Shifts.Length).SelectMany(copy => ends.Select(end => end + (copy * total)))];

    private static void UnwrapRing(Span<double> ring)
    {
        double[] given = [.. ring, ring[0]];
        double shift = 0;
        for (int i = 0; i < ring.Length; i++)
        {
            ring[i] += shift;
            if (Edges.CrossesAntimeridian(given[i], given[i + 1]))
                shift += given[i + 1] < given[i] ? Turn : -Turn;
        }

        if (shift != 0)
            throw new ArgumentException("A ring goes round a pole. Write it as a box from longitude -180 to 180.");
    }
}
