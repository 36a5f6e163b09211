using FastTiling.Memory;

namespace FastTiling.Geometry;

/// <summary>
/// Finds tiles of one size by their place on the stage. It may also give some that are a little too far.
/// </summary>
internal readonly struct StageIndex
{
    private const long UnitsPerTile = 1024;

    /// <summary>Keeps sums of coordinates within a long.</summary>
    private const double Farthest = 1L << 60;

    private readonly double width, height;

    public StageIndex(ReadOnlySpan<Position> centres, TileShape tile, Arena arena)
    {
        width = tile.Width;
        height = tile.Height;
        Block<Box> boxes = arena.Allocate<Box>(centres.Length);
        for (int i = 0; i < boxes.Length; i++)
            boxes[i] = Around(centres[i]);
        Boxes = new BoxIndex(boxes, Around(default).Width, Around(default).Height, arena);
    }

    /// <summary>To be asked with <see cref="At"/> or <see cref="Around"/>.</summary>
    public BoxIndex Boxes { get; }

    public Box At(Position point) => Box.At(new Spot(Units(point.X / width), Units(point.Y / height)));

    /// <summary>The box of a tile, and two units for rounding and tolerance.</summary>
    public Box Around(Position centre) => At(centre).Grown((UnitsPerTile / 2) + 2, (UnitsPerTile / 2) + 2);

    private static long Units(double tiles) => (long)Math.Floor(Math.Clamp(tiles * UnitsPerTile, -Farthest, Farthest));
}
