namespace FastTiling.Geometry;

/// <summary>
/// A raster's cell i lies at lattice coordinate i &lt;&lt; Shift. The bits below let a tile sit between cells.
/// </summary>
internal static class Cell
{
    public const int Shift = 24;

    public const long Size = 1L << Shift;
}
