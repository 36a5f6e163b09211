using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Running;
using FastTiling.Shapes;

namespace FastTiling.Search.Solid;

/// <summary>
/// Cuts a large group along a grid at a random shift. The tiles on its lines are held, so no two parts share demand.
/// </summary>
internal static class Squares
{
    /// <summary>In diameters. A honeycomb has a little over 300 tiles inside such a square.</summary>
    private const int Side = 15;

    private const long OnALine = long.MaxValue / 2;

    /// <summary>Sorts the tiles in place: those of each part in turn, then the held ones.</summary>
    public static Block<Part> Cut(Block<Spot> tiles, in Footprint tile, ref SplitMix random, Arena arena)
    {
        Block<Spot> squares = Sort(tiles, tile, ref random, arena);
        BoxIndex index = tile.Index(tiles, arena);
        BlockList<Part> parts = arena.AllocateList<Part>(tiles.Length);

        // A held tile touches four squares at most.
        BlockList<Spot> held = arena.AllocateList<Spot>(4L * tiles.Length);
        Block<int> lastPart = arena.AllocateFilled(tiles.Length, -1);
        for (int start = 0, end = 0; start < tiles.Length && squares[start].X != OnALine; start = end)
        {
            int firstHeld = held.Count;
            for (; end < tiles.Length && squares[end].X == squares[start].X; end++)
            {
                foreach (int other in index.Touching(index[end]))
                {
                    if (squares[other].X == OnALine && lastPart[other] != start)
                        held.Add(tiles[other]);
                    lastPart[other] = start;
                }
            }

            parts.Add(new Part(tiles.Slice(start, end - start), held.Items.Slice(firstHeld, held.Count - firstHeld)));
        }

        return parts.Items;
    }

    /// <summary>Gives the number of each sorted tile's square as an x.</summary>
    private static Block<Spot> Sort(Block<Spot> tiles, in Footprint tile, ref SplitMix random, Arena arena)
    {
        long side = Side * tile.FullWidth;
        Box window = new Part(tiles, default).Window(tile);
        long left = window.X0 - (long)(random.Fraction() * side);
        long top = window.Y0 - (long)(random.Fraction() * side);
        long rows = ((window.Y1 - top) / side) + 1;
        Block<Spot> squares = arena.Allocate<Spot>(tiles.Length);
        for (int i = 0; i < tiles.Length; i++)
        {
            Box box = tile.Around(tiles[i]);
            long column = (box.X0 - left) / side;
            long row = (box.Y0 - top) / side;
            bool isInside = column == (box.X1 - left) / side && row == (box.Y1 - top) / side;
            squares[i] = new Spot(isInside ? (column * rows) + row : OnALine, i);
        }

        SpotSorter.Sort(squares, arena);
        Block<Spot> unsorted = arena.Copy(tiles);
        for (int i = 0; i < tiles.Length; i++)
            tiles[i] = unsorted[(int)squares[i].Y];
        return squares;
    }
}
