namespace FastTiling.Shapes;

/// <summary>How a shape goes onto the lattice. These are asked once for each solve.</summary>
internal interface IShapeOnLattice
{
    /// <summary>
    /// Whether the tile is all of its box. It is then its own inner rectangle, lies in rows, needs no square cells,
    /// and loses nothing when a limit moves it inward.
    /// </summary>
    static abstract bool FillsItsBox { get; }

    /// <summary>The inner rectangle's sides as a share of the tile's.</summary>
    static abstract double InnerShare { get; }

    /// <summary>
    /// Whole-numbered points go on a raster up to this many cells for each. Past it the bucket grid is faster.
    /// </summary>
    static abstract double MostCellsPerPoint { get; }

    static abstract Rounding Rounding { get; }

    /// <summary>Whether a tile holds an offset from its centre. All three are in the tile's width and height.</summary>
    static abstract bool Reaches(double across, double down, double half);

    /// <summary>The share of its width that a tile has at a share of the way from its centre to its top.</summary>
    static abstract double ChordAt(double rise);

    /// <summary>
    /// The footprint on a lattice of points, where the inner rectangle is <paramref name="side"/> both ways.
    /// </summary>
    static abstract Footprint OnPoints(long side);

    /// <summary>The footprint on a raster whose cells are points, given the inner rectangle's.</summary>
    static abstract Footprint OnPointRaster(Footprint inner, double widthInCells);

    /// <summary>The footprint on a raster whose cells are areas, given the tile's size in cells.</summary>
    static abstract Footprint OnCells(double width, double height);

    /// <summary>
    /// Cells for each pixel along an axis on which the tile has a size, if up to so many are affordable.
    /// </summary>
    static abstract double CellsPerPixel(double size, double affordable);

    /// <summary>
    /// Limits on that, whatever is affordable; and the least share of the size that a grid's pitch has.
    /// </summary>
    static abstract (double Least, double Most, double PitchShare) CellLimits(double size);
}

/// <summary>How a shape bears the rounding of its centre to a double.</summary>
/// <param name="CoarseBits">From 2 to this power of tile sizes out, no room left for rounding is enough.</param>
/// <param name="IsCurved">Whether the border curves, so that a move along one axis also costs along the other.</param>
internal readonly record struct Rounding(int CoarseBits, bool IsCurved);
