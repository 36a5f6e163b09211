using FastTiling.Verification;

namespace FastTiling;

/// <summary>Checks the certificate of a lower bound. It shares no code with the solvers.</summary>
public static class BoundVerifier
{
    /// <summary>
    /// Returns the number of tiles that the weighted points prove necessary, wherever the tiles are placed.
    /// </summary>
    /// <remarks>
    /// The points fall into groups that no tile can join. A group of total weight T, of which a tile holds at most M,
    /// needs T / M tiles, rounded up. Tiles are shrunk by the margin, and for a specimen of points by the overlap too.
    /// They are then grown as in <see cref="CoverageVerifier"/>, and by a further billionth against rounding.
    /// Under an overlap, a group of a mask or polygons needs the greater of that number and the bound of those of its
    /// points whose whole patch is specimen, taken with the part of a tile in which the middle of a patch may lie.
    /// A point that a done tile serves counts for nothing, so the result is a number of new tiles.
    /// Objects count like points, but oversized ones count for nothing. A circle is taken to hold a box or an outline
    /// of enclosing radius r whenever its centre is within sqrt(R² - r²) of that circle's. That can only lower
    /// the bound.
    /// The time follows the number of pairs of points that one tile can hold.
    /// </remarks>
    /// <param name="specimen">What must be covered.</param>
    /// <param name="tile">The shape of every tile, in stage units.</param>
    /// <param name="certificate">
    /// Input points, or points in specimen pixels or polygons, in input coordinates and with positive weights.
    /// An object is named by its index as x, with y 0.
    /// </param>
    /// <param name="options">
    /// Only the calibration, margin, overlap, limits and done tiles are read. Limits do not raise the bound.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A point is not of the specimen, a weight is not positive, the shape is <c>default</c>, or an option is invalid.
    /// </exception>
    public static int Verify(
        Specimen specimen, TileShape tile, ReadOnlySpan<WeightedPoint> certificate, TilingOptions options = default)
    {
        tile.ThrowIfUnset(nameof(tile));
        options.ValidateGeometry(tile);
        options = specimen.InOwnUnits(options);
        for (int i = 0; i < certificate.Length; i++)
        {
            if (certificate[i].Weight <= 0)
                throw Refusal(certificate, i, $"has the weight {certificate[i].Weight}; it must be positive");
        }

        if (specimen.IsObjects)
        {
            specimen.ValidateObjects();
            if (ObjectCertificate.FirstStranger(specimen.ItemCount, certificate) is int stranger)
                throw Refusal(certificate, stranger, $"is not (index, 0) for one of the {specimen.ItemCount} objects");
            return ObjectCertificate.TilesNeeded(specimen, tile, certificate, options);
        }

        if (Membership.FirstOutside(specimen, certificate) is int outside)
            throw Refusal(certificate, outside, $"is not a point of the specimen");

        WeightedPoint[] onStage = certificate.ToArray();
        foreach (ref WeightedPoint point in onStage.AsSpan())
        {
            (double x, double y) = options.Calibration.ToFiniteStage(new Position(point.X, point.Y));
            point = new WeightedPoint(x, y, point.Weight);
        }

        if (specimen.Kind is Specimen.Form.Points or Specimen.Form.IntegerPoints || !options.AsksForOverlap())
        {
            var core = GrownTile.Of(options.InsideOverlap(tile));
            Predicate<WeightedPoint> isLeft = LeftBy(options.Done.Span, core);
            WeightedPoint[] left = Array.FindAll(onStage, isLeft);
            if (options.ReachOfCores(tile) is { } reach)
                left = Array.FindAll(Array.ConvertAll(left, point => MovedInto(reach, point)), isLeft);
            return Certificate.TilesNeeded(core, left);
        }

        var whole = GrownTile.Of(options.InsideMargin(tile));
        var middles = GrownTile.OfMiddles(tile, options);
        bool[] isSolid = SolidPatches(specimen, options, middles, certificate);
        Predicate<WeightedPoint> isUncovered = LeftBy(options.Done.Span, whole);
        Predicate<WeightedPoint> isUnserved = LeftBy(options.Done.Span, middles);
        var claims = new Certificate.Claim[onStage.Length];
        int count = 0;
        for (int i = 0; i < onStage.Length; i++)
        {
            WeightedPoint point = onStage[i];
            var claim = new Certificate.Claim(point, isUncovered(point), isSolid[i] && isUnserved(point));
            if (claim.NeedsCover || claim.NeedsOverlap)
                claims[count++] = claim;
        }

        return Certificate.TilesNeeded(whole, middles, claims[..count]);
    }

    private static WeightedPoint MovedInto(TravelLimits box, WeightedPoint point)
    {
        (double x, double y) = box.Clamp(new Position(point.X, point.Y));
        return point with { X = x, Y = y };
    }

    /// <summary>The test of whether a point on the stage lies in none of these tiles.</summary>
    private static Predicate<WeightedPoint> LeftBy(ReadOnlySpan<Position> centres, GrownTile tile)
    {
        var index = new TileBuckets(tile, centres);
        return point =>
        {
            var place = new Position(point.X, point.Y);
            return !tile.AnyHolds(index.TilesAt(place), place);
        };
    }

    /// <summary>For each point, whether its whole patch is specimen.</summary>
    private static bool[] SolidPatches(
        in Specimen specimen, in TilingOptions options, GrownTile middles, ReadOnlySpan<WeightedPoint> points)
    {
        bool[] isSolid = new bool[points.Length];
        if (specimen.Kind == Specimen.Form.Polygons)
        {
            var area = new PolygonArea(specimen, options, middles);
            Calibration linear = options.Calibration.WithoutOrigin();
            for (int i = 0; i < points.Length; i++)
                isSolid[i] = area.HoldsPatch(linear.ToStage(new Position(points[i].X, points[i].Y)));
        }
        else if (Patch.Of(options) is { } patch)
        {
            for (int i = 0; i < points.Length; i++)
                isSolid[i] = Membership.HoldsPatch(specimen, patch, new Position(points[i].X, points[i].Y));
        }

        return isSolid;
    }

    private static ArgumentException Refusal(
        ReadOnlySpan<WeightedPoint> certificate, int index, FormattableString fault)
    {
        WeightedPoint point = certificate[index];
        string message = FormattableString.Invariant($"Certificate point {index} at ({point.X}, {point.Y}) {fault}.");
        return new ArgumentException(message, nameof(certificate));
    }
}
