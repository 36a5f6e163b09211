using System.Numerics;
using FastTiling.Construction;
using FastTiling.Demand;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Search;

/// <summary>
/// Checks a piece's tiles against the full demand. It alone decides that a cover is valid; witnesses only guide the
/// moves. It keeps a list of the frame's cells that a tile has left, and looks only there.
/// </summary>
internal ref struct PieceCheck<TDemand, TShape>
    where TDemand : struct, IDemand
    where TShape : struct, IShape
{
    private readonly ref TDemand demand;
    private readonly TShape shape;
    private readonly BoxIndex allTiles;
    private readonly Piece piece;
    private readonly PieceTiles<TShape> tiles;
    private readonly Block<CellState> states;
    private BlockList<int> dirty;
    private Outline outline;
    private int nearCount;

    public PieceCheck(
        ref TDemand demand, TShape shape, scoped in BoxIndex allTiles, scoped in Piece piece,
        scoped in PieceTiles<TShape> tiles, Arena arena)
    {
        this.demand = ref demand;
        this.shape = shape;
        this.allTiles = allTiles;
        this.piece = piece;
        this.tiles = tiles;
        outline = new Outline(arena);
        states = arena.AllocateFilled(tiles.Frame.Cells, CellState.Foreign);
        dirty = arena.AllocateList<int>(tiles.Frame.Cells);
        for (int i = 0; i < tiles.Count; i++)
            Soil(tiles[i], tiles.Tile.Rim + 1, CellState.Foreign);
    }

    private enum CellState : byte
    {
        /// <summary>No tile of the piece began here, so others cover it.</summary>
        Foreign,
        Clean,
        Dirty,
    }

    /// <summary>
    /// The number of cells that a tile has left since they were last found covered. At first it is all of the piece's.
    /// </summary>
    public readonly int DirtyCount => dirty.Count;

    /// <summary>Notes that a tile has left this corner.</summary>
    public void Vacate(Local corner) => Soil(corner, tiles.Tile.Rim, CellState.Clean);

    /// <summary>
    /// The deepest miss in one of the dirty cells. If there is none, the last dirty cell takes its place in the list.
    /// </summary>
    public Spot? FindMiss(int index)
    {
        Box missed = Missed(tiles.Frame.WindowOf(dirty[index]), -1);
        if (!missed.IsEmpty)
            return Deepest(missed);
        states[dirty[index]] = CellState.Clean;
        dirty[index] = dirty[--dirty.Count];
        return null;
    }

    /// <summary>
    /// Leaves uncovered in a window just the piece's demand that no tile covers, one tile excepted, and returns its
    /// box.
    /// </summary>
    public Box Missed(Box window, int except)
    {
        if (!window.Touches(piece.Territory))
            return Box.Empty;
        window = window.Within(piece.Territory);
        demand.Uncover(window);
        Box left = demand.Bounds(window);
        if (left.IsEmpty)
            return left;
        Local low = tiles.Frame.ToLocal(new(left.X0, left.Y0));
        Local high = tiles.Frame.ToLocal(new(left.X1, left.Y1));
        int rim = tiles.Tile.Rim;
        nearCount = tiles.Find(new Local(low.X - rim, low.Y - rim), new Local(high.X + rim, high.Y + rim));
        foreach (int number in tiles.Near.Slice(0, nearCount))
        {
            if (number != except)
                demand.CoverWith(shape, tiles.OnLattice(number));
        }

        left = demand.Bounds(left);
        if (left.IsEmpty)
            return left;
        foreach (int other in allTiles.Touching(left))
        {
            if (!piece.Has(other))
                demand.CoverWith(shape, shape.Footprint.TileIn(allTiles[other]));
        }

        return demand.Bounds(left);
    }

    private void Soil(Local corner, int rim, CellState from)
    {
        LocalFrame frame = tiles.Frame;
        int firstRow = frame.RowOf(corner.Y - rim), lastRow = frame.RowOf(corner.Y + tiles.Tile.Height + rim);
        int lastColumn = frame.ColumnOf(corner.X + tiles.Tile.Width + rim);
        for (int column = frame.ColumnOf(corner.X - rim); column <= lastColumn; column++)
        {
            for (int cell = (column * frame.Rows) + firstRow; cell <= (column * frame.Rows) + lastRow; cell++)
            {
                if (states[cell] != from)
                    continue;
                states[cell] = CellState.Dirty;
                dirty.Add(cell);
            }
        }
    }

    /// <summary>
    /// The missed point that lies farthest from the tiles around it: covering it takes a real move, not a nudge.
    /// </summary>
    private unsafe Spot Deepest(in Box missed)
    {
        if (!demand.Trace<RectangleShape>(missed, ref outline))
            return demand.Extreme(missed, dirty.Count % 4);
        Footprint footprint = shape.Footprint;
        float perWidth = 1f / (footprint.FullWidth + 1);
        float perHeight = 1f / (footprint.FullHeight + 1);
        for (int i = 0; i < outline.Count; i += Lanes.Count)
            new Vector<float>(float.MaxValue).Store(outline.Scores.Start + i);
        foreach (int number in tiles.Near.Slice(0, nearCount))
        {
            Spot middle = footprint.CentreOf(tiles.OnLattice(number));
            Vector<float> x = new(middle.X - outline.Origin.X), y = new(middle.Y - outline.Origin.Y);
            for (int i = 0; i < outline.Count; i += Lanes.Count)
            {
                Vector<float> dx = (Vector.Load(outline.X.Start + i) - x) * perWidth;
                Vector<float> dy = (Vector.Load(outline.Y.Start + i) - y) * perHeight;
                Vector<float> distance = TShape.SquaredDistance(dx, dy);
                Vector.MinNative(distance, Vector.Load(outline.Scores.Start + i)).Store(outline.Scores.Start + i);
            }
        }

        return outline[outline.Best()];
    }
}
