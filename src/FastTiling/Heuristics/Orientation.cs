using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Heuristics;

/// <summary>
/// The direction in which a sweep advances; up is toward greater y. Within a line it runs a quarter turn on
/// from that, as in the paper, or a quarter turn back if it is <see cref="Mirrored"/>.
/// </summary>
internal enum Orientation
{
    Right,
    Up,
    Left,
    Down,

    /// <summary>May be added to any of the four.</summary>
    Mirrored,
}

internal static class Orientations
{
    public const int Count = 8;

    public static (bool XFirst, bool Rightward, bool Upward) Directions(this Orientation orientation)
    {
        (int turn, bool isMirrored) = ((int)orientation % 4, orientation >= Orientation.Mirrored);
        bool xFirst = turn % 2 == 0;
        return (xFirst, (turn is 0 or 3) ^ (isMirrored && !xFirst), (turn < 2) ^ (isMirrored && xFirst));
    }

    /// <summary>Puts tiles in the order in which a sweep meets them.</summary>
    public static void Sort(this Orientation orientation, Block<Spot> tiles, Arena arena)
    {
        (bool xFirst, bool rightward, bool upward) = orientation.Directions();
        (long signX, long signY) = (rightward ? 1 : -1, upward ? 1 : -1);
        foreach (ref Spot tile in tiles)
            tile = xFirst ? new Spot(signX * tile.X, signY * tile.Y) : new Spot(signY * tile.Y, signX * tile.X);
        SpotSorter.Sort(tiles, arena);
        foreach (ref Spot tile in tiles)
            tile = xFirst ? new Spot(signX * tile.X, signY * tile.Y) : new Spot(signX * tile.Y, signY * tile.X);
    }
}
