using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_options</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FtOptions : ISized
{
    public uint Size;
    public int Shape;
    public double TileWidth, TileHeight;
    public int Method, Threads;
    public ulong Seed;

    public static int FirstSize => 40;

    public readonly TileShape ToTile() => Shape switch
    {
        0 => TileShape.Rectangle(TileWidth, TileHeight == 0 ? TileWidth : TileHeight),
        1 when TileHeight == 0 || TileHeight.Equals(TileWidth) => TileShape.Circle(TileWidth),
        1 => throw new ArgumentException($"options->tile_height is {TileHeight}; for a circle it must be 0 or the diameter, {TileWidth}."),
        _ => throw new ArgumentException($"options->shape is {Shape}, which is not an FT_SHAPE constant."),
    };

    public readonly TilingOptions ToOptions() => new() { Method = (TilingMethod)Method, Threads = Threads, Seed = Seed };
}
