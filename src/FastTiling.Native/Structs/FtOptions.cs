using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_options</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct FtOptions : ISized
{
    private const double LongestSeconds = 1e9;

    public uint Size;
    public int Shape;
    public double TileWidth, TileHeight;
    public int Method, Threads;
    public ulong Seed;
    public double TimeLimit;
    public long MaxTiles;
    public int StrongBound;
    public uint Reserved;
    public delegate* unmanaged<FtProgress*, void*, int> Progress;
    public void* UserData;

    public static int FirstSize => 80;

    public readonly TileShape ToTile() => Shape switch
    {
        0 => TileShape.Rectangle(TileWidth, TileHeight == 0 ? TileWidth : TileHeight),
        1 when TileHeight == 0 || TileHeight.Equals(TileWidth) => TileShape.Circle(TileWidth),
        1 => throw new ArgumentException($"options->tile_height is {TileHeight}; for a circle it must be 0 or the diameter, {TileWidth}."),
        _ => throw new ArgumentException($"options->shape is {Shape}, which is not an FT_SHAPE constant."),
    };

    /// <summary>All but the callback, which <see cref="SolveControl"/> adds.</summary>
    public readonly TilingOptions ToOptions()
    {
        if (TimeLimit is not (>= 0 and <= LongestSeconds))
            throw new ArgumentException($"options->time_limit is {TimeLimit}; it must be 0 (none) or up to 1e9 seconds.");
        if (Reserved != 0)
            throw new ArgumentException($"options->reserved is {Reserved}; it must be 0.");

        return new()
        {
            Method = (TilingMethod)Method,
            Threads = Threads,
            Seed = Seed,
            TimeLimit = TimeLimit == 0 ? null : TimeSpan.FromSeconds(TimeLimit),
            MaxTiles = MaxTiles == 0 ? null : Boundary.Length(MaxTiles, "options->max_tiles"),
            StrongBound = StrongBound != 0,
        };
    }
}
