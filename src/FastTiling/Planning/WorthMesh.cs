using FastTiling.Demand.Masks;
using FastTiling.Memory;
using FastTiling.Running;

namespace FastTiling.Planning;

/// <summary>Bounds what some tiles can cover of a mask or points, from a mesh of what done tiles leave.</summary>
/// <remarks>
/// If no tile that reaches a cell holds more than M, each pixel or point there takes at least 1 / M of a tile. No plan
/// does better than to spend its tiles on the cheapest cells.
/// </remarks>
internal sealed class WorthMesh
{
    /// <summary>A window is larger than a tile by about one cell, which loosens the bound.</summary>
    private const int CellsPerTile = 16;

    /// <summary>Along each side. The bound then takes milliseconds.</summary>
    private const int MostCells = 512;

    /// <summary>More than the tolerance of coverage adds to a tile's side or area.</summary>
    private const double Slack = 1 + 1e-5;

    private readonly Axis across, down;
    private readonly double[] worth;
    private readonly double mostInTile;

    private WorthMesh(Axis across, Axis down, double mostInTile)
    {
        this.across = across;
        this.down = down;
        this.mostInTile = mostInTile;
        worth = new double[across.Cells * down.Cells];
    }

    /// <summary>The least that so many tiles leave out of a mask or of unweighted points; otherwise 0.</summary>
    public static double LeastLoss(
        in Specimen specimen, TileShape tile, int tiles, in TilingOptions options, in Job job)
    {
        WorthMesh? mesh = specimen.Kind switch
        {
            Specimen.Form.ByteMask or Specimen.Form.PackedMask => OfMask(specimen, tile, options, job),
            _ when specimen.IsPoints && specimen.Weights.IsEmpty => OfPoints(specimen, tile, options),
            _ => null,
        };
        return mesh?.LeastLoss(tiles) ?? 0;
    }

    private static WorthMesh OfMask(in Specimen mask, TileShape tile, in TilingOptions options, in Job job)
    {
        Calibration map = mask.InOwnUnits(options).Calibration;
        TileShape inside = options.InsideMargin(tile);
        double pixel = Math.Abs(map.Determinant);
        double width = ((Math.Abs(map.YY) * inside.Width) + (Math.Abs(map.XY) * inside.Height)) / pixel;
        double height = ((Math.Abs(map.YX) * inside.Width) + (Math.Abs(map.XX) * inside.Height)) / pixel;

        // Beside a done tile a sliver can complete a pixel, so there all that a tile touches may count.
        double area = options.Done.IsEmpty
            ? inside.Area
            : (inside.Width + (2 * (Math.Abs(map.XX) + Math.Abs(map.XY))))
                * (inside.Height + (2 * (Math.Abs(map.YX) + Math.Abs(map.YY))));
        var mesh = new WorthMesh(
            Axis.OfPixels(mask.Width, width), Axis.OfPixels(mask.Rows.Height, height), Slack * area / pixel);
        if (!options.Done.IsEmpty)
        {
            var plain = new TilingOptions { Calibration = map, Margin = options.Margin, Done = options.Done };
            CoverageVerifier.Verify(mask.Reduced(1, 1), tile, [], plain, corner => mesh.Add(corner, 1));
            return mesh;
        }

        using Arena.Scope scope = job.Arena.BeginScope();
        (BitRaster pixels, _) = MaskPacker.Pack(mask, job.Crew);
        for (int row = 0; row < pixels.Height; row++)
        {
            foreach ((int start, int end) in new RowRuns(pixels, row, row))
                mesh.AddRun(start, end, row);
        }

        return mesh;
    }

    private static WorthMesh? OfPoints(in Specimen points, TileShape tile, in TilingOptions options)
    {
        List<Position> left = [];
        Calibration map = options.Calibration;
        CoverageVerifier.Verify(points, tile, [], options, point => left.Add(map.ToStage(point)));
        if (left.Count == 0)
            return null;

        TileShape inside = options.InsideMargin(tile);
        var across = Axis.OfPoints(left.Min(point => point.X), left.Max(point => point.X), inside.Width);
        var down = Axis.OfPoints(left.Min(point => point.Y), left.Max(point => point.Y), inside.Height);
        if (!double.IsFinite(across.Step + down.Step))
            return null;

        var mesh = new WorthMesh(across, down, double.PositiveInfinity);
        foreach (Position point in left)
            mesh.Add(point, 1);
        return mesh;
    }

    private void Add(Position place, double count) =>
        worth[(down.CellOf(place.Y) * across.Cells) + across.CellOf(place.X)] += count;

    private void AddRun(int start, int end, int row)
    {
        while (start < end)
        {
            int next = (int)Math.Min((across.CellOf(start) + 1) * across.Step, end);
            Add(new Position(start, row), next - start);
            start = next;
        }
    }

    private double LeastLoss(int tiles)
    {
        // The sum of the window that begins at each cell, then the greatest such sum among the windows over each cell.
        double[] most = [.. worth];
        Fold(most, across, 1, isSum: true);
        Fold(most, down, across.Cells, isSum: true);
        Fold(most, across, 1, isSum: false);
        Fold(most, down, across.Cells, isSum: false);

        double[] cells = [.. worth];
        Array.Sort(most, cells);
        double tilesLeft = tiles;
        double loss = 0;
        for (int i = cells.Length - 1; i >= 0 && most[i] > 0; i--)
        {
            double perTile = Math.Min(most[i], mostInTile);
            double bought = Math.Clamp(tilesLeft * perTile, 0, cells[i]);
            tilesLeft -= bought / perTile;
            loss += cells[i] - bought;
        }

        // The loss is a whole number, and rounding must not raise it to the next.
        const double Rounding = 0.01;
        return Math.Max(Math.Ceiling(loss - Rounding), 0);
    }

    /// <summary>Sums a window's length of cells from each cell on, or takes their greatest up to each cell.</summary>
    private static void Fold(double[] values, Axis axis, int stride, bool isSum)
    {
        double[] source = [.. values];
        for (int i = 0; i < values.Length; i++)
        {
            int cell = i / stride % axis.Cells;
            int length = Math.Min(axis.Window, isSum ? axis.Cells - cell : cell + 1);
            for (int k = 1; k < length; k++)
            {
                values[i] = isSum
                    ? values[i] + source[i + (k * stride)]
                    : double.MaxNative(values[i], source[i - (k * stride)]);
            }
        }
    }

    /// <param name="Start">Where the first cell begins.</param>
    /// <param name="Step">The size of a cell.</param>
    /// <param name="Cells">Their number.</param>
    /// <param name="Window">The most cells that one tile reaches.</param>
    private readonly record struct Axis(double Start, double Step, int Cells, int Window)
    {
        public static Axis OfPixels(int pixels, double tile) =>
            Of(0, pixels, Math.Ceiling(Math.Max(tile / CellsPerTile, (double)pixels / MostCells)), tile);

        public static Axis OfPoints(double least, double most, double tile) =>
            Of(least, most - least, Math.Max(tile / CellsPerTile, (most - least) / MostCells), tile);

        public int CellOf(double place) => (int)((place - Start) / Step);

        private static Axis Of(double start, double length, double step, double tile) =>
            new(start, step, (int)(length / step) + 1, (int)(Slack * tile / step) + 2);
    }
}
