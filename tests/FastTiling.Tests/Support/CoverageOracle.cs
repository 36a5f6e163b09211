namespace FastTiling.Tests.Support;

/// <summary>Slow answers, found by other methods than the verifier's.</summary>
internal static class CoverageOracle
{
    private const double Reach = 0.5 + 1e-6;

    public static CoverageReport Points(IEnumerable<Position> points, TileShape tile, Position[] tiles) =>
        Report([.. points], point => tiles.Any(centre => Holds(tile, centre, point)));

    public static CoverageReport Mask(byte[,] mask, TileShape tile, Position[] tiles)
    {
        IEnumerable<Position> pixels =
            from y in Enumerable.Range(0, mask.GetLength(0))
            from x in Enumerable.Range(0, mask.GetLength(1))
            where mask[y, x] != 0
            select new Position(x, y);
        return Report([.. pixels], pixel =>
        {
            Position[] near = [.. tiles.Where(c => Math.Abs(c.X - pixel.X) < tile.Width + 1 && Math.Abs(c.Y - pixel.Y) < tile.Height + 1)];
            return tile.IsCircle ? CirclesCover(pixel, tile, near) : RectanglesCover(pixel, tile, near);
        });
    }

    private static CoverageReport Report(Position[] items, Func<Position, bool> isCovered)
    {
        Position[] missed = [.. items.Where(item => !isCovered(item))];
        return new CoverageReport
        {
            Points = items.Length,
            Uncovered = missed.Length,
            UncoveredWorth = missed.Length,
            FirstUncovered = missed.Length > 0 ? missed[0] : null,
        };
    }

    private static bool Holds(TileShape tile, Position centre, Position point) => tile.IsCircle
        ? double.Hypot(point.X - centre.X, point.Y - centre.Y) <= tile.Width * Reach
        : Math.Abs(point.X - centre.X) <= tile.Width * Reach && Math.Abs(point.Y - centre.Y) <= tile.Height * Reach;

    // All the edges cut the pixel into cells, each wholly covered or not at all.
    private static bool RectanglesCover(Position pixel, TileShape tile, Position[] tiles)
    {
        double[] xs = CellMiddles(pixel.X, tiles.Select(c => c.X), tile.Width * Reach);
        double[] ys = CellMiddles(pixel.Y, tiles.Select(c => c.Y), tile.Height * Reach);
        return xs.All(x => ys.All(y => tiles.Any(centre => Holds(tile, centre, new Position(x, y)))));
    }

    private static double[] CellMiddles(double start, IEnumerable<double> centres, double reach)
    {
        double[] cuts = [.. centres.SelectMany(c => new[] { c - reach, c + reach })
            .Where(cut => cut > start && cut < start + 1).Append(start).Append(start + 1).Distinct().Order()];
        return [.. cuts.Zip(cuts.Skip(1), (a, b) => (a + b) / 2)];
    }

    // A hole has a corner: one of the pixel's, or where a circle meets a side or another circle, inside no further circle.
    private static bool CirclesCover(Position pixel, TileShape tile, Position[] tiles)
    {
        double radius = tile.Width * Reach;
        return PossibleHoleCorners(pixel, radius, tiles)
            .Where(p => p.X >= pixel.X && p.X <= pixel.X + 1 && p.Y >= pixel.Y && p.Y <= pixel.Y + 1)
            .All(p => tiles.Any(c => double.Hypot(p.X - c.X, p.Y - c.Y) < radius - 1e-11));
    }

    // Curves that do not meet give NaN, which lies in no pixel.
    private static IEnumerable<Position> PossibleHoleCorners(Position pixel, double radius, Position[] tiles)
    {
        double HalfChord(double distance) => Math.Sqrt(radius * radius - distance * distance);

        foreach (int side in new[] { 0, 1 })
        {
            double x = pixel.X + side, y = pixel.Y + side;
            yield return new Position(x, pixel.Y);
            yield return new Position(x, pixel.Y + 1);
            foreach (Position c in tiles)
            {
                yield return new Position(x, c.Y - HalfChord(x - c.X));
                yield return new Position(x, c.Y + HalfChord(x - c.X));
                yield return new Position(c.X - HalfChord(y - c.Y), y);
                yield return new Position(c.X + HalfChord(y - c.Y), y);
            }
        }

        foreach (Position a in tiles)
        {
            foreach (Position b in tiles)
            {
                double distance = double.Hypot(b.X - a.X, b.Y - a.Y), offset = HalfChord(distance / 2) / distance;
                yield return new Position((a.X + b.X) / 2 + offset * (b.Y - a.Y), (a.Y + b.Y) / 2 - offset * (b.X - a.X));
            }
        }
    }
}
