using static FastTiling.Tests.Support.StageProblems;

namespace FastTiling.Tests.Solving;

public class StageTests
{
    private static readonly TilingMethod[] AllMethods = Enum.GetValues<TilingMethod>();

    public static TheoryData<bool, double> Orientations => new()
    {
        { false, 0 }, { false, 90 }, { false, 180 }, { false, 270 }, { true, 0 }, { true, 90 }, { true, 180 }, { true, 270 }, { true, 2 },
    };

    [Fact]
    public void AnExactFitSurvivesAPixelSize() => Assert.All(AllMethods, method => Assert.Equal(
        25, Solid(1000, 1000, TileShape.Square(65)).Solve(new TilingOptions { Method = method, Calibration = Calibration.FromPixelSize(0.325, 0.325) }).Length));

    [SeededProperty]
    public void AnyExactFitSurvivesCalibrationMarginAndOverlap(Random random)
    {
        (int across, int down, int width, int height) = (random.Next(1, 6), random.Next(1, 6), random.Next(30, 90), random.Next(30, 90));
        (double size, double margin, int turn) = (random.Pick(0.325, 1, 7.1), random.Pick(0, 1.3), random.Next(4));
        (double overlapX, double overlapY) = (random.Pick(0, 2, 0.7) * size, random.Pick(0, 3.25) * size);
        (double spanX, double spanY) = turn % 2 == 0 ? (width * size, height * size) : (height * size, width * size);
        MaskProblem problem = Solid(width, height, TileShape.Rectangle(((spanX - overlapX) / across) + overlapX + (2 * margin), ((spanY - overlapY) / down) + overlapY + (2 * margin)));
        var options = new TilingOptions
        {
            Method = random.Pick(AllMethods),
            Calibration = Calibration.FromPixelSize(size, size, new(-12345.6, 789), random.Next(2) == 0, random.Next(2) == 0, 90 * turn),
            Margin = margin,
            OverlapX = overlapX,
            OverlapY = overlapY,
        };
        Assert.Equal(across * down, AssertValid(problem, options).Length);
    }

    [Fact]
    public void NeighboursShareTheOverlapAndTheOuterEdgeNeedsNone()
    {
        Position[] tiles = Solid(460, 276, TileShape.Rectangle(100, 60)).Solve(new TilingOptions { OverlapX = 10, OverlapY = 6 });
        Assert.Equal(25, tiles.Length);
        Assert.Equal([50, 140, 230, 320, 410], tiles.Select(t => t.X).Distinct().Order());
        Assert.Equal([30, 84, 138, 192, 246], tiles.Select(t => t.Y).Distinct().Order());
    }

    [SeededProperty(MaxTest = 60)]
    public void EverySolidPatchLiesWholeInOneTile(MaskProblem problem, Random random)
    {
        (double a, double b) = (problem.Tile.Width * random.Pick(0, 0.1, 0.25), problem.Tile.Height * random.Pick(0.1, 0.33));
        Position[] tiles = AssertValid(problem, new TilingOptions { Method = random.Pick(Problems.Methods), OverlapX = a, OverlapY = b });
        for (int i = 0; i < 300 && a < problem.Width && b < problem.Height; i++)
        {
            (double x, double y) = (random.NextDouble() * (problem.Width - a), random.NextDouble() * (problem.Height - b));
            if (Enumerable.Range((int)x, (int)(x + a) - (int)x + 1).Any(px => Enumerable.Range((int)y, (int)(y + b) - (int)y + 1).Any(py => problem.Pixels[py, px] == 0)))
                continue;
            Position[] corners = [new(x, y), new(x + a, y), new(x, y + b), new(x + a, y + b)];
            Assert.Contains(tiles, tile => CoverageOracle.Points(corners, problem.Tile, [tile]).IsCovered);
        }
    }

    [Theory]
    [MemberData(nameof(Orientations))]
    public void AnLShapeIsCoveredInEveryOrientation(bool isMirrored, double degrees)
    {
        var problem = MaskProblem.Of(70, 50, TileShape.Rectangle(25, 15), (x, y) => x < 18 || y > 37);
        Position[] tiles = problem.Solve(new TilingOptions { Calibration = Calibration.FromPixelSize(1.5, 1.5, new(100, -40), isMirrored, false, degrees) });

        // The stage position is worked out here, and not by the code under test.
        (double sin, double cos) = Math.SinCos(degrees * Math.PI / 180);
        IEnumerable<Position> samples =
            from y in Enumerable.Range(0, 50)
            from x in Enumerable.Range(0, 70)
            where problem.Pixels[y, x] != 0
            from part in Enumerable.Range(0, 9)
            let u = (x + (part % 3 / 2.0)) * (isMirrored ? -1.5 : 1.5)
            let v = (y + (part / 3 / 2.0)) * 1.5
            select new Position((cos * u) - (sin * v) + 100, (sin * u) + (cos * v) - 40);
        Assert.True(CoverageOracle.Points(samples, problem.Tile, tiles).IsCovered);
        Assert.InRange(tiles.Length, 10, 24);
    }

    [Fact]
    public void ThinAndLoneSpecimenSurvivesEverySetting()
    {
        var options = new TilingOptions { Calibration = Calibration.FromPixelSize(0.5, 0.7, default, true, false, 31), OverlapX = 3, OverlapY = 3, Margin = 1 };
        AssertValid(MaskProblem.Of(200, 200, TileShape.Square(20), (x, y) => x == y), options);
        AssertValid(MaskProblem.Of(300, 200, TileShape.Square(20), (x, y) => (x < 90 && y < 90) || (x, y) == (299, 199)), options);
    }

    [SeededProperty(MaxTest = 300)]
    public void PlansAndBoundsAreSoundUnderAnySetting(Random random)
    {
        Problem problem = Moderate(random);
        TilingOptions options = AnySetting(problem.Tile, random) with { Method = random.Pick(AllMethods), StrongBound = random.Next(4) == 0 };
        TilingPlan plan = Tiling.Cover(problem.Specimen, problem.Tile, options);
        Assert.True(CoverageVerifier.Verify(problem.Specimen, problem.Tile, plan.Tiles.AsSpan(), options).IsValid, $"{problem} {options}");
        Assert.InRange(BoundVerifier.Verify(problem.Specimen, problem.Tile, plan.Certificate.AsSpan(), options), options.StrongBound ? plan.Result.LowerBound : 0, plan.Result.Count);
    }

    [SeededProperty(MaxTest = 200)]
    public void AReservationHoldsUnderAnySetting(Random random)
    {
        Problem problem = Moderate(random);
        TilingOptions options = AnySetting(problem.Tile, random) with { Method = random.Pick(AllMethods), Threads = 1 };
        if (random.Next(3) == 0)
            options = options with { Done = problem.Solve(options with { Method = TilingMethod.Grid }).Skip(2).ToArray() };
        using var solver = new TilingSolver();
        if (problem is PointProblem points)
            solver.ReserveForPoints(points.X.Length, points.X.Max() - points.X.Min(), points.Y.Max() - points.Y.Min(), problem.Tile, options);
        else if (problem is MaskProblem mask)
            solver.ReserveForMasks(mask.Width, mask.Height, problem.Tile, options);
        long reserved = solver.WorkspaceBytes;
        solver.Solve(problem.Specimen, problem.Tile, options);
        Assert.Equal(reserved, solver.WorkspaceBytes);
    }

    [SeededProperty(MaxTest = 300)]
    public void SpecimenAtTheTravelLimitIsCoveredFromInside(Random random)
    {
        TileShape tile = random.Pick(TileShape.Square(10), TileShape.Rectangle(12.5, 7), TileShape.Circle(14));
        Problem problem = random.Next(2) == 0
            ? MaskProblem.Of(40, 30, tile, (_, _) => random.Next(3) == 0)
            : PointProblem.Of(Enumerable.Range(0, 80).Select(_ => new Position(random.Next(41), random.Next(2) == 0 ? random.Next(31) : random.NextDouble() * 30)), tile);

        // Rectangles reach the specimen's edge exactly; circles reach its corners with a little to spare.
        (double x, double y) = tile.IsCircle ? (4.2, 4.2) : (tile.Width / 2, tile.Height / 2);
        bool flips = random.Next(2) == 0;
        AssertValid(problem, new TilingOptions
        {
            Method = random.Pick(AllMethods),
            Limits = new TravelLimits(x, y, 40 - x, 30 - y),
            Calibration = flips ? Calibration.FromPixelSize(1, 1, new(40, 0), flipX: true) : default,
            OverlapX = tile.IsCircle ? 0 : random.Pick(0, 1.5),
        });
    }

    [Fact]
    public void WhatALimitOnTilesLeavesOutIsCountedOnTheStage()
    {
        var options = new TilingOptions { MaxTiles = 3, Margin = 1, Calibration = Calibration.FromPixelSize(2, 2, new(500, 0)) };
        Assert.Equal(100, Tiling.Cover(Solid(20, 20, TileShape.Square(22)).Specimen, TileShape.Square(22), options).Result.Uncovered);
    }

    [Fact]
    public void SpecimenOutOfReachIsAnErrorThatSaysWhere()
    {
        var options = new TilingOptions { Limits = new TravelLimits(0, 0, 100, 100), Calibration = Calibration.FromPixelSize(2, 2) };
        var points = PointProblem.Of([new(0, 0), new(53, 7)], TileShape.Square(10));
        OutOfReachException error = Assert.Throws<OutOfReachException>(() => points.Solve(options));
        Assert.Contains("at (53, 7), which is (106, 14) on the stage", error.Message);
        Assert.Equal((new Position(53, 7), new Position(106, 14)), (error.InInput, error.OnStage));
        var mask = MaskProblem.Of(60, 9, TileShape.Square(10), (x, y) => (x, y) == (52, 3));
        Assert.Contains("at (53, 3)", Assert.Throws<OutOfReachException>(() => mask.Solve(options)).Message);
    }

    [Fact]
    public void BadSettingsAreNamed()
    {
        static string Refusal(TilingOptions options) => Assert.ThrowsAny<ArgumentException>(() => Solid(5, 5, TileShape.Square(10)).Solve(options)).Message;

        Assert.Contains("margin of 3 and an overlap of 4 x 0 leave nothing", Refusal(new() { Margin = 3, OverlapX = 4 }));
        Assert.Contains("margin is NaN", Refusal(new() { Margin = double.NaN }));
        Assert.Contains("x 5 to 1", Refusal(new() { Limits = new TravelLimits(5, 0, 1, 9) }));
        Assert.Contains("distance from the stage's zero", Refusal(new() { Calibration = Calibration.FromPixelSize(1, 1, new(1e15, 0)) }));
        Assert.Contains("(1, 2; 2, 4)", Assert.Throws<ArgumentException>(() => Calibration.FromAffine(1, 2, 2, 4)).Message);
        Assert.Contains("0 x 1", Assert.Throws<ArgumentException>(() => Calibration.FromPixelSize(0, 1)).Message);
    }
}
