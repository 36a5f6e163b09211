using System.Numerics;
using System.Runtime.CompilerServices;
using FastTiling.Geometry;

namespace FastTiling.Demand.Masks;

/// <summary>Finds the first and last set cell of each row of a region.</summary>
internal static unsafe class RowEnds
{
    public static bool Trace<TStencil>(in BitRaster raster, CellRange cells, TStencil stencil, ref Outline outline)
        where TStencil : struct, IStencil
    {
        Box region = cells.ToLattice();
        outline.Begin(region.X0, region.Y0);
        if (cells.IsEmpty)
            return outline.End();

        // Even a box is read as under a stencil, with its columns in order.
        var firstBand = new Band<SpanStencil>(raster, cells, cells.X0);
        Vector<uint> height = new((uint)(cells.Y1 - cells.Y0));
        Vector<int> rows = Vector<int>.Indices;
        for (int row = 0; row <= cells.Y1 - cells.Y0; row += Lanes.Count, rows += new Vector<int>(Lanes.Count))
        {
            (Vector<int> first, Vector<int> last) = EndsIn(firstBand, stencil, row);
            for (int left = cells.X0 + Band.Width; left <= cells.X1; left += Band.Width)
            {
                var band = new Band<SpanStencil>(raster, cells, left);
                (Vector<int> start, Vector<int> end) = EndsIn(band, stencil, row);
                var offset = new Vector<int>(left - cells.X0);
                first = Vector.ConditionalSelect(last >> 31, start + offset, first);
                last = Vector.ConditionalSelect(end >> 31, last, end + offset);
            }

            uint isSet = Lanes.Bits(Lanes.AtMost(Vector.AsVectorUInt32(rows), height)) & ~Lanes.Bits(last);
            Vector<float> y = Vector.ConvertToSingle(rows) * BitRaster.Cell;
            outline.Add(Vector.ConvertToSingle(first) * BitRaster.Cell, y, isSet);
            outline.Add(
                Vector.ConvertToSingle(last) * BitRaster.Cell, y, isSet & Lanes.Bits(Vector.GreaterThan(last, first)));
        }

        return outline.End();
    }

    /// <summary>The first and last set column of each row of a band. The last is negative if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector<int> First, Vector<int> Last) EndsIn<TStencil>(
        in Band<SpanStencil> band, TStencil stencil, int row)
        where TStencil : struct, IStencil
    {
        (Vector<uint> low, Vector<uint> high) = band.Read(row);
        (Vector<uint> insideLow, Vector<uint> insideHigh) = stencil.Bits(band.Left, row);
        low &= insideLow;
        high &= insideHigh;
        Vector<uint> noLow = Vector.IsZero(low), noHigh = Vector.IsZero(high), word = new(32);
        Vector<uint> firstWord = low | (high & noLow), lastWord = high | (low & noHigh);
        return (
            HighestBit(firstWord & -firstWord) + Vector.AsVectorInt32(word & noLow),
            HighestBit(lastWord) | Vector.AsVectorInt32(Vector.AndNot(word, noHigh) | (noLow & noHigh)));
    }

    /// <summary>
    /// Read from a float's exponent. Clearing the bit below each set one keeps the conversion from rounding up. 0 for
    /// no bit.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> HighestBit(Vector<uint> bits)
    {
        Vector<int> halved = Vector.AsVectorInt32(Vector.AndNot(bits, bits >> 1) >> 1);
        return Vector.Max(
            (Vector.AsVectorInt32(Vector.ConvertToSingle(halved)) >> 23) - new Vector<int>(126), Vector<int>.Zero);
    }
}
