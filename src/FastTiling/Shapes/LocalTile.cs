using FastTiling.Geometry;

namespace FastTiling.Shapes;

/// <summary>The box around a tile, in the units of a <see cref="LocalFrame"/>.</summary>
internal readonly record struct LocalTile(int Width, int Height)
{
    /// <summary>The radius with which a curved border is put through two points.</summary>
    public float AimRadius { get; init; }

    /// <summary>How far the true tile reaches past this one.</summary>
    public int Rim { get; init; }

    /// <summary>
    /// From the box's low corner, along both axes, to the point that this tile shares with the true one.
    /// </summary>
    public int Pivot { get; init; }

    /// <summary>The same for the true tile, in lattice units.</summary>
    public long LatticePivot { get; init; }

    public Box Box => new(0, 0, Width, Height);
}
