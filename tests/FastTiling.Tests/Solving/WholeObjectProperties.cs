using System.Numerics;

namespace FastTiling.Tests.Solving;

/// <summary>Whole objects and weighted budgets against brute force on small inputs.</summary>
public class WholeObjectProperties
{
    [SeededProperty(MaxTest = 150)]
    public void TheSearchFindsTheFewestRectanglesAndProvesNoMore(Random random)
    {
        (Boxes boxes, TileShape tile) = (Boxes.Any(random, 12), TileShape.Rectangle(random.Pick(12, 15.5), 10));
        int fewest = Fewest(boxes.Placements(tile), boxes.Count);
        var options = new TilingOptions { StrongBound = true, Seed = (ulong)random.Next() };
        TilingPlan plan = Tiling.Cover(boxes.Specimen, tile, options);
        Assert.Equal((1 << boxes.Count) - 1, plan.Tiles.Aggregate(0, (held, centre) => held | boxes.HeldBy(tile, centre)));
        Assert.Equal(fewest, plan.Result.Count);
        Assert.InRange(BoundVerifier.Verify(boxes.Specimen, tile, plan.Certificate.AsSpan(), options), plan.Result.LowerBound, fewest);
    }

    [SeededProperty(MaxTest = 60)]
    public void ABudgetCoversTheMostWorthAndItsBoundIsTrue(Random random)
    {
        (Boxes boxes, TileShape tile) = (Boxes.Any(random, 12, arePoints: random.Next(2) == 0), TileShape.Rectangle(12, 10));
        double[] weights = [.. boxes.Left.Select(_ => random.Pick(0, 1, 2.5, 7))];
        double WorthOf(int held) => weights.Where((_, i) => ((held >> i) & 1) == 1).Sum();
        int limit = random.Next(1, 4);
        double most = Unions(boxes.Placements(tile)).ElementAt(limit).Max(WorthOf);

        Specimen specimen = boxes.Left.SequenceEqual(boxes.Right) ? Specimen.FromPoints(boxes.Left, boxes.Top) : boxes.Specimen;
        TilingPlan plan = Tiling.Cover(specimen.Weighted(weights), tile, new TilingOptions { MaxTiles = limit });
        Assert.InRange(plan.Result.Count, 0, limit);
        Assert.Equal(most, WorthOf(plan.Tiles.Aggregate(0, (held, centre) => held | boxes.HeldBy(tile, centre))));
        Assert.Equal(most, plan.Result.CoveredWorth);
        Assert.InRange(plan.Result.WorthBound, most, weights.Sum());
    }

    [SeededProperty(MaxTest = 100)]
    public void PlansAndBoundsAreSoundUnderAnySetting(Random random)
    {
        Boxes boxes = Boxes.Any(random, 30);
        double[] radii = [.. boxes.Left.Select((left, i) => (boxes.Right[i] - left) / 2)];
        double[] x = [.. boxes.Left.SelectMany((left, i) => new[] { left, boxes.Right[i], left })];
        double[] y = [.. boxes.Top.SelectMany((top, i) => new[] { top, top, boxes.Bottom[i] })];
        int[] each = [.. Enumerable.Range(1, boxes.Count)], ringEnds = [.. each.Select(i => 3 * i)];
        Specimen specimen = random.Next(3) switch
        {
            0 => boxes.Specimen,
            1 => Specimen.FromDiscs(boxes.Left, boxes.Top, radii),
            _ => Specimen.FromOutlines(x, y, ringEnds, each, each),
        };

        // The smaller tiles leave some objects too large.
        TileShape tile = random.Pick(TileShape.Rectangle(14, 11), TileShape.Square(7), TileShape.Circle(16), TileShape.Circle(9));
        TilingOptions options = StageProblems.AnySetting(tile, random) with
        {
            Method = random.Pick(TilingMethod.Fast, TilingMethod.Search),
            StrongBound = random.Next(2) == 0,
            TimeLimit = random.Next(8) == 0 ? TimeSpan.Zero : null,
        };
        if (random.Next(3) == 0)
            options = options with { Done = Tiling.Cover(specimen, tile, options with { MaxTiles = 2, Method = TilingMethod.Fast }).Tiles.AsMemory() };

        TilingPlan plan = Tiling.Cover(specimen, tile, options);
        CoverageReport report = CoverageVerifier.Verify(specimen, tile, plan.Tiles.AsSpan(), options);
        Assert.True(report.IsValid, $"{report} under {tile} with {options}");
        Assert.Equal(report.Oversized, plan.Result.Oversized);
        Assert.InRange(plan.Result.LowerBound, 0, plan.Result.Count);
        int proven = BoundVerifier.Verify(specimen, tile, plan.Certificate.AsSpan(), options);
        Assert.InRange(proven, options.StrongBound ? plan.Result.LowerBound : 0, plan.Result.Count);
    }

    [SeededProperty(MaxTest = 60)]
    public void ObjectsAtTheLimitsAreHeldFromInside(Random random)
    {
        Boxes boxes = Boxes.Any(random, 30);
        TileShape tile = random.Pick(TileShape.Square(20), TileShape.Circle(30));
        var options = new TilingOptions { Method = random.Pick(TilingMethod.Fast, TilingMethod.Search), Limits = new(10, 10, 39, 39) };
        TilingPlan plan = Tiling.Cover(boxes.Specimen, tile, options);
        Assert.True(CoverageVerifier.Verify(boxes.Specimen, tile, plan.Tiles.AsSpan(), options).IsValid);
        Assert.Throws<OutOfReachException>(() => Tiling.Cover(boxes.Specimen, tile, options with { Limits = new(99, 0, 99, 0) }));
    }

    [Fact]
    public void ACircleHoldsLongObjectsSideBySideByTheirHulls()
    {
        // Their enclosing circles would need two tiles.
        var rods = Specimen.FromBoxes([0, 10], [0, 0], [1, 11], [16, 16]);
        Assert.Equal(new Position(5.5, 8), Assert.Single(Tiling.Cover(rods, TileShape.Circle(20)).Tiles));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void DenseObjectsAndAnOutlierAreCoveredAndAWarmSolveAllocatesNothing(bool isCircle)
    {
        var random = new Random(5);
        double[] x = [.. Enumerable.Range(0, 4000).Select(_ => 100 * random.NextDouble()), -1e15];
        double[] y = [.. x.Select(_ => 100 * random.NextDouble())], radii = [.. x.Select(_ => 2 * random.NextDouble())];
        (TileShape tile, var options) = (isCircle ? TileShape.Circle(40) : TileShape.Square(30), new TilingOptions { Threads = 1 });
        using var solver = new TilingSolver();
        solver.Solve(Specimen.FromDiscs(x, y, radii), tile, options);

        long before = GC.GetAllocatedBytesForCurrentThread();
        TilingResult result = solver.Solve(Specimen.FromDiscs(x, y, radii), tile, options);
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.InRange(result.Count, 12, 22);
        Assert.True(CoverageVerifier.Verify(Specimen.FromDiscs(x, y, radii), tile, solver.Tiles).IsValid);
    }

    [Fact]
    public void BadObjectsAreNamed()
    {
        TileShape tile = TileShape.Square(9);
        Assert.Contains("Box 1", Assert.Throws<ArgumentException>(() => Tiling.Cover(Specimen.FromBoxes([0, 5], [0, 0], [1, 4], [1, 1]), tile)).Message);
        Assert.Contains("radius -1", Assert.Throws<ArgumentException>(() => Tiling.Cover(Specimen.FromDiscs([0], [0], [-1]), tile)).Message);
        Assert.Contains("Weight 0", Assert.Throws<ArgumentException>(() => Specimen.FromDiscs([0], [0], [1]).Weighted([-2])).Message);
        Assert.Contains("cannot be restricted", Assert.Throws<ArgumentException>(
            () => RestrictedSpecimen.Within(Specimen.FromDiscs([0], [0], [1]), Specimen.FromMask(new byte[1, 1]))).Message);
        Assert.Contains("Fast or Search", Assert.Throws<ArgumentException>(
            () => Tiling.Cover(Specimen.FromDiscs([0], [0], [1]), tile, new() { Method = TilingMethod.Grid })).Message);
    }

    /// <summary>The sets that 0, 1, 2 and more tiles can hold.</summary>
    private static IEnumerable<HashSet<int>> Unions(int[] placements)
    {
        for (HashSet<int> sets = [0]; ; sets = [.. from set in sets from more in placements select set | more])
            yield return sets;
    }

    private static int Fewest(int[] placements, int count) =>
        Unions(placements).TakeWhile(sets => sets.All(set => BitOperations.PopCount((uint)set) < count)).Count();

    private sealed record Boxes(double[] Left, double[] Top, double[] Right, double[] Bottom)
    {
        public int Count => Left.Length;

        public Specimen Specimen => Specimen.FromBoxes(Left, Top, Right, Bottom);

        public static Boxes Any(Random random, int most, bool arePoints = false)
        {
            bool areWhole = random.Next(2) == 0;
            double Length(double longest) => areWhole ? Math.Floor(random.NextDouble() * longest) : random.NextDouble() * longest;
            double[] left = [.. Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => Length(40))], top = [.. left.Select(_ => Length(40))];
            return arePoints ? new(left, top, left, top) : new(left, top, [.. left.Select(x => x + 1 + Length(8))], [.. top.Select(y => y + Length(9))]);
        }

        public int HeldBy(TileShape tile, Position centre) => Enumerable.Range(0, Count)
            .Where(i => Math.Max(centre.X - Left[i], Right[i] - centre.X) <= tile.Width * 0.500001
                && Math.Max(centre.Y - Top[i], Bottom[i] - centre.Y) <= tile.Height * 0.500001)
            .Sum(i => 1 << i);

        /// <summary>Any tile can slide until a box touches its left side and one its top.</summary>
        public int[] Placements(TileShape tile) =>
            [.. (from x in Left from y in Top select HeldBy(tile, new(x + (tile.Width / 2), y + (tile.Height / 2)))).Distinct()];
    }
}
