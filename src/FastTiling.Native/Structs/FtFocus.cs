using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_focus_check</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FtFocusCheck(FocusCheck check)
{
    public double Residual = check.Residual;
    public int IsOutlier = check.IsOutlier ? 1 : 0, IsOutOfRange = check.IsOutOfRange ? 1 : 0;
}

/// <summary><c>ft_focus_report</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FtFocusReport(FocusMap map) : ISized
{
    public uint Size;
    public int Spread = (int)map.Spread;
    public long FarOutside = map.FarOutside, HeldToRange = map.HeldToRange;

    public static int FirstSize => 24;
}
