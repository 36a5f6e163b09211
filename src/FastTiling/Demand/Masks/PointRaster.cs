using System.Numerics;
using FastTiling.Demand.Points;
using FastTiling.Geometry;
using FastTiling.Memory;
using FastTiling.Shapes;

namespace FastTiling.Demand.Masks;

/// <summary>
/// Holds points as a bit raster when they are dense whole numbers, as pixel coordinates are.
/// That needs no sorting, and one word then answers for 32 points.
/// </summary>
internal static unsafe class PointRaster
{
    // Past these, the bucket grid is faster.
    private const double MostCells = 1 << 26;
    private const double SmallestTile = 4;
    private const double LargestTile = 256;

    public static bool Suits<TShape>(in PointSurvey survey, int count, TileShape tile)
        where TShape : struct, IShape
    {
        (double width, double height) = (survey.MaxX - survey.MinX + 1, survey.MaxY - survey.MinY + 1);
        double farthest = Math.Max(Math.Max(-survey.MinX, survey.MaxX), Math.Max(-survey.MinY, survey.MaxY));
        return survey.IsWhole
            && farthest < SizeLimits.RasterSide / 2
            && PaddedCells(width, height) <= Math.Min(TShape.MostCellsPerPoint * count, MostCells)
            && Math.Min(tile.Width, tile.Height) >= SmallestTile
            && Math.Max(tile.Width, tile.Height) <= LargestTile;
    }

    /// <summary>An upper limit on the raster of any points within these figures.</summary>
    public static double LargestRaster<TShape>(int count, double width, double height)
        where TShape : struct, IShape =>
        Math.Min(PaddedCells(width + 1, height + 1), Math.Min(TShape.MostCellsPerPoint * count, MostCells));

    public static (MaskDemand Demand, Lattice Lattice) Build<TShape>(
        in PointSource points, in PointSurvey survey, TileShape tile, Arena arena)
        where TShape : struct, IShape
    {
        var raster =
            BitRaster.Blank((long)(survey.MaxX - survey.MinX) + 1, (long)(survey.MaxY - survey.MinY) + 1, arena);
        SetBits(points, survey, raster);

        double inscribed = TShape.InnerShare;
        double width = tile.Width * inscribed * BitRaster.Cell;
        double height = tile.Height * inscribed * BitRaster.Cell;

        // The excess keeps an exact fit exact when the size is a rounded quotient.
        const double Excess = 1 + 2e-7;
        var inner = new Footprint(
            (long)(width * Excess), (long)(height * Excess), (long)Math.Ceiling(width), (long)Math.Ceiling(height));
        Footprint footprint = TShape.OnPointRaster(inner, tile.Width);
        LatticeAxis x = new(survey.MinX, 1.0 / BitRaster.Cell), y = new(survey.MinY, 1.0 / BitRaster.Cell);
        return (
            new MaskDemand(raster, points.Count, cellsAreAreas: false, arena),
            Lattice.Of<TShape>(footprint, x, y, tile.Width, tile.Height, new Samples(x, y)));
    }

    private static double PaddedCells(double width, double height) => (width + 32) * (height + 32);

    private static void SetBits(in PointSource points, in PointSurvey survey, in BitRaster raster)
    {
        double* scratch = stackalloc double[2 * PointSource.ChunkLength];
        uint* places = stackalloc uint[2 * PointSource.ChunkLength];
        uint* bits = places + PointSource.ChunkLength;
        uint* words = raster.Words.Start;
        for (int start = 0; start < points.Count; start += PointSource.ChunkLength)
        {
            // A chunk is padded with its first point, which may be set twice.
            PointChunk chunk = points.Read(start, scratch);
            Locate(chunk, survey, raster, places, bits);

            // Neighbours in the list often share a word, and would wait for each other.
            nint quarter = (chunk.Length + 3) / 4;
            for (nint i = 0; i < quarter; i++)
            {
                words[places[i]] |= bits[i];
                words[places[i + quarter]] |= bits[i + quarter];
                words[places[i + (2 * quarter)]] |= bits[i + (2 * quarter)];
                words[places[i + (3 * quarter)]] |= bits[i + (3 * quarter)];
            }
        }
    }

    /// <summary>Writes the word and the bit of each point, for whole vectors.</summary>
    private static void Locate(PointChunk chunk, in PointSurvey survey, in BitRaster raster, uint* places, uint* bits)
    {
        double left = survey.MinX, top = survey.MinY;
        Vector<uint> stride = new((uint)raster.Stride), lastWord = new((uint)raster.Words.Length - 1);
        for (nint i = 0; i < chunk.Length; i += Lanes.Count)
        {
            Vector<uint> column = Quantiser.WholeOffsets(chunk.X + i, left);
            Vector<uint> row = Quantiser.WholeOffsets(chunk.Y + i, top);

            // The caller's points may have changed since the survey.
            Vector.Min(((column >> 5) * stride) + row, lastWord).Store(places + i);
            Vector<uint> upward = Lanes.BitsFrom(Vector.AsVectorInt32(column & new Vector<uint>(31)));
            (upward & -upward).Store(bits + i);
        }
    }
}
