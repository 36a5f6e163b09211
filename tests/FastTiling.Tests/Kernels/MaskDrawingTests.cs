using FastTiling.Demand.Masks;
using FastTiling.Memory;

namespace FastTiling.Tests.Kernels;

/// <summary>The drawing of whole words, against drawing pixel by pixel.</summary>
public class MaskDrawingTests
{
    [SeededProperty(MaxTest = 100)]
    public void ASlantedMaskSetsJustTheCellsThatItTouches(Random random)
    {
        using var arena = new Arena();
        BitRaster pixels = Blocks(random, arena);
        double angle = random.Pick(0, 0.026, Math.PI / 4, Math.PI / 2, 7 * random.NextDouble());
        double scaleX = random.Pick(1, -1, 0.4, 2.7), scaleY = random.Pick(1, 2, 1.3);
        (double sin, double cos) = Math.SinCos(angle);
        var turn = Calibration.FromAffine(scaleX * cos, -scaleY * sin, scaleX * sin, scaleY * cos);
        (Position corner, double width, double height) = AlignedMask.StageBox(turn, 0, 0, pixels.Width, pixels.Height);
        var map = Calibration.FromAffine(turn.XX, turn.XY, turn.YX, turn.YY, new(-corner.X, -corner.Y));
        var cells = BitRaster.Blank((long)width + 1, (long)height + 1, arena);
        SlantedDrawing.Draw(pixels, map, cells, arena);

        HashSet<(int, int)> Touched(double slack) =>
            [.. SetIn(pixels).SelectMany(pixel => CellsUnder(pixel.X, pixel.Y, map, slack))];
        HashSet<(int, int)> drawn = SetIn(cells);
        Assert.Empty(Touched(-1e-9).Except(drawn));
        Assert.Empty(drawn.Except(Touched(1e-9)));
    }

    [SeededProperty(MaxTest = 300)]
    public void AnErodedMaskHoldsEachPatchsMiddleAndTheThinParts(Random random)
    {
        using var arena = new Arena();
        BitRaster pixels = Blocks(random, arena);
        double width = random.Pick(0, 1, 2, 3, 4.3, 6, 33.5), height = random.Pick(0.5, 1, 2, 5, 9.7);
        var eroded = new ErodedMask(pixels, width, height, arena);
        (double left, double top, double right, double bottom) = eroded.Extent;
        double scale = random.Pick(1, 1, 1, 1.7);
        Canvas NewCanvas() => new(new(left, right, scale, 40), new(top, bottom, scale, 40), arena);
        Canvas drawn = NewCanvas(), most = NewCanvas();
        eroded.DrawThinParts(drawn);
        eroded.DrawMiddles(drawn);

        (int columns, int rows) = (Math.Max((int)Math.Ceiling(width), 1), (int)Math.Ceiling(height));
        IEnumerable<(int X, int Y)> BlockAt((int X, int Y) p) =>
            Enumerable.Range(0, columns * rows).Select(i => (p.X + (i % columns), p.Y + (i / columns)));
        HashSet<(int X, int Y)> set = SetIn(pixels), blocks = [.. set.Where(p => BlockAt(p).All(set.Contains))];
        HashSet<(int, int)> cells = SetIn(drawn.Raster);
        void Expect(double x0, double y0, double x1, double y1)
        {
            most.Fill(x0, y0, x1, y1);
            foreach ((double u, double v) in (Position[])[new(0, 0), new(1, 0), new(0.5, 0.5), new(0, 1), new(1, 1)])
            {
                double x = (double.Lerp(x0, x1, u) - left) * scale, y = (double.Lerp(y0, y1, v) - top) * scale;
                int[] Near(double at) => [(int)Math.Floor(at - 1e-5), (int)Math.Floor(at + 1e-5)];
                Assert.Contains(Near(x), column => Near(y).Any(row => cells.Contains((column, row))));
            }
        }

        foreach ((int x, int y) in set.Except(blocks.SelectMany(BlockAt)))
            Expect(x, y, x + 1, y + 1);
        foreach ((int x, int y) in blocks)
        {
            (double x0, double y0) = (x + (width / 2), y + (height / 2));
            (double x1, double y1) = (x + columns - (width / 2), y + rows - (height / 2));
            bool goesRight = blocks.Contains((x + 1, y)), goesDown = blocks.Contains((x, y + 1));
            Expect(x0, y0, x1 + (goesRight ? 1 : 0), y1);
            Expect(x0, y0, x1, y1 + (goesDown ? 1 : 0));
            if (goesRight && goesDown && blocks.Contains((x + 1, y + 1)))
                Expect(x0, y0, x1 + 1, y1 + 1);
        }

        Assert.Empty(cells.Except(SetIn(most.Raster)));
    }

    private static BitRaster Blocks(Random random, Arena arena)
    {
        int width = random.Pick(32, 64, random.Next(1, 80));
        var raster = BitRaster.Blank(width, random.Pick(16, random.Next(1, 30)), arena);
        int size = random.Pick(1, 6, 70);
        for (int left = random.Next(1, 2 + (200 / size)); left > 0; left--)
        {
            (int x, int y) = (random.Next(raster.Width), random.Next(raster.Height));
            int right = Math.Min(x + random.Next(size), raster.Width - 1);
            raster.Set(new CellRange(x, y, right, Math.Min(y + random.Next(size), raster.Height - 1)));
        }

        return raster;
    }

    /// <summary>The padding is read too, where nothing may be set.</summary>
    private static HashSet<(int X, int Y)> SetIn(BitRaster raster) =>
    [
        .. from x in Enumerable.Range(0, 32 * raster.Strips)
           from y in Enumerable.Range(0, raster.Stride)
           where raster.IsSet(x, y)
           select (x, y),
    ];

    /// <summary>The cells that no axis, of the stage or of the mask, separates from a pixel.</summary>
    private static IEnumerable<(int, int)> CellsUnder(int x, int y, Calibration map, double slack)
    {
        static Position[] Square(int x, int y) => [new(x, y), new(x + 1, y), new(x, y + 1), new(x + 1, y + 1)];
        bool Meets(Position[] corners, int column, int row) =>
            corners.Max(p => p.X) > column - slack && corners.Min(p => p.X) < column + 1 + slack
            && corners.Max(p => p.Y) > row - slack && corners.Min(p => p.Y) < row + 1 + slack;
        Position[] pixel = [.. Square(x, y).Select(map.ToStage)];
        for (int column = (int)pixel.Min(p => p.X) - 1; column <= pixel.Max(p => p.X) + 1; column++)
        {
            for (int row = (int)pixel.Min(p => p.Y) - 1; row <= pixel.Max(p => p.Y) + 1; row++)
            {
                if (Meets(pixel, column, row) && Meets([.. Square(column, row).Select(map.ToInput)], x, y))
                    yield return (column, row);
            }
        }
    }
}
