using FastTiling.Bounds;
using FastTiling.Demand.Masks;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Tests.Kernels;

/// <summary>The kernels of the search and the bound against plain loops.</summary>
public class SearchKernelTests
{
    private const int Size = 1 << 22;

    private static readonly LocalTile Tile = new(Size, Size) { AimRadius = (Size / 2) - 3 };

    [Fact]
    public void TheHeaviestPlacementsAreThoseOfBruteForceAtEveryLength()
    {
        var random = new Random(1);
        for (int length = 1; length <= 30; length++)
        {
            CompareHeaviest<RectangleShape>(length, TileShape.Square(Size), random);
            CompareHeaviest<CircleShape>(length, TileShape.Circle(Size), random);
        }
    }

    [SeededProperty(MaxTest = 40)]
    public void TheIncidenceProductIsThePlainSum(Random random, bool rowsArePoints)
    {
        using var arena = new Arena();
        var frame = new LocalFrame(new Box(0, 0, 5L * Size, 5L * Size), new Footprint(Size, Size, Size, Size), 1);
        CellList Fill(int count)
        {
            var list = new CellList(count, frame, arena);
            while (list.Count < count)
                list.Add(frame.ToLocal(new Spot(random.Next(5 * Size), random.Next(5 * Size))), random.Next(100));
            list.Sort(arena, StopSignal.Never);
            return list;
        }

        (CellList rows, CellList columns) = (Fill(random.Next(100)), Fill(random.Next(100)));
        Incidence.Of<CircleShape>(rows, columns, rowsArePoints, Tile, spare: 0, arena, StopSignal.Never)!.Value
            .Multiply(columns.Values, rows.Values, StopSignal.Never);
        int sign = rowsArePoints ? 1 : -1;
        for (int i = 0; i < rows.Count; i++)
        {
            bool Meets(int j) => CircleShape.Contains((uint)(sign * (rows[i].X - columns[j].X)), (uint)(sign * (rows[i].Y - columns[j].Y)), Tile.Box);
            Assert.Equal(Enumerable.Range(0, columns.Count).Where(Meets).Sum(j => columns.Values[j]), rows.Values[i]);
        }
    }

    [SeededProperty]
    public void TracingAMaskGivesTheEndsOfItsRows(MaskProblem mask)
    {
        using var crew = new Crew();
        Arena arena = crew.Arena;
        BitRaster raster = MaskPacker.Pack(mask.Specimen, crew).Raster;
        var cells = new CellRange(mask.Width / 5, mask.Height / 7, mask.Width - 1, mask.Height - 1);
        var outline = new Outline(arena);
        Assert.True(RowEnds.Trace(raster, cells, default(BoxStencil), ref outline));
        IEnumerable<Spot> ends =
            from y in Enumerable.Range(cells.Y0, cells.Y1 - cells.Y0 + 1)
            let set = Enumerable.Range(cells.X0, cells.X1 - cells.X0 + 1).Where(x => mask.Pixels[y, x] != 0)
            from x in set.Take(1).Union(set.TakeLast(1))
            select new Spot(x * BitRaster.Cell, y * BitRaster.Cell);
        Assert.Equal(ends, Enumerable.Range(0, outline.Count).Select(i => outline[i]).OrderBy(spot => (spot.Y, spot.X)));
    }

    private static void CompareHeaviest<TShape>(int length, TileShape shape, Random random)
        where TShape : struct, IShape
    {
        using var arena = new Arena();
        (WeightedList all, WeightedList nearby) = (new(length, arena), new(length, arena));
        for (int i = 0; i < length; i++)
            (all.X[i], all.Y[i], all.Weights[i]) = (random.Next(2 * Size), random.Next(2 * Size), 1);
        int heaviest = 0;
        for (int i = 0; i < length; i++)
        {
            int count = 0;
            nearby.Gather<TShape>(all, 0, length, new Local(all.X[i], all.Y[i]), Tile, ref count);
            (Local corner, int weight) = PlacementContest.Heaviest<TShape>(nearby, count, Tile, (uint)i);
            Assert.Equal(weight, Enumerable.Range(0, count).Count(k => TShape.Contains((uint)(nearby.X[k] - corner.X), (uint)(nearby.Y[k] - corner.Y), Tile.Box)));
            heaviest = Math.Max(heaviest, weight);
        }

        Assert.Equal(ExactCover.MostUnderOneTile([.. Enumerable.Range(0, length).Select(i => new Position(all.X[i], all.Y[i]))], shape), heaviest);
    }
}
