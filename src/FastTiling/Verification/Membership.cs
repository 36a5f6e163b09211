using System.Numerics;

namespace FastTiling.Verification;

/// <summary>Checks that a certificate's points belong to the specimen, so that every cover must hold them.</summary>
internal static class Membership
{
    /// <summary>How far, in pixels, rounding may carry a patch past the specimen.</summary>
    public const double Allowance = 1e-9;

    /// <summary>The index of the first point that does not, if there is one.</summary>
    public static int? FirstOutside(in Specimen specimen, ReadOnlySpan<WeightedPoint> points) => specimen.Kind switch
    {
        Specimen.Form.Points => FirstNotAmong(specimen.X, specimen.Y, points),
        Specimen.Form.IntegerPoints => FirstNotAmong(specimen.IntegerX, specimen.IntegerY, points),
        Specimen.Form.Polygons => PolygonEdge.FirstOutside(specimen, points),
        _ => FirstOffMask(specimen, points),
    };

    /// <summary>Whether the patch around a point of the mask is whole in the specimen.</summary>
    public static bool HoldsPatch(in Specimen mask, Patch patch, Position middle)
    {
        if (!patch.FitsIn(mask))
            return false;

        // A line on a border between pixels must have specimen all along one of its sides.
        bool onOneSide = true, onOtherSide = true;
        foreach (PixelRange rows in patch.Rows(middle, Allowance).Steps())
        {
            foreach (PixelRange columns in patch.Columns(middle, rows, Allowance).Steps())
            {
                onOneSide &= IsSet(mask, columns.First, rows.First);
                onOtherSide &= IsSet(mask, columns.Last, rows.Last);
                if (!onOneSide && !onOtherSide)
                    return false;
            }
        }

        return true;
    }

    private static int? FirstNotAmong<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, ReadOnlySpan<WeightedPoint> points)
        where T : struct, INumberBase<T>
    {
        var unseen = new HashSet<(double, double)>(points.Length);
        foreach (WeightedPoint point in points)
            unseen.Add((point.X, point.Y));
        for (int i = 0; i < x.Length && unseen.Count > 0; i++)
            unseen.Remove((double.CreateTruncating(x[i]), double.CreateTruncating(y[i])));

        for (int i = 0; i < points.Length; i++)
        {
            if (!double.IsFinite(points[i].X) || !double.IsFinite(points[i].Y)
                || unseen.Contains((points[i].X, points[i].Y)))
            {
                return i;
            }
        }

        return null;
    }

    private static int? FirstOffMask(in Specimen mask, ReadOnlySpan<WeightedPoint> points)
    {
        for (int i = 0; i < points.Length; i++)
        {
            // A point on a pixel's border belongs to the pixels on both sides.
            double left = Math.Ceiling(points[i].X) - 1, right = Math.Floor(points[i].X);
            double top = Math.Ceiling(points[i].Y) - 1, bottom = Math.Floor(points[i].Y);
            if (!(IsSet(mask, left, top) || IsSet(mask, right, top) || IsSet(mask, left, bottom)
                || IsSet(mask, right, bottom)))
            {
                return i;
            }
        }

        return null;
    }

    private static bool IsSet(in Specimen mask, double column, double row)
    {
        if (!(column >= 0 && column < mask.Width && row >= 0 && row < mask.Rows.Height))
            return false;

        int x = (int)column, y = (int)row;
        if (mask.Kind == Specimen.Form.ByteMask)
            return mask.Rows[y, x] != 0;
        int bit = mask.BitOrder == BitOrder.LeastSignificantFirst ? x % 8 : 7 - x % 8;
        return (mask.Rows[y, x / 8] >> bit & 1) != 0;
    }
}
