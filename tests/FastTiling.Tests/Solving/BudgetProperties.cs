namespace FastTiling.Tests.Solving;

public class BudgetProperties
{
    [SeededProperty(MaxTest = 12)]
    public void TheSearchCoversNoLessThanAnotherMethodAndNoMoreThanAnyBound(Random random)
    {
        (Problem problem, TilingOptions options) = Staged(random);
        options = options with { MaxTiles = random.Next(1, 7) };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        CoverageReport report = CoverageVerifier.Verify(problem.Specimen, problem.Tile, [.. plan.Tiles], options);
        Assert.Equal(report.Points - report.Uncovered, plan.Result.CoveredWorth);
        foreach (TilingMethod method in Problems.Methods)
        {
            TilingResult other = Tiling.Cover(problem.Specimen, problem.Tile, options with { Method = method }).Result;
            Assert.InRange(plan.Result.CoveredWorth, other.CoveredWorth, other.WorthBound);
        }
    }

    [SeededProperty(MaxTest = 15)]
    public void TheBoundAndTheFewestTilesAgreeWithBruteForce(Random random)
    {
        const int Side = 4, Size = 10;
        double density = random.Pick(0.1, 0.3, 0.9);
        var problem = MaskProblem.Of(Size, Size, TileShape.Square(Side), (_, _) => random.NextDouble() < density);
        Position[] places = [.. from x in Enumerable.Range(Side / 2, Size - Side + 1)
                                from y in Enumerable.Range(Side / 2, Size - Side + 1)
                                select new Position(x, y)];
        Position[] pixels = [.. from x in Enumerable.Range(0, Size)
                                from y in Enumerable.Range(0, Size)
                                where problem.Pixels[y, x] != 0
                                select new Position(x + 0.5, y + 0.5)];
        static bool Holds(Position a, Position b) => Math.Max(Math.Abs(a.X - b.X), Math.Abs(a.Y - b.Y)) < Side / 2;
        int best = places.Max(a => places.Max(b => pixels.Count(pixel => Holds(a, pixel) || Holds(b, pixel))));

        TilingResult two = Tiling.Cover(problem.Specimen, problem.Tile, new() { MaxTiles = 2 }).Result;
        Assert.InRange(best, two.CoveredWorth, two.WorthBound);
        TilingOptions more = new() { AtLeast = Math.Min((best + 1.0) / pixels.Length, 1) };
        Assert.True(best == pixels.Length || Tiling.Cover(problem.Specimen, problem.Tile, more).Result.Count > 2);
        TilingOptions same = new() { AtLeast = two.CoveredWorth / two.TotalWorth };
        Assert.InRange(Tiling.Cover(problem.Specimen, problem.Tile, same).Result.Count, 1, 2);
    }

    [SeededProperty(MaxTest = 25)]
    public void EachGainIsWhatTheVerifierSeesAdded(Random random)
    {
        (Problem problem, TilingOptions options) = Staged(random);
        Position[] tiles = problem.Solve(options with { Method = random.Pick(Problems.Methods) });
        TileGain[] gains = TileGains.Of(problem.Specimen, problem.Tile, tiles, options);
        long Left(int count) => CoverageVerifier.Verify(
            problem.Specimen, problem.Tile, [.. gains.Take(count).Select(gain => tiles[gain.Tile])], options).Uncovered;

        Assert.Equal(Enumerable.Range(0, tiles.Length), gains.Select(gain => gain.Tile).Order());
        for (int i = 0; i < gains.Length; i++)
        {
            Assert.Equal(Left(i) - Left(i + 1), gains[i].Worth);
            Assert.True(i == 0 || problem is MaskProblem || gains[i].Worth <= gains[i - 1].Worth);
        }
    }

    [SeededProperty(MaxTest = 25)]
    public void TheGainsOfWeightedObjectsSumToWhatTheTilesAdd(Random random)
    {
        (Problem problem, TilingOptions options) = Staged(random);
        double[] Draw(double most) => [.. Enumerable.Range(0, 20).Select(_ => random.NextDouble() * most)];
        double[] x = Draw(30), y = Draw(30), size = Draw(random.Pick(3, 16));
        double[] right = [.. x.Zip(size, (a, b) => a + b)], bottom = [.. y.Zip(size, (a, b) => a + b)];
        int[] ends = [.. Enumerable.Range(1, x.Length)];
        Specimen objects = (random.Next(3) switch
        {
            0 => Specimen.FromBoxes(x, y, right, bottom),
            1 => Specimen.FromDiscs(x, y, size),
            _ => Specimen.FromOutlines(
                x.SelectMany((left, i) => new[] { left, right[i], left }).ToArray(),
                y.SelectMany((top, i) => new[] { top, top, bottom[i] }).ToArray(),
                Array.ConvertAll(ends, end => 3 * end),
                ends,
                ends),
        }).Weighted(Draw(5));
        Position[] tiles = [.. Draw(40).Zip(Draw(40), (a, b) => new Position(a, b))];

        double added = CoverageVerifier.Verify(objects, problem.Tile, [], options).UncoveredWorth
            - CoverageVerifier.Verify(objects, problem.Tile, tiles, options).UncoveredWorth;
        Assert.Equal(added, TileGains.Of(objects, problem.Tile, tiles, options).Sum(gain => gain.Worth), 1e-9);
    }

    [Fact]
    public void PackedPixelsGainAsBytesDo()
    {
        var mask = MaskProblem.Of(45, 20, TileShape.Square(10.6), (x, y) => (x + (2 * y)) % 7 < 5);
        byte[,] bits = new byte[mask.Height, 6];
        for (int y = 0; y < mask.Height; y++)
        {
            for (int x = 0; x < mask.Width; x++)
                bits[y, x / 8] |= (byte)(mask.Pixels[y, x] == 0 ? 0 : 1 << (x % 8));
        }

        Position[] tiles = mask.Solve(TilingMethod.Fast);
        Assert.Equal(
            TileGains.Of(mask.Specimen, mask.Tile, tiles),
            TileGains.Of(Specimen.FromPackedMask(bits, mask.Width, BitOrder.LeastSignificantFirst), mask.Tile, tiles));
    }

    [SeededProperty(MaxTest = 40)]
    public void AShareIsReachedUnlessTheLimitForbidsIt(Random random)
    {
        (Problem problem, TilingOptions options) = Staged(random);
        double share = random.Pick(0.1, 0.5, 0.9, 0.99, 1);
        int most = random.Pick(2, 1000);
        options = options with { Method = random.Pick(Problems.Methods), AtLeast = share, MaxTiles = most };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        CoverageReport report = CoverageVerifier.Verify(problem.Specimen, problem.Tile, [.. plan.Tiles], options);
        Assert.Equal(report.Uncovered, plan.Result.Uncovered);
        Assert.InRange(plan.Result.Count, 0, most);
        Assert.True(most == 2 || report.Points - report.Uncovered >= (share * report.Points) - 1e-9);
    }

    [SeededProperty(MaxTest = 12)]
    public void AShareOfWeightedPointsOrObjectsIsReached(Random random)
    {
        (Problem problem, TilingOptions options) = Staged(random);
        double[] Draw(double most) => [.. Enumerable.Range(0, 15).Select(_ => random.NextDouble() * most)];
        Specimen items = random.Next(3) == 0
            ? Specimen.FromPoints(Draw(50), Draw(50))
            : Specimen.FromDiscs(Draw(50), Draw(50), Draw(random.Pick(3, 8)));
        double[] weights = Draw(5);
        items = items.Weighted(weights);
        double share = random.Pick(0.3, 0.8);

        TilingPlan plan = Tiling.Cover(items, problem.Tile, options with { AtLeast = share });
        double lost = CoverageVerifier.Verify(items, problem.Tile, [.. plan.Tiles], options).UncoveredWorth;
        Assert.Equal(weights.Sum() - lost, plan.Result.CoveredWorth, 1e-9);
        Assert.InRange(plan.Result.CoveredWorth, share * weights.Sum(), plan.Result.WorthBound);
        Assert.True(plan.Result.Count < Tiling.Cover(items, problem.Tile, options).Result.Count || share > 0.5);
    }

    [Fact]
    public void ADiscIsCoveredBetterThanByTheGrid()
    {
        var disc = MaskProblem.Of(160, 160, TileShape.Square(41), (x, y) => double.Hypot(x - 79.5, y - 79.5) < 80);
        TilingResult search = Tiling.Cover(disc.Specimen, disc.Tile, new() { MaxTiles = 12 }).Result;
        TilingOptions grid = new() { MaxTiles = 12, Method = TilingMethod.Grid };
        double byGrid = Tiling.Cover(disc.Specimen, disc.Tile, grid).Result.CoveredWorth;
        Assert.InRange(search.CoveredWorth, byGrid + 1, search.WorthBound);
    }

    [Fact]
    public void TheRefusalSpeaksOfTheFinalCount()
    {
        var solid = MaskProblem.Of(40, 40, TileShape.Square(10), (_, _) => true);
        Assert.Equal(4, solid.Solve(new TilingOptions { AtLeast = 0.25, RefuseOver = 4 }).Length);
        Assert.Throws<ArgumentException>(() => solid.Solve(new TilingOptions { AtLeast = 0.26, RefuseOver = 4 }));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.01)]
    [InlineData(double.NaN)]
    public void AShareOutOfRangeIsRefused(double share) => Assert.Throws<ArgumentOutOfRangeException>(
        () => PointProblem.Of([default], TileShape.Square(1)).Solve(new TilingOptions { AtLeast = share }));

    private static (Problem Problem, TilingOptions Options) Staged(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(12), TileShape.Rectangle(13.7, 10.2), TileShape.Circle(17));
        double density = random.Pick(0.03, 0.5, 1);
        static bool IsInDisc(int x, int y) => double.Hypot(x - 15, y - 13) < 14;
        Problem problem = random.Next(3) == 0
            ? PointProblem.Of(Enumerable.Range(0, 30).Select(_ => new Position(random.Next(40), random.Next(40))), tile)
            : MaskProblem.Of(30, 26, tile, (x, y) => IsInDisc(x, y) && random.NextDouble() < density);
        return (problem, new TilingOptions
        {
            Calibration = random.Pick(default, default, Calibration.FromPixelSize(0.9, 1.2, rotationDegrees: 25)),
            Margin = random.Pick(0, 0, 0.7),
            OverlapX = random.Pick(0, 0, 2),
            Done = random.Pick<Position[]>([], [], [new(10.3, 12.6)]),
        });
    }
}
