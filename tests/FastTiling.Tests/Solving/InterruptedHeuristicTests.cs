using System.Numerics;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Tests.Solving;

/// <summary>Cancels after a counted number of tiles, which reaches the middle of every phase without a clock.</summary>
public class InterruptedHeuristicTests
{
    private delegate Block<Spot> Heuristic(ref MaskDemand demand, CancellingShape shape, Job job);

    [Theory]
    [InlineData(TilingMethod.H0)]
    [InlineData(TilingMethod.H2)]
    [InlineData(TilingMethod.H3)]
    public void AHeuristicCoversWhereverItIsCancelled(TilingMethod method) =>
        AssertCoversWhereverCancelled((ref demand, shape, job) => PaperHeuristics.Run(method, ref demand, shape, job));

    [Fact]
    public void ParallelSweepsCoverWhereverTheyAreCancelled() => AssertCoversWhereverCancelled((ref demand, shape, job) =>
        ParallelSweeps<MaskDemand, CancellingShape>.Improve(demand, shape, PaperHeuristics.Run(TilingMethod.Grid, ref demand, shape, job), job.Crew, job.Stop));

    private static void AssertCoversWhereverCancelled(Heuristic heuristic)
    {
        // Some 250 tiles, since loops look at the signal only at every 64th.
        var random = new Random(1);
        var speckles = MaskProblem.Of(100, 100, TileShape.Square(5), (_, _) => random.Next(20) == 0);
        using var crew = new Crew();
        for (int allowed = 1; allowed < 1000; allowed += 50)
        {
            crew.Begin(1);
            using var source = new CancellationTokenSource();
            var job = new Job(new TilingOptions { CancellationToken = source.Token }, crew);
            (BitRaster pixels, long count) = MaskPacker.Pack(speckles.Specimen, crew);
            (MaskDemand demand, Lattice lattice) = MaskLattice.Build(pixels, count, speckles.Tile, job.Options, job.Arena);
            int left = allowed;
            void Count()
            {
                if (--left == 0)
                    source.Cancel();
            }

            Spot[] tiles = heuristic(ref demand, new CancellingShape(new RectangleShape(lattice.Footprint), Count), job).Span.ToArray();

            Assert.True(CoverageVerifier.Verify(speckles.Specimen, speckles.Tile, Array.ConvertAll(tiles, lattice.CentreOf)).IsCovered, $"Cancelled at tile {allowed}");
        }
    }

    private readonly struct CancellingShape(RectangleShape shape, Action onCover) : IShape
    {
        public static bool IsCircle => false;

        public Footprint Footprint => shape.Footprint;

        public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height) => RectangleShape.Contains(dx, dy, width, height);

        public static bool Contains(uint dx, uint dy, in Box box) => RectangleShape.Contains(dx, dy, box);

        public Box Bounds<TDemand>(ref TDemand demand, Spot tile)
            where TDemand : struct, IDemand => shape.Bounds(ref demand, tile);

        public long Count<TDemand>(ref TDemand demand, Spot tile)
            where TDemand : struct, IDemand => shape.Count(ref demand, tile);

        public void Cover<TDemand>(ref TDemand demand, Spot tile)
            where TDemand : struct, IDemand
        {
            shape.Cover(ref demand, tile);
            onCover();
        }
    }
}
