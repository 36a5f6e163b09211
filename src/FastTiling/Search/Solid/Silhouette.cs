using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>A small box of demand that one circle must hold.</summary>
internal readonly record struct Speck(Pair Middle, Pair Half)
{
    /// <summary>Its corner that is furthest from a centre.</summary>
    public Pair FarCorner(Pair centre) =>
        Middle + new Pair(Math.CopySign(Half.X, Middle.X - centre.X), Math.CopySign(Half.Y, Middle.Y - centre.Y));

    public double SquaredReach(Pair centre) =>
        (new Pair(Math.Abs(Middle.X - centre.X), Math.Abs(Middle.Y - centre.Y)) + Half).Squared;
}

/// <summary>
/// The uncovered demand in a window, on a grid of dots that is coarse enough for any size of tile: what is inside, and
/// the specks of its outline. Positions are in radii from the window's corner.
/// </summary>
internal struct Silhouette
{
    /// <summary>The outline is listed in square patches of this many dots a side.</summary>
    public const int PatchDots = 12;

    public const int MostDots = 1 << 22;

    /// <summary>Demand with a longer outline than this for each tile is not solid.</summary>
    public const int MostSpecksPerTile = 100;

    private const int MostDotsPerRadius = 32, DrawnAtOnce = 32, SideSpacing = 4;

    /// <summary>A gap of up to this share of the radius saves no tile, so it is filled and has no outline.</summary>
    private const double WidestFilled = 0.15;

    private readonly Spot corner;
    private readonly long dot, step, cellReach;
    private readonly double radius;
    private readonly int columns, rows;
    private Block<bool> dots;
    private BlockList<Speck> specks;
    private BlockList<int> patchEnds;

    public Silhouette(in Box window, in Footprint tile, long step)
    {
        this.step = step;
        radius = tile.FullWidth / 2;
        cellReach = tile.CellReach;
        dot = step * (long)Math.Ceiling(Math.Floor(radius / step) / MostDotsPerRadius);

        // A blank border spares the outline its checks of range.
        corner = new Spot((window.X0 & -step) - dot, (window.Y0 & -step) - dot);
        columns = (int)((window.X1 - corner.X) / dot) + 2;
        rows = (int)((window.Y1 - corner.Y) / dot) + 2;
    }

    public readonly Pair Size => new Pair(columns, rows) * DotSide;

    public readonly double DotSide => dot / radius;

    /// <summary>From a cell's middle to its corner, or 0 if a cell is a point.</summary>
    public readonly double CellRadius => cellReach * Math.Sqrt(2) / radius;

    public readonly int Specks => specks.Count;

    public readonly int Patches => patchEnds.Count - 1;

    public readonly Block<Speck> Patch(int patch) =>
        specks.Items.Slice(patchEnds[patch], patchEnds[patch + 1] - patchEnds[patch]);

    public readonly Pair FromLattice(Spot spot) => new((spot.X - corner.X) / radius, (spot.Y - corner.Y) / radius);

    public readonly Spot ToLattice(Pair point) =>
        new(corner.X + (long)(point.X * radius), corner.Y + (long)(point.Y * radius));

    public readonly Speck SpeckOf(in Box cells) => new(
        FromLattice(new Spot((cells.X0 + cells.X1) / 2, (cells.Y0 + cells.Y1) / 2)),
        new Pair((cells.Width / 2) + cellReach, (cells.Height / 2) + cellReach) * (1 / radius));

    public readonly bool Contains(Pair point)
    {
        double x = ((point.X * radius) + (step / 2)) / dot;
        double y = ((point.Y * radius) + (step / 2)) / dot;
        return x >= 0 && x < columns && y >= 0 && y < rows && dots[((int)y * columns) + (int)x];
    }

    /// <summary>Reads the demand. False if it is too wide or too ragged for so many tiles, or if stopped.</summary>
    public bool Read<TDemand>(ref TDemand demand, int tiles, Arena arena, StopSignal stop)
        where TDemand : struct, IDemand
    {
        if ((long)columns * rows > MostDots)
            return false;

        dots = arena.Allocate<bool>(columns * rows);
        for (int y = 0; y < rows; y += DrawnAtOnce)
        {
            if (stop.IsRaised)
                return false;
            dots.Slice(y * columns, Math.Min(DrawnAtOnce, rows - y) * columns).Span.Clear();
            for (int x = 0; x < columns; x += DrawnAtOnce)
                Draw(ref demand, x + 1, y, DrawnAtOnce);
        }

        for (int y = 0; y < rows && !stop.IsRaisedAt(y); y++)
            FillGaps(Row(y));
        specks = arena.AllocateList<Speck>(MostSpecksPerTile * tiles);
        patchEnds = arena.AllocateList<int>(specks.Capacity + 1);
        patchEnds.Add(0);
        for (int y = 1; y < rows - 1 && !specks.IsFull && !stop.IsRaised; y += PatchDots)
        {
            for (int x = 1; x < columns - 1; x += PatchDots)
                TracePatch(ref demand, x, y);
        }

        return !specks.IsFull && !stop.IsRaised;
    }

    private readonly Span<bool> Row(int y) => dots.Slice(y * columns, columns).Span;

    private readonly Box CellsOf(int x, int y, int width, int height) => new(
        corner.X + (x * dot), corner.Y + (y * dot),
        corner.X + ((x + width) * dot) - step, corner.Y + ((y + height) * dot) - step);

    /// <summary>Halves a square until it is empty, full or one dot.</summary>
    private readonly void Draw<TDemand>(ref TDemand demand, int x, int y, int side)
        where TDemand : struct, IDemand
    {
        int width = Math.Min(side, columns - x);
        int height = Math.Min(side, rows - y);
        long count = width > 0 && height > 0 ? demand.Count(CellsOf(x, y, width, height)) : 0;
        if (count == 0)
            return;

        if (side == 1 || count == width * (dot / step) * height * (dot / step))
        {
            for (int row = y; row < y + height; row++)
                Row(row).Slice(x, width).Fill(true);
            return;
        }

        for (int quarter = 0; quarter < 4; quarter++)
            Draw(ref demand, x + (quarter % 2 * side / 2), y + (quarter / 2 * side / 2), side / 2);
    }

    private readonly void FillGaps(Span<bool> row)
    {
        for (int start = row.IndexOf(true); start >= 0;)
        {
            row = row[start..];
            row = row[Math.Max(row.IndexOf(false), 0)..];
            start = row[0] ? -1 : row.IndexOf(true);
            if (start > 0 && start * DotSide <= WidestFilled)
                row[..start].Fill(true);
        }
    }

    private void TracePatch<TDemand>(ref TDemand demand, int left, int top)
        where TDemand : struct, IDemand
    {
        int right = Math.Min(left + PatchDots, columns - 1);
        for (int y = top; y < Math.Min(top + PatchDots, rows - 1); y++)
        {
            Span<bool> above = Row(y - 1), row = Row(y), below = Row(y + 1);
            for (int x = left; x < right; x++)
            {
                if (!row[x] || specks.IsFull)
                    continue;

                // Corners decide. Of a straight side a few dots will do, and the exact check finds what slips between.
                bool endsRow = !(row[x - 1] & row[x + 1]);
                bool endsColumn = !(above[x] & below[x]);
                bool isListed = endsRow ? endsColumn || y % SideSpacing == 0 : endsColumn && x % SideSpacing == 0;
                if (!isListed)
                    continue;
                Box cells = demand.Bounds(CellsOf(x, y, 1, 1));
                if (!cells.IsEmpty)
                    specks.Add(SpeckOf(cells));
            }
        }

        if (specks.Count > patchEnds[Patches])
            patchEnds.Add(specks.Count);
    }
}
