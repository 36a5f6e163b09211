using System.Runtime.InteropServices;

namespace FastTiling.Native;

/// <summary><c>ft_calibration</c>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct FtCalibration(Calibration map)
{
    public double XX = map.XX, XY = map.XY, YX = map.YX, YY = map.YY;
    public Position Origin = map.Origin;

    public readonly Calibration ToCalibration() => Calibration.FromAffine(XX, XY, YX, YY, Origin);
}
