using System.Runtime.CompilerServices;
using FastTiling.Geometry;
using FastTiling.Memory;

namespace FastTiling.Demand.Masks;

/// <summary>
/// One bit a cell, in vertical strips 32 cells wide. The words of a strip are contiguous from top to bottom,
/// so a tile is a few short runs and one vector holds several rows under the same mask.
/// </summary>
internal readonly unsafe struct BitRaster
{
    /// <summary>The place of its cells on the lattice.</summary>
    public const int CellShift = Geometry.Cell.Shift;

    public const long Cell = Geometry.Cell.Size;

    /// <summary>Makes a raster whose words are not yet written.</summary>
    public BitRaster(long width, long height, Arena arena)
    {
        if (Math.Max(width, height) > SizeLimits.RasterSide)
        {
            throw SizeLimits.Exceeded(
                "The number of cells along a side of the mask", Math.Max(width, height), SizeLimits.RasterSide);
        }

        if (width * height > SizeLimits.RasterCells)
            throw SizeLimits.Exceeded("The number of cells in the mask", width * height, SizeLimits.RasterCells);
        (Width, Height) = ((int)width, (int)height);

        // An odd number of cache lines keeps the strips from sharing cache sets.
        Stride = (((Height + (2 * Lanes.Padding) - 2) / Lanes.Padding) | 1) * Lanes.Padding;
        Words = arena.Allocate<uint>((long)Strips * Stride);
    }

    /// <summary>Columns before this one, like those from <see cref="Width"/> on, belong to another slab.</summary>
    public int Left { get; init; }

    public int Width { get; init; }

    public int Height { get; }

    /// <summary>
    /// The words from one strip to the next. A vector may start at any row. The words past <see cref="Height"/> are 0.
    /// </summary>
    public int Stride { get; }

    public Block<uint> Words { get; init; }

    /// <summary>Known only for a sparse raster in which no further cell will be set.</summary>
    public Occupancy Occupancy { get; init; }

    public int Strips => (Width + 31) >> 5;

    public static BitRaster Blank(long width, long height, Arena arena)
    {
        var raster = new BitRaster(width, height, arena);
        raster.Words.Span.Clear();
        return raster;
    }

    /// <summary>
    /// The bits of a strip's word that belong to columns <paramref name="x0"/> to <paramref name="x1"/>, which touch
    /// the strip.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ColumnBits(int strip, int x0, int x1) =>
        (uint.MaxValue << NotNegative(x0 - (strip << 5))) & (uint.MaxValue >> NotNegative((strip << 5) + 31 - x1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint* Strip(int strip) => Words.Range(strip * Stride, Stride);

    public ref uint WordAt(int x, int y) => ref Words[((x >> 5) * Stride) + y];

    public bool IsSet(int x, int y) => ((WordAt(x, y) >> x) & 1) != 0;

    /// <summary>Math.Max compiles to a branch inside a loop, and this one would be mispredicted.</summary>
    public static int NotNegative(int value) => value & ~(value >> 31);

    public void Set(in CellRange cells)
    {
        for (int strip = cells.X0 >> 5; strip <= cells.X1 >> 5; strip++)
        {
            uint bits = ColumnBits(strip, cells.X0, cells.X1);
            foreach (ref uint word in Words.Slice((strip * Stride) + cells.Y0, cells.Y1 - cells.Y0 + 1))
                word |= bits;
        }
    }
}
