using System.Numerics;
using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Heuristics;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Tests.Kernels;

public unsafe class MaskKernelTests
{
    [Fact]
    public void KernelsEqualTheirTwinsAtEverySize()
    {
        var random = new Random(3);
        for (int size = 1; size <= 140; size++)
        {
            using var crew = new Crew();
            Arena arena = crew.Arena;
            double density = random.Pick(0.003, 0.5, 1);
            var mask = MaskProblem.Of(size + 20, size + 9, TileShape.Square(1), (_, _) => random.NextDouble() < density);
            (BitRaster vector, BitRaster scalar) = (MaskPacker.Pack(mask.Specimen, crew).Raster, MaskPacker.Pack(mask.Specimen, crew).Raster);
            vector = vector with { Occupancy = size % 3 == 0 ? default : new Occupancy(vector, arena) };
            var cache = new StencilCache(0.5f, arena);
            for (int i = 0; i < 6; i++)
            {
                Box disc = Around(random.NextInt64(mask.Width * BitRaster.Cell), random.NextInt64(mask.Height * BitRaster.Cell), (size + 2) * BitRaster.Cell / 2);
                var cells = CellRange.In(disc, vector);
                Assert.Equal(ScalarMaskKernels.FirstRow(scalar, cells), MaskKernels.FirstRow(vector, cells));
                if (i == 0 && StencilCache.Holds(disc))
                    Compare(vector, scalar, cells, cache.Of<CircleShape>(disc, cells));
                else if (i % 2 == 0)
                    Compare(vector, scalar, cells, Spans(disc, cells, 0.5f, vector, arena));
                else
                    Compare(vector, scalar, cells, default(BoxStencil));
            }
        }
    }

    [SeededProperty]
    public void ACircleTakesTheCellsThatLieWholeInIt(Random random)
    {
        using var arena = new Arena();
        var raster = BitRaster.Blank(100, 100, arena);
        (double x, double y, double radius, float reach) = (random.NextDouble() * 99, random.NextDouble() * 99, 2 + (random.NextDouble() * 60), random.Pick(0, 0.5f));
        Box disc = Around((long)(x * BitRaster.Cell), (long)(y * BitRaster.Cell), (long)(radius * BitRaster.Cell));
        var cells = CellRange.In(disc, raster);
        SpanStencil spans = Spans(disc, cells, reach, raster, arena);
        IStencil stencil = StencilCache.Holds(disc) ? new StencilCache(reach, arena).Of<CircleShape>(disc, cells) : spans;
        for (int row = cells.Y0; row <= cells.Y1; row++)
        {
            (int first, int last) = stencil.Clip(row - cells.Y0, cells.X0, cells.X1);
            for (int column = 0; column < 100; column++)
            {
                double farthest = double.Hypot(Math.Abs(column - x) + reach, Math.Abs(row - y) + reach) / radius;
                Assert.True(column >= first && column <= last ? farthest < 1 + 1e-6 : farthest > 1 - 1e-6);
            }
        }
    }

    [Fact]
    public void PackingEqualsItsTwinAtEveryLength()
    {
        var random = new Random(4);
        for (int length = 1; length <= 200; length++)
        {
            byte[] row = [.. Enumerable.Range(0, length).Select(_ => random.Pick<byte>(0, 0, 1, 128, 255))];
            (uint[] vector, uint[] scalar) = (new uint[24], new uint[24]);
            fixed (uint* v = vector, s = scalar)
                Assert.Equal(MaskPacker.PackBytesScalar(row, s, 3), MaskPacker.PackBytes(row, v, 3));
            Assert.Equal(scalar, vector);
        }
    }

    [Theory]
    [InlineData(BitOrder.LeastSignificantFirst)]
    [InlineData(BitOrder.MostSignificantFirst)]
    public void PackedRowsKeepEveryBitAtEverySize(BitOrder order)
    {
        var random = new Random(5);
        using var crew = new Crew();
        for (int width = 100; width <= 300; width++)
        {
            int height = 1 + (width % 11), rowBytes = (width + 7) / 8;
            byte[] bytes = new byte[rowBytes * height];
            random.NextBytes(bytes);
            (BitRaster raster, long count) = MaskPacker.Pack(Specimen.FromPackedMask(new(bytes, height, rowBytes), width, order), crew);
            for (int i = 0; i < width * height; i++)
            {
                (int y, int x) = Math.DivRem(i, width);
                int bit = (bytes[(y * rowBytes) + (x / 8)] >> (order == BitOrder.LeastSignificantFirst ? x % 8 : 7 - (x % 8))) & 1;
                Assert.Equal(bit == 1, raster.IsSet(x, y));
                count -= bit;
            }

            Assert.Equal(0, count);
        }
    }

    [Fact]
    public void PackKeepsTheChosenLanesInOrder()
    {
        int* packed = stackalloc int[Lanes.Padding];
        for (uint chosen = 0; chosen < 1u << Lanes.Count; chosen++)
        {
            Lanes.Pack(Vector<int>.Indices, chosen, packed);
            int[] expected = [.. Enumerable.Range(0, Lanes.Count).Where(lane => ((chosen >> lane) & 1) != 0)];
            Assert.Equal(expected, new Span<int>(packed, expected.Length).ToArray());
        }
    }

    [Fact]
    public void BitsFromIsRightForEveryStart()
    {
        for (int first = -40; first < 70; first++)
            Assert.Equal(new Vector<uint>(first > 31 ? 0 : uint.MaxValue << Math.Max(first, 0)), Lanes.BitsFrom(new Vector<int>(first)));
    }

    [SeededProperty]
    public void NeighbourComparisonEqualsItsTwin(Random random)
    {
        const int Slots = GrowthStart.SlotsTested;
        fixed (long* slots = Enumerable.Range(0, 3 * Slots).Select(_ => random.NextInt64(5)).ToArray())
        {
            Assert.Equal(
                GrowthStart.CompareScalar(slots, slots + Slots, slots + (2 * Slots), 2, 2), GrowthStart.Compare(slots, slots + Slots, slots + (2 * Slots), 2, 2));
        }
    }

    private static SpanStencil Spans(Box disc, CellRange cells, float reach, BitRaster raster, Arena arena) =>
        SpanStencil.Of<CircleShape>(disc, cells, reach, arena.Allocate<int>(SpanStencil.TableLength(raster)));

    private static Box Around(long x, long y, long radius) => Box.At(new Spot(x, y)).Grown(radius, radius);

    private static void Compare<TStencil>(BitRaster vector, BitRaster scalar, CellRange cells, TStencil stencil)
        where TStencil : struct, IStencil
    {
        Assert.Equal(ScalarMaskKernels.Bounds(scalar, cells, stencil), MaskKernels.Bounds(vector, cells, stencil));
        Assert.Equal(ScalarMaskKernels.Count(scalar, cells, stencil), MaskKernels.Count(vector, cells, stencil));
        ScalarMaskKernels.Clear(scalar, cells, stencil);
        MaskKernels.Clear(vector, cells, stencil);
        Assert.Equal(scalar.Words.Span, vector.Words.Span);
    }
}
