using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>The box around a tile, in local units.</summary>
/// <param name="Width">Its width; a circle's diameter, which is even.</param>
/// <param name="Height">Its height.</param>
/// <param name="AimRadius">The radius with which a circle is put through two points: a little less, so that rounding leaves them inside.</param>
internal readonly record struct LocalTile(int Width, int Height, float AimRadius)
{
    public Box Box => new(0, 0, Width, Height);
}
