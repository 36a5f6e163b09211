using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>Works on a region, band by band.</summary>
internal interface IBandVisitor
{
    /// <summary>Takes the bits that lie in the region, of a vector of rows that are counted from its top.</summary>
    void Visit<TStencil>(in Band<TStencil> band, nint row, Vector<uint> low, Vector<uint> high, Vector<uint> rows)
        where TStencil : struct, IStencil;

    void EndBand<TStencil>(in Band<TStencil> band)
        where TStencil : struct, IStencil;
}

/// <summary>Changes the words of a raster.</summary>
internal unsafe interface IWordWriter
{
    void Write(uint* words, Vector<uint> inside);
}

/// <summary>The walks over a region of a raster that the vector kernels are made of. The region is not empty.</summary>
internal static class MaskScans
{
    /// <summary>Whether a region is so tall, and its raster so sparse, that blank vectors are worth skipping.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSparse(in BitRaster raster, CellRange cells) =>
        cells.Y1 - cells.Y0 >= Band.Width && raster.Occupancy.IsKnown;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TVisitor All<TStencil, TVisitor>(
        in BitRaster raster, CellRange cells, TStencil stencil, TVisitor visitor)
        where TStencil : struct, IStencil
        where TVisitor : struct, IBandVisitor
    {
        nint lastRow = (cells.Y1 - cells.Y0) & -Lanes.Count;
        Vector<uint> lastRows = Lanes.First(cells.Y1 - cells.Y0 + 1 - (int)lastRow);
        for (int left = cells.X0; left <= cells.X1; left += Band.Width)
        {
            var band = new Band<TStencil>(raster, cells, left);
            Vector<uint> rows = Vector<uint>.Indices;
            for (nint row = 0; row < lastRow; row += Lanes.Count, rows += new Vector<uint>((uint)Lanes.Count))
            {
                (Vector<uint> low, Vector<uint> high) = stencil.Bits(left, row);
                visitor.Visit(band, row, low, high, rows);
            }

            (Vector<uint> lastLow, Vector<uint> lastHigh) = stencil.Bits(left, lastRow);
            visitor.Visit(band, lastRow, lastLow & lastRows, lastHigh & lastRows, rows);
            visitor.EndBand(band);
        }

        return visitor;
    }

    /// <summary>The same, visiting only the vectors that <see cref="BitRaster.Occupancy"/> marks.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TVisitor Occupied<TStencil, TVisitor>(
        in BitRaster raster, CellRange cells, TStencil stencil, TVisitor first)
        where TStencil : struct, IStencil
        where TVisitor : struct, IBandVisitor
    {
        // A copy can stay in registers.
        TVisitor visitor = first;
        uint firstVector = (uint)cells.Y0 / (uint)Lanes.Count, lastVector = (uint)cells.Y1 / (uint)Lanes.Count;
        Vector<uint> height = new((uint)(cells.Y1 - cells.Y0));
        for (int left = cells.X0; left <= cells.X1; left += Band.Width)
        {
            int lastStrip = Math.Min(left + Band.Width - 1, cells.X1) >> 5;
            var band = new Band<TStencil>(raster, cells, left);
            for (uint vector = firstVector; vector <= lastVector; vector += Occupancy.VectorsAtOnce)
            {
                ulong marked = raster.Occupancy.Of(left >> 5, lastStrip, vector, lastVector);
                for (; marked != 0; marked &= marked - 1)
                {
                    int row = (((int)vector + BitOperations.TrailingZeroCount(marked)) * Lanes.Count) - cells.Y0;
                    Vector<uint> rows = Vector<uint>.Indices + new Vector<uint>((uint)row);
                    Vector<uint> inRange = Lanes.AtMost(rows, height);
                    (Vector<uint> low, Vector<uint> high) = stencil.Bits(left, row);
                    visitor.Visit(band, row, low & inRange, high & inRange, rows);
                }
            }

            visitor.EndBand(band);
        }

        return visitor;
    }
}
