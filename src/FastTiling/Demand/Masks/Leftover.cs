using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>The cells that must be covered.</summary>
/// <param name="Raster">The cells.</param>
/// <param name="Count">How many are set.</param>
/// <param name="Corner">Where the first begins, in the mask's pixels.</param>
internal readonly record struct DrawnCells(BitRaster Raster, long Count, Position Corner)
{
    /// <summary>Those whose sample a done tile may serve, if there are done tiles.</summary>
    public BitRaster? Served { get; init; }
}

/// <summary>
/// Draws what done tiles leave of a mask. A tile that is missing from another program's grid leaves a hole that one
/// tile fills only if the cells are in step with that grid, so that step is tried too, and kept if it leaves less.
/// </summary>
/// <param name="mask">The mask.</param>
/// <param name="frame">Its place on the stage.</param>
/// <param name="scale">The cells for each pixel.</param>
/// <param name="core">The size in pixels of the tile that the algorithms see.</param>
/// <param name="arena">The workspace.</param>
internal readonly struct Leftover<TShape>(
    ErodedMask mask, PixelFrame frame, (double X, double Y) scale, (double X, double Y) core, Arena arena)
    where TShape : struct, IShape
{
    /// <summary>Tiles are in step if they agree to this part of a cell.</summary>
    private const int PhaseParts = 64;

    /// <summary>An edge within this share of a tile from a cell's is left to the tolerance.</summary>
    private const double InStepAlready = 4e-7;

    /// <summary>Centres are sorted by y to this many parts of a pixel, which is finer than any tolerance.</summary>
    private const double SortParts = 1L << 32;

    private readonly ErodedMask mask = mask;

    /// <summary>The mask's box in pixels, which takes a pass over it to find.</summary>
    private readonly (double X0, double Y0, double X1, double Y1) bounds = mask.Extent;

    public DrawnCells Draw(TileShape insideMargin, in TilingOptions options)
    {
        (double X, double Y) tile = frame.Size(insideMargin.Width, insideMargin.Height);
        (double X, double Y) patch = frame.Size(options.OverlapX, options.OverlapY);
        Block<Position> done = Near(options, tile);
        (double left, double top, _, _) = bounds;
        var corner = new Position(left, top);
        DrawnCells plain = DrawFrom(corner, done, tile, patch);
        if (!TShape.FillsItsBox || plain.Count == 0 || done.Length == 0)
            return plain;

        var inStep = new Position(InStep(done, left, alongX: true), InStep(done, top, alongX: false));
        DrawnCells shifted = inStep == corner ? plain : DrawFrom(inStep, done, tile, patch);
        return shifted.Count < plain.Count ? shifted : plain;
    }

    private DrawnCells DrawFrom(
        Position corner, Block<Position> done, (double X, double Y) tile, (double X, double Y) patch)
    {
        (double left, double top, double right, double bottom) = bounds;
        Position InCells(Position pixel, (double X, double Y) by) =>
            new((pixel.X - corner.X) * by.X, (pixel.Y - corner.Y) * by.Y);
        (Position, Position) extent = (InCells(new(left, top), scale), InCells(new(right, bottom), scale));
        var canvas = new Canvas(new(corner.X, right, scale.X, core.X), new(corner.Y, bottom, scale.Y, core.Y), arena);
        Block<Position> centres = arena.Copy(done);
        foreach (ref Position centre in centres)
            centre = InCells(centre, scale);
        (double, double) tileInCells = (tile.X * scale.X, tile.Y * scale.Y);

        // A thin part is served anywhere in a tile, but a patch's middle only where the whole patch is.
        mask.DrawThinParts(canvas);
        var eraser = new DoneEraser<TShape>(centres, tileInCells, default);
        eraser.Erase(canvas.Raster, extent, arena);
        if (patch != default)
            eraser = new DoneEraser<TShape>(centres, tileInCells, (patch.X * scale.X, patch.Y * scale.Y));
        if (!mask.IsPlain)
        {
            mask.DrawMiddles(canvas);
            eraser.Erase(canvas.Raster, extent, arena);
        }

        long count = MaskKernels.Count(canvas.Raster, CellRange.All(canvas.Raster), default(BoxStencil));
        return new DrawnCells(canvas.Raster, count, corner) { Served = eraser.Touched(canvas.Raster, arena) };
    }

    /// <summary>The centres, in pixels and sorted by y, of the done tiles that come near the mask.</summary>
    private Block<Position> Near(in TilingOptions options, (double X, double Y) tile)
    {
        (double left, double top, double right, double bottom) = bounds;
        ReadOnlySpan<Position> done = options.Done.Span;
        Block<Position> inPixels = arena.Allocate<Position>(done.Length);
        BlockList<Spot> order = arena.AllocateList<Spot>(done.Length);
        for (int i = 0; i < done.Length; i++)
        {
            inPixels[i] = frame.ToPixels(done[i]);
            (double x, double y) = inPixels[i];
            if (x > left - tile.X && x < right + tile.X && y > top - tile.Y && y < bottom + tile.Y)
            {
                order.Add(
                    new Spot((long)(Math.Clamp(y, -SizeLimits.ExactTiles, SizeLimits.ExactTiles) * SortParts), i));
            }
        }

        SpotSorter.Sort(order.Items, arena);
        Block<Position> sorted = arena.Allocate<Position>(order.Count);
        for (int i = 0; i < sorted.Length; i++)
            sorted[i] = inPixels[(int)order[i].Y];
        return sorted;
    }

    /// <summary>
    /// The nearest start, at or before <paramref name="start"/>, that puts most tiles' edges between cells.
    /// </summary>
    private double InStep(Block<Position> done, double start, bool alongX)
    {
        (double cellsPerPixel, double size) = alongX ? (scale.X, core.X) : (scale.Y, core.Y);
        Span<int> votes = stackalloc int[PhaseParts];
        votes.Clear();
        int mostVotes = 0;
        double shift = 0;
        foreach (Position centre in done)
        {
            double edge = ((alongX ? centre.X : centre.Y) - (size / 2) - start) * cellsPerPixel;
            double phase = Math.Ceiling(edge) - edge;
            int part = (int)Math.Round(phase * PhaseParts) % PhaseParts;
            votes[part]++;
            if (votes[part] > mostVotes)
            {
                mostVotes = votes[part];
                shift = Math.Min(phase, 1 - phase) < InStepAlready * size * cellsPerPixel ? 0 : phase;
            }
        }

        return start - (shift / cellsPerPixel);
    }
}
