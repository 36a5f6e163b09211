using System.Runtime.InteropServices;

namespace FastTiling.Native.Tests;

/// <summary>The published library, called as C calls it, against the managed facade.</summary>
public unsafe class PublishedLibraryProperties
{
    private static readonly string? LibraryPath = Environment.GetEnvironmentVariable("FASTTILING_LIBRARY");
    private static readonly TilingMethod[] QuickMethods = [.. Enum.GetValues<TilingMethod>().Where(method => method != TilingMethod.Search)];

    [WithLibrary(MaxTest = 400)]
    public void ItGivesTheFacadesPlans(Problem problem, Random random)
    {
        // The search takes far longer than the rest, so it gets few of the cases.
        TilingMethod method = random.Next(40) == 0 ? TilingMethod.Search : random.Pick(QuickMethods);
        var options = new TilingOptions { Method = method, Seed = (ulong)random.Next(), MaxTiles = random.Next(8) == 0 ? random.Next(1, 20) : null };
        if (random.Next(2) == 0)
        {
            problem = Problems.Small(random);
            options = OnAStage(options, problem.Tile, random);
        }

        var native = new FtOptions
        {
            Size = (uint)sizeof(FtOptions),
            Shape = problem.Tile.IsCircle ? 1 : 0,
            TileWidth = problem.Tile.Width,
            TileHeight = problem.Tile.Height,
            Method = (int)options.Method,
            Seed = options.Seed,
            MaxTiles = options.MaxTiles ?? 0,
            Calibration = new FtCalibration(options.Calibration),
            Margin = options.Margin,
            OverlapX = options.OverlapX,
            OverlapY = options.OverlapY,
            Limits = FtOptions.NoLimits,
            RouteOrder = (int)options.Route.Order,
            RouteMetric = (int)options.Route.Metric,
            RouteClosed = options.Route.Closed ? 1 : 0,
            RouteHasStart = options.Route.Start is null ? 0 : 1,
            RouteStart = options.Route.Start ?? default,
            SpeedX = options.Route.SpeedX,
            SpeedY = options.Route.SpeedY,
        };
        TilingPlan expected = Tiling.Cover(problem.Specimen, problem.Tile, options);
        (Position[] tiles, FtResult result) = Solve(problem, native, expected.Tiles.Length);
        Assert.Equal(expected.Tiles, tiles);
        Assert.Equal((expected.Result.Count, expected.Result.Points), (result.Count, result.Points));
        Assert.Equal((expected.Result.LowerBound, expected.Result.Uncovered), (result.LowerBound, result.Uncovered));
        Assert.Equal(expected.Result.Travel, result.Travel);
    }

    private static TilingOptions OnAStage(TilingOptions options, TileShape tile, Random random) => options with
    {
        Calibration = Calibration.FromPixelSize(
            random.Pick(1, 0.65), random.Pick(1, 0.65), new(120, -7.5), random.Next(2) == 0, random.Next(2) == 0, random.Pick(0, 90, 2, 360 * random.NextDouble())),
        Margin = random.Pick(0, 0.05) * Math.Min(tile.Width, tile.Height),
        OverlapX = random.Pick(0, 0.1) * tile.Width,
        OverlapY = random.Pick(0, 0.2) * tile.Height,
        Route = new()
        {
            Order = random.Pick(Enum.GetValues<RouteOrder>()),
            Metric = random.Pick(Enum.GetValues<TravelMetric>()),
            Closed = random.Next(2) == 0,
            Start = random.Pick<Position?>(null, new(3, -40)),
            SpeedX = random.Pick(1, 10),
            SpeedY = random.Pick(1, 0.5),
        },
    };

    private static (Position[] Tiles, FtResult Result) Solve(Problem problem, FtOptions options, int capacity)
    {
        nint library = NativeLibrary.Load(LibraryPath!), solver;
        var create = (delegate* unmanaged<nint*, Status>)NativeLibrary.GetExport(library, "ft_solver_create");
        var solve = (delegate* unmanaged<nint, FtSpecimen*, FtOptions*, Position*, long, FtResult*, Status>)NativeLibrary.GetExport(library, "ft_solve");
        var destroy = (delegate* unmanaged<nint, Status>)NativeLibrary.GetExport(library, "ft_solver_destroy");
        (PointProblem? points, MaskProblem? mask) = (problem as PointProblem, problem as MaskProblem);
        var tiles = new Position[capacity];
        var result = new FtResult { Size = (uint)sizeof(FtResult) };
        fixed (double* x = points?.X, y = points?.Y)
        fixed (byte* pixels = mask?.Pixels)
        fixed (Position* output = tiles)
        {
            FtSpecimen specimen = mask is null
                ? new() { Kind = 0, X = x, Y = y, Count = points!.X.Length }
                : new() { Kind = 2, Pixels = pixels, Width = mask.Width, Height = mask.Height, Stride = mask.Width };
            specimen.Size = (uint)sizeof(FtSpecimen);
            Assert.Equal(Status.Ok, create(&solver));
            Assert.Equal(Status.Ok, solve(solver, &specimen, &options, output, capacity, &result));
            Assert.Equal(Status.Ok, destroy(solver));
        }

        return (tiles, result);
    }

    /// <summary>Publishing needs a C toolchain, which <c>dotnet test</c> alone must not.</summary>
    [AttributeUsage(AttributeTargets.Method)]
    private sealed class WithLibraryAttribute : SeededPropertyAttribute
    {
        public WithLibraryAttribute() => Skip = LibraryPath is null ? "Set FASTTILING_LIBRARY to a published libfasttiling.so." : null;
    }
}
