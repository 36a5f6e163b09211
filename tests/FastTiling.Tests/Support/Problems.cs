using FsCheck;
using FsCheck.Fluent;

namespace FastTiling.Tests.Support;

/// <summary>Random problems of every layout that takes a path of its own through the engine.</summary>
public static class Problems
{
    /// <summary>Every method but the search, which takes a thousand times as long and has tests of its own.</summary>
    public static TilingMethod[] Methods { get; } = [.. Enum.GetValues<TilingMethod>().Except([TilingMethod.Search])];

    private static Gen<Random> Randoms => Gen.Choose(0, int.MaxValue - 1).Select(seed => new Random(seed));

    public static Arbitrary<Random> AnyRandom() => Randoms.ToArbitrary();

    public static Arbitrary<PointProblem> AnyPoints() => Arb.From(Randoms.Select(Points), FewerPoints);

    public static Arbitrary<MaskProblem> AnyMask() => Randoms.Select(Mask).ToArbitrary();

    public static Arbitrary<Problem> AnyProblem() => Randoms.Select(Any).ToArbitrary();

    /// <summary>A problem whose search ends within milliseconds.</summary>
    public static Problem Small(Random random, int mostTiles = 45)
    {
        while (true)
        {
            if (Any(random) is var problem && problem.Solve(TilingMethod.H5).Length <= mostTiles)
                return problem;
        }
    }

    /// <summary>Problems with a group large enough for the search to cut it into pieces.</summary>
    public static Problem Large(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(9), TileShape.Rectangle(10.5, 7), TileShape.Circle(13));
        return random.Next(2) == 0
            ? MaskProblem.Of(100, 90, tile, (x, y) => double.Hypot(x - 50, y - 45) < 40 + (x / 6 % 4))
            : PointProblem.Of(Enumerable.Range(0, 700).Select(_ => new Position(random.NextDouble() * 95, random.NextDouble() * 90)), tile);
    }

    public static Problem Any(Random random) => random.Next(2) == 0 ? Points(random) : Mask(random);

    public static PointProblem Points(Random random)
    {
        TileShape tile = Tile(random, random.Pick(1, 10, 41, 0.325, 10.8, 1e-7, 3e9, 300));
        double size = tile.Width, across = size * random.Pick(0.5, 3, 8, 20);
        double offset = size * random.Pick(0, 0, 0, -7.3, 1e5, 1e9, -3e11, 4e13, 1e17);
        Func<Position> next = random.Next(7) switch
        {
            0 => () => new(random.NextDouble() * across, random.NextDouble() * across),
            1 or 2 => () => new(Math.Floor(random.NextDouble() * across), Math.Floor(random.NextDouble() * across)),
            3 => () => new(random.Next(12) * size / 2, random.Next(12) * tile.Height / 2),
            4 => () => random.NextDouble() * 900 * size is var along ? new(along, along + (random.NextDouble() * size)) : default,
            5 => () => new(size * (random.Next(4) * 1e4 + (random.NextDouble() * 3)), size * (random.Next(3) * 777 + (random.NextDouble() * 3))),
            _ => () => new(size, random.NextDouble() * across),
        };
        List<Position> points = [.. Enumerable.Range(0, random.Next(1, random.Pick(4, 60, 700))).Select(_ => next())
            .Select(p => new Position(p.X + Math.Round(offset), p.Y - Math.Round(offset / 1000)))];
        if (random.Next(6) == 0)
            points.Add(new Position(random.Pick(1e9, -1e9, 1e300, double.MinValue), random.Pick(0, 1e12, double.MaxValue)));
        return PointProblem.Of(points, tile);
    }

    public static MaskProblem Mask(Random random)
    {
        TileShape tile = Tile(random, random.Pick(1, 0.7, 3, 4.5, 7, 10.8, 16, Math.PI * 5, 33, 41, 500, 1e12));
        int most = (int)Math.Clamp(tile.Width * 7, 1, 110), width = random.Next(1, most), height = random.Next(1, most);
        (int X, int Y, int Radius)[] blobs = [.. Enumerable.Range(0, random.Next(1, 9))
            .Select(_ => (random.Next(width), random.Next(height), random.Next(1, 3 + (most / 8))))];
        double density = random.Pick(0.002, 0.02, 0.2);
        Func<int, int, bool> isSpecimen = random.Next(6) switch
        {
            0 => (_, _) => random.NextDouble() < density,
            1 => (x, y) => x < 50 && y < 50,
            2 => (x, y) => x == y || x == width - 1,
            _ => (x, y) => blobs.Any(blob => double.Hypot(x - blob.X, y - blob.Y) < blob.Radius),
        };
        return MaskProblem.Of(width, height, tile, isSpecimen);
    }

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static TileShape Tile(Random random, double size) => random.Next(3) switch
    {
        0 => TileShape.Square(size),
        1 => TileShape.Rectangle(size, size * random.Pick(0.6, 0.75, 2)),
        _ => TileShape.Circle(size * 1.4),
    };

    private static IEnumerable<PointProblem> FewerPoints(PointProblem problem)
    {
        for (int chunk = problem.X.Length / 2; chunk > 0; chunk /= 2)
        {
            for (int start = 0; start < problem.X.Length; start += chunk)
                yield return PointProblem.Of(problem.Points.Where((_, i) => i < start || i >= start + chunk), problem.Tile);
        }
    }
}
