using System.Numerics;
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
        for (int row = cells.Y0 & -Lanes.Count; row <= cells.Y1 && !cells.IsEmpty; row += Lanes.Count)
        {
            Vector<int> rows = Vector<int>.Indices + new Vector<int>(row - cells.Y0);
            Vector<int> first = new(int.MaxValue);
            Vector<int> last = new(-1);
            Vector<uint> inRange =
                Lanes.AtMost(Vector.AsVectorUInt32(rows), new Vector<uint>((uint)(cells.Y1 - cells.Y0)));
            for (int strip = cells.X0 >> 5; strip <= cells.X1 >> 5; strip++)
            {
                Vector<uint> set = Vector.Load(raster.Strip(strip) + row) & stencil.Bits(strip, row) & inRange
                    & new Vector<uint>(BitRaster.ColumnBits(strip, cells.X0, cells.X1));
                Vector<int> blank = Vector.AsVectorInt32(Vector.IsZero(set)), left = new((strip << 5) - cells.X0);
                first = Vector.Min(first, Vector.ConditionalSelect(blank, first, left + HighestBit(set & -set)));
                last = Vector.Max(last, (left + HighestBit(set)) | blank);
            }

            Vector<float> y = Vector.ConvertToSingle(rows) * BitRaster.Cell;
            outline.Add(
                Vector.ConvertToSingle(first) * BitRaster.Cell,
                y,
                Lanes.Bits(Vector.GreaterThanOrEqual(last, Vector<int>.Zero)));
            outline.Add(Vector.ConvertToSingle(last) * BitRaster.Cell, y, Lanes.Bits(Vector.GreaterThan(last, first)));
        }

        return outline.End();
    }

    /// <summary>
    /// Read from a float's exponent. Clearing the bit below each set one keeps the conversion from rounding up. 0 for
    /// no bit.
    /// </summary>
    private static Vector<int> HighestBit(Vector<uint> bits)
    {
        Vector<int> halved = Vector.AsVectorInt32(Vector.AndNot(bits, bits >> 1) >> 1);
        return Vector.Max(
            (Vector.AsVectorInt32(Vector.ConvertToSingle(halved)) >> 23) - new Vector<int>(126), Vector<int>.Zero);
    }
}
