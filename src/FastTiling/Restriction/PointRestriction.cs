using System.Numerics;

namespace FastTiling.Restriction;

/// <summary>Keeps the points on one side of a region, in their order.</summary>
internal static class PointRestriction
{
    public static RestrictedSpecimen Apply<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> y, in Specimen region, Side kept)
        where T : INumberBase<T>
    {
        // The grid lies only where both are, so that a far outlier does not coarsen it.
        Extent extent = Extent.Of(x, y);
        PolygonRegion? polygons = region.Kind == Specimen.Form.Polygons
            ? new PolygonRegion(region, new ClipGrid(extent.ClampedTo(Extent.Of(region.X, region.Y))), kept)
            : null;

        var mask = new MaskView(region);
        double[] keptX = new double[x.Length], keptY = new double[x.Length];
        int count = 0;
        for (int i = 0; i < x.Length; i++)
        {
            (double atX, double atY) = (double.CreateTruncating(x[i]), double.CreateTruncating(y[i]));
            Side side = polygons?.Locate(atX, atY) ?? mask.Locate(atX, atY);
            if (side != kept && side != Side.Border)
                continue;

            keptX[count] = atX;
            keptY[count] = atY;
            count++;
        }

        return new RestrictedSpecimen(Specimen.Form.Points)
        {
            X = keptX.AsMemory(0, count),
            Y = keptY.AsMemory(0, count),
            LeftOut = x.Length - count,
            LeftOutShare = (double)(x.Length - count) / Math.Max(x.Length, 1),
        };
    }
}
