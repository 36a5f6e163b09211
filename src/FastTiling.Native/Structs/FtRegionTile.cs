using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_region_tile</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly struct FtRegionTile(Position centre, int region)
{
    public readonly Position Centre = centre;
    public readonly int Region = region;
    public readonly uint Reserved;
}
