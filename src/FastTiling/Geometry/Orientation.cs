using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>
/// The order in which a sweep meets its tiles: line after line along one axis, and within a line along the other.
/// </summary>
/// <param name="XFirst">Whether the sweep advances along x.</param>
/// <param name="Rightward">Whether it runs toward greater x.</param>
/// <param name="Upward">Whether it runs toward greater y.</param>
internal readonly record struct Orientation(bool XFirst, bool Rightward, bool Upward)
{
    public const int Count = 8;

    // The paper's four. Within a line each runs a quarter turn on from the way that it advances.
    public static Orientation Right => new(XFirst: true, Rightward: true, Upward: true);

    public static Orientation Up => new(XFirst: false, Rightward: false, Upward: true);

    public static Orientation Left => new(XFirst: true, Rightward: false, Upward: false);

    public static Orientation Down => new(XFirst: false, Rightward: true, Upward: false);

    /// <summary>The same advance, with each line run the other way.</summary>
    public Orientation BackAlongLine => new(XFirst, Rightward == XFirst, Upward != XFirst);

    /// <summary>The opposite advance, with each line run the same way.</summary>
    public Orientation TowardLastLine => new(XFirst, Rightward != XFirst, Upward == XFirst);

    /// <summary>0 to 3 are the paper's four, each a quarter turn on; 4 to 7 are their mirror images.</summary>
    public static Orientation Numbered(int number) => number switch
    {
        0 => Right,
        1 => Up,
        2 => Left,
        3 => Down,
        _ => Numbered(number % 4).BackAlongLine,
    };

    /// <summary>Puts tiles in the order in which a sweep meets them.</summary>
    public void Sort(Block<Spot> tiles, Arena arena)
    {
        long signX = Rightward ? 1 : -1, signY = Upward ? 1 : -1;
        bool xFirst = XFirst;
        foreach (ref Spot tile in tiles)
            tile = xFirst ? new Spot(signX * tile.X, signY * tile.Y) : new Spot(signY * tile.Y, signX * tile.X);
        SpotSorter.Sort(tiles, arena);
        foreach (ref Spot tile in tiles)
            tile = xFirst ? new Spot(signX * tile.X, signY * tile.Y) : new Spot(signX * tile.Y, signY * tile.X);
    }
}
