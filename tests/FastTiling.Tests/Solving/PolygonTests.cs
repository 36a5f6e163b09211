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

        public List<Position> Samples(Random random)
        {
            static IEnumerable<(Position A, Position B)> Edges(Position[] ring) => ring.Select((vertex, i) => (vertex, ring[(i + 1) % ring.Length]));
            static int Winding(Position[] ring, Position p) => Edges(ring)
                .Where(e => e.A.Y <= p.Y != e.B.Y <= p.Y && e.A.X + ((p.Y - e.A.Y) / (e.B.Y - e.A.Y) * (e.B.X - e.A.X)) < p.X).Sum(e => Math.Sign(e.B.Y - e.A.Y));

            return
            [
                .. Polygons.SelectMany(polygon => polygon).SelectMany(Edges)
                    .SelectMany(e => Enumerable.Range(0, 20).Select(i => new Position(double.Lerp(e.A.X, e.B.X, i / 20.0), double.Lerp(e.A.Y, e.B.Y, i / 20.0)))),
                .. Enumerable.Range(0, 800).Select(_ => new Position(random.NextDouble() * 35, random.NextDouble() * 35))
                    .Where(p => Polygons.Any(polygon => Winding(polygon[0], p) != 0 && polygon.Skip(1).Sum(hole => Winding(hole, p)) % 2 == 0)),
            ];
        }

        private static int[] Ends(IEnumerable<int> lengths)
        {
            int total = 0;
            return [.. lengths.Select(length => total += length)];
        }
    }
}
