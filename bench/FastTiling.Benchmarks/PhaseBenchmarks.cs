using BenchmarkDotNet.Attributes;
using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.IO;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Benchmarks;

/// <summary>Each of the paper's phases alone, under 41 x 41 tiles. Points are held in the bucket grid.</summary>
public class PhaseBenchmarks : IDisposable
{
    private static readonly TileShape Tile = TileShape.Square(41);

    private readonly Crew crew = new();
    private Func<Phase, int> run = null!;

    public enum Phase
    {
        Index,
        F1,
        F2,
        F3,
        S,
        I,
    }

    public static IEnumerable<Workload> Workloads => Workload.PaperSizes;

    [ParamsSource(nameof(Workloads))]
    public Workload Input { get; set; } = null!;

    [ParamsAllValues]
    public Phase Step { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        if (Input.Data is PointSet set)
        {
            var points = new PointSource(Copy(set.X.Span), Copy(set.Y.Span));
            run = Phases(() => PointLattice.Build<RectangleShape>(points, PointSurvey.Of(points), Tile, default, crew));
        }
        else
        {
            run = Phases(() =>
            {
                (BitRaster pixels, long count) = MaskPacker.Pack(Input.Data.AsSpecimen(), crew);
                return MaskLattice.Build<RectangleShape>(pixels, count, Tile, default, crew.Arena)!.Value;
            });
        }
    }

    [Benchmark]
    public int Run() => run(Step);

    public void Dispose()
    {
        crew.Dispose();
        GC.SuppressFinalize(this);
    }

    private Func<Phase, int> Phases<TDemand>(Func<(TDemand, Lattice)> index)
        where TDemand : struct, IDemand
    {
        (TDemand demand, Lattice lattice) = index();
        var shape = new RectangleShape(lattice.Footprint);
        Block<Spot> mesh = MeshStart.Place(new Uncovered<TDemand>(ref demand), shape.Footprint, crew.Arena, StopSignal.Never);
        return phase =>
        {
            using Arena.Scope scope = crew.Arena.BeginScope();
            var all = new Uncovered<TDemand>(ref demand);
            return phase switch
            {
                Phase.Index => (int)index().Item1.Size,
                Phase.F1 => MeshStart.Place(all, shape.Footprint, crew.Arena, StopSignal.Never).Length,
                Phase.F2 => GrowthStart.Place(ref demand, shape.Footprint, crew.Arena, StopSignal.Never).Length,
                Phase.F3 => StripeStart.Place(all, shape.Footprint, crew.Arena, StopSignal.Never).Length,
                Phase.S => GreedySetCover.Choose(all, shape, mesh, crew.Arena, StopSignal.Never).Length,
                _ => ImprovementSweep.Improve(ref demand, shape, Copy<Spot>(mesh.Span), crew.Arena, StopSignal.Never).Length,
            };
        };
    }

    private Block<T> Copy<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Block<T> copy = crew.Arena.Allocate<T>(values.Length);
        values.CopyTo(copy.Span);
        return copy;
    }
}
