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
    private delegate Block<Spot> Heuristic(ref CancellingDemand demand, RectangleShape shape, Job job);

    [Theory]
    [InlineData(TilingMethod.H0)]
    [InlineData(TilingMethod.H2)]
    [InlineData(TilingMethod.H3)]
    public void AHeuristicCoversWhereverItIsCancelled(TilingMethod method) =>
        AssertCoversWhereverCancelled((ref demand, shape, job) => PaperHeuristics.Run(method, ref demand, shape, job));

    [Fact]
    public void ParallelSweepsCoverWhereverTheyAreCancelled() => AssertCoversWhereverCancelled((ref demand, shape, job) =>
        ParallelSweeps<CancellingDemand, RectangleShape>.Improve(demand, shape, PaperHeuristics.Run(TilingMethod.Grid, ref demand, shape, job), job.Crew, job.Stop));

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
            (MaskDemand mask, Lattice lattice) = MaskLattice.Build<RectangleShape>(pixels, count, speckles.Tile, job.Options, job.Arena)!.Value;
            int left = allowed;
            void Count()
            {
                if (--left == 0)
                    source.Cancel();
            }

            var demand = new CancellingDemand(mask, Count);
            Spot[] tiles = heuristic(ref demand, new RectangleShape(lattice.Footprint), job).Span.ToArray();

            Assert.True(CoverageVerifier.Verify(speckles.Specimen, speckles.Tile, Array.ConvertAll(tiles, lattice.CentreOf)).IsCovered, $"Cancelled at tile {allowed}");
        }
    }

    private struct CancellingDemand(MaskDemand mask, Action onCover) : IDemand
    {
        private MaskDemand mask = mask;

        public readonly long Step => mask.Step;

        public readonly long Size => mask.Size;

        public readonly long RecordBytes => mask.RecordBytes;

        public readonly Box Extent => mask.Extent;

        public readonly void Cover<TShape>(in Box around)
            where TShape : struct, IShape
        {
            mask.Cover<TShape>(around);
            onCover();
        }

        public readonly Box Bounds<TShape>(in Box around)
            where TShape : struct, IShape => mask.Bounds<TShape>(around);

        public readonly long Count<TShape>(in Box around)
            where TShape : struct, IShape => mask.Count<TShape>(around);

        public readonly bool Trace<TShape>(in Box around, ref Outline outline)
            where TShape : struct, IShape => mask.Trace<TShape>(around, ref outline);

        public readonly void UncoverAll() => mask.UncoverAll();

        public readonly void CoverAll() => mask.CoverAll();

        public readonly void Uncover(in Box window) => mask.Uncover(window);

        public void Detach(Arena arena) => mask.Detach(arena);

        public bool NarrowTo(long x0, long x1) => mask.NarrowTo(x0, x1);

        public readonly long CostOfTile(in Box tile, int tileCount) => mask.CostOfTile(tile, tileCount);

        public readonly long FirstX(long from) => mask.FirstX(from);

        public readonly long FirstY(long x0, long x1, long from) => mask.FirstY(x0, x1, from);

        public readonly void VisitInOrder<TVisitor>(ref TVisitor visitor, Arena arena, StopSignal stop)
            where TVisitor : struct, IRunVisitor => mask.VisitInOrder(ref visitor, arena, stop);
    }
}
