namespace FastTiling.Tests.Solving;

public class PolygonTests
{
    private static readonly TilingMethod[] AllMethods = Enum.GetValues<TilingMethod>();

    [SeededProperty(MaxTest = 150)]
    public void PolygonsAreCoveredAndTheirBoundIsProven(Random random)
    {
        (Shapes shapes, TileShape tile) = (Shapes.Any(random), random.Pick(TileShape.Square(10), TileShape.Rectangle(13.3, 8), TileShape.Circle(15)));
        var options = new TilingOptions
        {
            Method = random.Next(8) == 0 ? TilingMethod.Search : random.Pick(Problems.Methods),
            StrongBound = random.Next(8) == 0,
            Calibration = random.Pick(default, Calibration.FromPixelSize(0.7, 1.1, new(5, 9), true, false, 20)),
            OverlapX = random.Pick(0, 0, 1.5),
        };
        TilingPlan plan = Tiling.Cover(shapes.Specimen, tile, options);
        Assert.True(CoverageOracle.Points(shapes.Samples(random).Select(options.Calibration.ToStage), tile, [.. plan.Tiles]).IsCovered);
        Assert.True(CoverageVerifier.Verify(shapes.Specimen, tile, plan.Tiles.AsSpan(), options).IsValid);
        Assert.InRange(BoundVerifier.Verify(shapes.Specimen, tile, plan.Certificate.AsSpan(), options), options.StrongBound ? plan.Result.LowerBound : 0, plan.Result.Count);
    }

    [SeededProperty(MaxTest = 150)]
    public void TheVerifierSeesWhatSamplesSeeWhenATileIsGone(Random random)
    {
        (Shapes shapes, TileShape tile) = (Shapes.Any(random), random.Pick(TileShape.Square(6), TileShape.Circle(8)));
        List<Position> tiles = [.. Tiling.Cover(shapes.Specimen, tile, new() { Method = TilingMethod.H3 }).Tiles];
        tiles.RemoveAt(random.Next(tiles.Count));
        if (!CoverageOracle.Points(shapes.Samples(random), tile, [.. tiles]).IsCovered)
            Assert.False(CoverageVerifier.Verify(shapes.Specimen, tile, [.. tiles]).IsCovered);
    }

    [SeededProperty(MaxTest = 60)]
    public void APinholeIsAMissExactlyWhereItLiesInsideAPolygon(Random random)
    {
        const double Side = 100, Hole = 1e-3, Far = (Side + Hole) / 2;
        (Shapes shapes, double scale) = (Shapes.Any(random), random.Pick(1, 0.01));
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(scale, scale) };
        foreach (Position p in shapes.PlacesOffTheEdges(random, Hole))
        {
            Position[] around = [p with { X = p.X - Far }, p with { X = p.X + Far }, p with { Y = p.Y - Far }, p with { Y = p.Y + Far }];
            CoverageReport report = CoverageVerifier.Verify(shapes.Specimen, TileShape.Square(Side * scale), Array.ConvertAll(around, options.Calibration.ToStage), options);
            Assert.Equal(shapes.Contains(p), !report.IsCovered);
        }
    }

    [SeededProperty(MaxTest = 20)]
    public void ACertificatesPointIsAcceptedExactlyInsideAPolygon(Random random)
    {
        Shapes shapes = Shapes.Any(random);
        foreach (Position p in shapes.PlacesOffTheEdges(random, 1e-3))
        {
            int Bound() => BoundVerifier.Verify(shapes.Specimen, TileShape.Square(1), [new(p.X, p.Y, 1)]);
            if (shapes.Contains(p))
                Assert.Equal(1, Bound());
            else
                Assert.Throws<ArgumentException>(() => Bound());
        }
    }

    [SeededProperty(MaxTest = 300)]
    public void ALineIsMissedFromWhereItsTilesFirstStop(Random random)
    {
        const int Steps = 500;
        TileShape tile = random.Pick(TileShape.Rectangle(6, 4), TileShape.Circle(5));
        double Offset() => (random.NextDouble() * 8) - 4;
        Position from = new(20 + Offset(), Offset() - 30), step = new(random.Pick(0, Offset(), Offset()), random.Pick(0, Offset(), Offset()));
        Position At(double share) => new(from.X + (share * step.X), from.Y + (share * step.Y));
        Position[] tiles = [.. Enumerable.Range(0, random.Next(7)).Select(_ => At(random.NextDouble())).Select(p => new Position(p.X + Offset(), p.Y + Offset()))];

        CoverageReport report = CoverageVerifier.Verify(new Shapes([[[from, At(1)]]]).Specimen, tile, tiles);

        CoverageReport sampled = CoverageOracle.Points(Enumerable.Range(0, Steps + 1).Select(i => At((double)i / Steps)), tile, tiles);
        Assert.Equal(sampled.IsCovered ? 0 : 2, report.Uncovered);
        (Position expected, Position found) = (sampled.FirstUncovered ?? default, report.FirstUncovered ?? default);
        Assert.InRange(double.Hypot(found.X - expected.X, found.Y - expected.Y), 0, double.Hypot(step.X, step.Y) / Steps);
    }

    [Fact]
    public void MissesAreListedInInputCoordinatesWithTheEdgesFirst()
    {
        var triangle = new Shapes([[[new(1, 2), new(9, 2), new(5, 8)]]]);
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(2, 2, new(100, 50)) };
        var listed = new List<Position>();
        CoverageReport report = CoverageVerifier.Verify(triangle.Specimen, TileShape.Square(1), [], options, listed.Add);

        Assert.Equal([new(1, 2), new(9, 2), new(5, 8), new(5, 5)], listed);
        Assert.Equal(new CoverageReport { Points = 3, Uncovered = 4, UncoveredWorth = 4, FirstUncovered = listed[0] }, report);
    }

    [Fact]
    public void AnExactFitAndAHoleNeedNoExtraTile()
    {
        var frame = new Shapes([[[new(0, 0), new(65, 0), new(65, 65), new(0, 65)], [new(13, 13), new(52, 13), new(52, 52), new(13, 52)]]]);
        Assert.All(AllMethods, method => Assert.Equal(16, Tiling.Cover(frame.Specimen, TileShape.Square(13), new() { Method = method }).Tiles.Length));
        var solid = new Shapes([[[new(0, 0), new(460, 0), new(460, 276), new(0, 276)]]]);
        Assert.Equal(25, Tiling.Cover(solid.Specimen, TileShape.Rectangle(100, 60), new() { OverlapX = 10, OverlapY = 6 }).Tiles.Length);
    }

    [Fact]
    public void ACertificatesPointInAHoleIsRefused()
    {
        var frame = new Shapes([[[new(0, 0), new(9, 0), new(9, 9), new(0, 9)], [new(3, 3), new(6, 3), new(6, 6), new(3, 6)]]]);
        Assert.Equal(1, BoundVerifier.Verify(frame.Specimen, TileShape.Square(1), [new(1, 4, 1)]));
        Assert.Throws<ArgumentException>(() => BoundVerifier.Verify(frame.Specimen, TileShape.Square(1), [new(4, 4, 1)]));
    }

    [Fact]
    public void BadPolygonsAreNamed()
    {
        static string Refusal(Action call) => Assert.Throws<ArgumentException>(call).Message;

        Assert.Contains("ends at 1, but there are 2 vertices", Refusal(() => Specimen.FromPolygons([0, 1], [0, 1], [1], [1])));
        Assert.Contains("end of polygon 1 is 1", Refusal(() => Specimen.FromPolygons([0], [0], [1], [1, 1])));
        Assert.Contains("Point 1 is (NaN, 1)", Refusal(() => Tiling.Cover(Specimen.FromPolygons([0, double.NaN], [0, 1], [2], [1]), TileShape.Square(1))));
        Assert.Contains("box around the polygons", Refusal(() => Tiling.Cover(Specimen.FromPolygons([0, 1e300], [0, 1e9], [2], [1]), TileShape.Square(1))));
        Assert.Empty(Tiling.Cover(Specimen.FromPolygons([], [], [], []), TileShape.Square(1)).Tiles);
    }

    private sealed record Shapes(Position[][][] Polygons)
    {
        public Specimen Specimen
        {
            get
            {
                Position[][] rings = [.. Polygons.SelectMany(polygon => polygon)];
                Position[] vertices = [.. rings.SelectMany(ring => ring)];
                return Specimen.FromPolygons(vertices.Select(v => v.X).ToArray(), vertices.Select(v => v.Y).ToArray(), Ends(rings.Select(r => r.Length)), Ends(Polygons.Select(p => p.Length)));
            }
        }

        /// <summary>Random rings, which cross themselves freely; on a coarse grid they are full of level, doubled and zero-length edges.</summary>
        public static Shapes Any(Random random)
        {
            bool isCoarse = random.Next(2) == 0;
            double Coordinate() => isCoarse ? 5 * random.Next(8) : random.NextDouble() * 35;
            T[] Some<T>(int most, Func<T> next) => [.. Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => next())];
            return new Shapes(Some(3, () => Some(2, () => Some(7, () => new Position(Coordinate(), Coordinate())))));
        }

        private IEnumerable<(Position A, Position B)> AllEdges => Polygons.SelectMany(polygon => polygon).SelectMany(Edges);

        public List<Position> Samples(Random random) =>
        [
            .. AllEdges.SelectMany(e => Enumerable.Range(0, 20).Select(i => new Position(double.Lerp(e.A.X, e.B.X, i / 20.0), double.Lerp(e.A.Y, e.B.Y, i / 20.0)))),
            .. Enumerable.Range(0, 800).Select(_ => new Position(random.NextDouble() * 35, random.NextDouble() * 35)).Where(Contains),
        ];

        public bool Contains(Position p) => Polygons.Any(polygon => Winding(polygon[0], p) != 0 && polygon.Skip(1).Sum(hole => Winding(hole, p)) % 2 == 0);

        public Position[] PlacesOffTheEdges(Random random, double clearance) =>
            [.. Enumerable.Range(0, 30).Select(_ => new Position(random.NextDouble() * 35, random.NextDouble() * 35)).Where(p => DistanceToAnEdge(p) > clearance)];

        private double DistanceToAnEdge(Position p) => AllEdges.Min(e =>
        {
            (double dx, double dy, double x, double y) = (e.B.X - e.A.X, e.B.Y - e.A.Y, p.X - e.A.X, p.Y - e.A.Y);
            double share = e.A == e.B ? 0 : Math.Clamp(((x * dx) + (y * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
            return double.Hypot(x - (share * dx), y - (share * dy));
        });

        private static IEnumerable<(Position A, Position B)> Edges(Position[] ring) => ring.Select((vertex, i) => (vertex, ring[(i + 1) % ring.Length]));

        private static int Winding(Position[] ring, Position p) => Edges(ring)
            .Where(e => e.A.Y <= p.Y != e.B.Y <= p.Y && e.A.X + ((p.Y - e.A.Y) / (e.B.Y - e.A.Y) * (e.B.X - e.A.X)) < p.X).Sum(e => Math.Sign(e.B.Y - e.A.Y));

        private static int[] Ends(IEnumerable<int> lengths)
        {
            int total = 0;
            return [.. lengths.Select(length => total += length)];
        }
    }
}
