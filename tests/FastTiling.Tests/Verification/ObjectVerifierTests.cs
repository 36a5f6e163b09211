using FsCheck;
using FsCheck.Xunit;

namespace FastTiling.Tests.Verification;

public class ObjectVerifierTests
{
    private static readonly TileShape Ten = TileShape.Square(10);

    [Property(Replay = "(3,5)", MaxTest = 150)]
    public void CoverageAndTheTableAgreeWithBruteForce(DoNotSize<int> seed, bool circle)
    {
        var random = new Random(seed.Item);
        var scene = new ObjectScene(random, circle, random.Next(100), spread: 30, size: 4);
        Position[] all = Scatter(random, scene, random.Next(25), 30);
        int fresh = random.Next(all.Length + 1);
        TilingOptions options = scene.Options with { Done = all.AsMemory(fresh..), OverlapX = 2 };
        double[] weights = [.. scene.Items.Select(_ => (double)random.Next(9))];
        List<Position> listed = [];

        CoverageReport report =
            CoverageVerifier.Verify(scene.Specimen.Weighted(weights), scene.Tile, all.AsSpan(..fresh), options, listed.Add);
        Sighting[] table = TileAssignment.Of(scene.Specimen, scene.Tile, all.AsSpan(..fresh), options);

        int[] cut = [.. scene.Items.Where(i => !all.Any(centre => scene.IsWhole(i, centre)))];
        Assert.Equal((weights.Length, cut.Length, 0, 0), (report.Points, report.Uncovered, report.Oversized, report.OverlapMisses));
        Assert.Equal(cut.Sum(i => weights[i]), report.UncoveredWorth);
        Assert.Equal(cut.Length, listed.Count);
        Assert.Equal(cut, scene.Items.Where(i => table[i] is { Tile: -1, IsWhole: false }));
        foreach (int i in scene.Items.Except(cut))
        {
            Position centre = all[table[i].Tile];
            Assert.True(table[i].IsWhole);
            Assert.Equal(all.Max(other => scene.Depth(i, other)), table[i].Depth, 1e-4);
            Assert.Equal(scene.Depth(i, centre), table[i].Depth, 1e-4);
            Assert.Equal(scene.MiddleOf(i).X, centre.X + table[i].Offset.X, 1e-9);
            Assert.Equal(scene.MiddleOf(i).Y, centre.Y + table[i].Offset.Y, 1e-9);
        }
    }

    [Property(Replay = "(7,9)", MaxTest = 60)]
    public void OnlyOversizedObjectsPassAsAreas(DoNotSize<int> seed, bool circle)
    {
        var scene = new ObjectScene(new Random(seed.Item), circle, 8, spread: 5, size: 16);
        Position origin = scene.Options.Calibration.Origin;
        Position[] grid = [.. from x in Enumerable.Range(-7, 15) from y in Enumerable.Range(-7, 15)
                              select new Position(origin.X + 6 * x, origin.Y + 6 * y)];

        CoverageReport report = CoverageVerifier.Verify(scene.Specimen, scene.Tile, grid, scene.Options);

        Assert.Equal(scene.Items.Count(scene.IsOversized), report.Oversized);
        Assert.Equal(scene.Items.Count(i => !scene.IsOversized(i) && !grid.Any(at => scene.IsWhole(i, at))), report.Uncovered);
        Assert.Equal(8, CoverageVerifier.Verify(scene.Specimen, scene.Tile, [], scene.Options).Uncovered);
    }

    [Property(Replay = "(11,15)", MaxTest = 200)]
    public void TheBoundAgreesWithBruteForce(DoNotSize<int> seed, bool circle)
    {
        var random = new Random(seed.Item);
        var scene = new ObjectScene(random, circle, random.Next(14), spread: 22, size: 10);
        Position[] done = Scatter(random, scene, random.Next(2), 22);
        WeightedPoint[] certificate = [.. scene.Items.Select(i => new WeightedPoint(i, 0, random.Next(1, 5)))];
        int[] left = [.. scene.Items.Where(i => !scene.IsOversized(i) && !done.Any(centre => scene.IsWhole(i, centre)))];
        var regions = left.ToDictionary(i => i, scene.Region);
        bool Reaches(int i, Position at, double x = 1e-7, double y = 1e-7) => circle
            ? ObjectScene.Distance(regions[i].Middle, at) <= regions[i].X + x
            : Math.Abs(regions[i].Middle.X - at.X) <= regions[i].X + x && Math.Abs(regions[i].Middle.Y - at.Y) <= regions[i].Y + y;

        List<int[]> groups = [];
        foreach (int i in left)
        {
            int[][] met = [.. groups.Where(group => group.Any(j => Reaches(i, regions[j].Middle, regions[j].X, regions[j].Y)))];
            groups = [.. groups.Except(met), [i, .. met.SelectMany(group => group)]];
        }

        long Needed(int[] members)
        {
            long most = (from i in members
                         from j in members
                         from at in Crossings(regions[i], regions[j], circle)
                         select members.Where(k => Reaches(k, at)).Sum(k => certificate[k].Weight)).Max();
            return (members.Sum(i => certificate[i].Weight) + most - 1) / most;
        }

        Assert.Equal(groups.Sum(Needed), BoundVerifier.Verify(scene.Specimen, scene.Tile, certificate, scene.Options with { Done = done }));
    }

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(10.000_01, 1, 0)]
    [InlineData(10.000_1, 1, 1)]
    public void AnExactFitIsWhole(double size, int oversized, int uncovered)
    {
        CoverageReport box = CoverageVerifier.Verify(Specimen.FromBoxes([-size / 2], [0], [size / 2], [1]), Ten, [default]);
        CoverageReport disc = CoverageVerifier.Verify(Specimen.FromDiscs([0], [0], [size / 2]), TileShape.Circle(10), [default]);
        Assert.Equal((oversized, uncovered), (box.Oversized, box.Uncovered));
        Assert.Equal((oversized, uncovered), (disc.Oversized, disc.Uncovered));
    }

    [Fact]
    public void AnOversizedObjectNeedsAllItsAreaAndTheOverlap()
    {
        var bar = Specimen.FromBoxes([0], [0], [18], [6]);
        var overlap = new TilingOptions { OverlapX = 2, OverlapY = 2 };
        Assert.True(CoverageVerifier.Verify(bar, Ten, [new(5, 3), new(13, 3)], overlap).IsValid);
        Assert.True(CoverageVerifier.Verify(bar, Ten, [new(5, 3), new(14, 3)], overlap) is { Uncovered: 0, OverlapMisses: > 0 });
        Assert.Equal(new Position(9, 3), CoverageVerifier.Verify(bar, Ten, [new(5, 3), new(15.1, 3)]).FirstUncovered);
    }

    [Fact]
    public void AnOversizedObjectGetsATileThatShowsSomeOfIt()
    {
        // A point, and then one object of two far squares, with nothing at its middle.
        var objects = Specimen.FromOutlines(
            [50, 0, 2, 2, 0, 30, 32, 32, 30], [50, 0, 0, 2, 2, 0, 0, 2, 2], [1, 5, 9], [1, 2, 3], [1, 3]);
        Position[] tiles = [new(16, 1), new(1, 1), new(29, 1), new(29, 1)];
        Assert.Equal([new(-1, default, 0, false), new(2, new(-13, 0), -8, false)], TileAssignment.Of(objects, Ten, tiles));
        Assert.Equal(-1, TileAssignment.Of(objects, Ten, tiles.AsSpan(..1))[1].Tile);
        Assert.Equal(1, CoverageVerifier.Verify(objects, Ten, tiles).Uncovered);
        Assert.Equal([new(1, new(1, 0), 4, false)], TileAssignment.Of(Specimen.FromDiscs([0], [0], [40]), Ten, [new(3, 0), new(-1, 0)]));
    }

    [Fact]
    public void PointsHaveATableAndAWorth()
    {
        Specimen points = Specimen.FromPoints((int[])[0, 4, 40], [0, 1, 0]).Weighted([1, 2, 4.5]);
        Position[] tiles = [new(0, 0), new(0, 0), new(5, 0)];
        Assert.Equal(
            [new(0, default, 5, true), new(2, new(-1, 1), 4, true), new(-1, default, 0, false)], TileAssignment.Of(points, Ten, tiles));
        Assert.Equal(4.5, CoverageVerifier.Verify(points, Ten, tiles).UncoveredWorth);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(1, 0)]
    [InlineData(0.5, 0)]
    [InlineData(double.NaN, 0)]
    [InlineData(0, 1)]
    public void ACertificateMustNameObjects(double x, double y) => Assert.Contains(
        "one of the 1 objects",
        Assert.Throws<ArgumentException>(() => BoundVerifier.Verify(Specimen.FromDiscs([0], [0], [1]), Ten, [new(x, y, 1)])).Message);

    [Fact]
    public void AreasAndBadObjectsAreRefused()
    {
        Assert.Throws<ArgumentException>(() => TileAssignment.Of(Specimen.FromMask(new byte[1, 1]), Ten, []));
        Assert.Throws<ArgumentException>(() => TileAssignment.Of(Specimen.FromPolygons([0], [0], [1], [1]), Ten, []));
        Assert.Throws<ArgumentException>(() => TileAssignment.Of(Specimen.FromDiscs([0], [0], [-1]), Ten, []));
        Assert.Throws<ArgumentException>(() => CoverageVerifier.Verify(Specimen.FromBoxes([1], [0], [0], [0]), Ten, []));
    }

    private static Position[] Scatter(Random random, ObjectScene scene, int count, double spread) =>
    [
        .. Enumerable.Range(0, count)
            .Select(_ => scene.Options.Calibration.ToStage(new(spread * random.NextDouble(), spread * random.NextDouble()))),
    ];

    /// <summary>Places among which, over all pairs of regions, is a deepest one.</summary>
    private static Position[] Crossings((Position Middle, double X, double Y) a, (Position Middle, double X, double Y) b, bool circle)
    {
        if (!circle)
            return [new(a.Middle.X - a.X, b.Middle.Y - b.Y)];

        double distance = ObjectScene.Distance(a.Middle, b.Middle);
        double angle = Math.Atan2(b.Middle.Y - a.Middle.Y, b.Middle.X - a.Middle.X)
            + Math.Acos((distance * distance + a.X * a.X - b.X * b.X) / (2 * distance * a.X));
        return [a.Middle, new(a.Middle.X + a.X * Math.Cos(angle), a.Middle.Y + a.X * Math.Sin(angle))];
    }
}
