using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>Tells which points lie in a region, from their wrapped offsets to the low corner of its box.</summary>
/// <remarks>The vectors are made from the box inside the kernel, which keeps them in registers.</remarks>
internal interface IPointFilter
{
    static abstract Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height);

    static abstract bool Contains(uint dx, uint dy, in Box box);
}

internal readonly struct InBox : IPointFilter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height) =>
        Lanes.AtMost(dx, width) & Lanes.AtMost(dy, height);

    public static bool Contains(uint dx, uint dy, in Box box) => dx <= box.Width && dy <= box.Height;
}

/// <summary>The circle that fills the box. Offsets within it are exact in a float, and no operation is fused.</summary>
internal readonly struct InDisc : IPointFilter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<uint> Contains(Vector<uint> dx, Vector<uint> dy, Vector<uint> width, Vector<uint> height)
    {
        Vector<float> radius = Vector.ConvertToSingle(Vector.AsVectorInt32(width >> 1));
        Vector<float> x = Vector.ConvertToSingle(Vector.AsVectorInt32(dx)) - radius, y = Vector.ConvertToSingle(Vector.AsVectorInt32(dy)) - radius;
        return Vector.AsVectorUInt32(Vector.LessThanOrEqual((x * x) + (y * y), radius * radius));
    }

    public static bool Contains(uint dx, uint dy, in Box box)
    {
        float radius = box.Width / 2, x = (int)dx - radius, y = (int)dy - radius;
        return (x * x) + (y * y) <= radius * radius;
    }
}
