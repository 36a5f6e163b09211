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
    /// needs T / M tiles, rounded up. Tiles are shrunk by the margin and the overlap, then grown as in
    /// <see cref="CoverageVerifier"/>, and by a further billionth against rounding.
    /// The time follows the number of pairs of points that one tile can hold.
    /// </remarks>
    /// <param name="specimen">What must be covered.</param>
    /// <param name="tile">The shape of every tile, in stage units.</param>
    /// <param name="certificate">
    /// Input points, or points in the closed area of specimen pixels, in input coordinates and with positive weights.
    /// With an overlap, the whole patch around a mask's point must be specimen.
    /// </param>
    /// <param name="options">
    /// Only the calibration, margin, overlap and limits are read. Limits do not raise the bound.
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

        bool isPolygons = specimen.Kind == Specimen.Form.Polygons;
        if (isPolygons && certificate.Length > 0 && options.OverlapX + options.OverlapY > 0)
            throw Refusal(certificate, 0, $"cannot be checked: polygons have no bound under an overlap");
        int? firstOutside = isPolygons
            ? PolygonEdge.FirstOutside(specimen, certificate)
            : Membership.FirstOutside(specimen, certificate);
        if (firstOutside is int outside)
            throw Refusal(certificate, outside, $"is not a point of the specimen");
        if (specimen.Kind is Specimen.Form.ByteMask or Specimen.Form.PackedMask && Patch.Of(options) is { } patch &&
            Membership.FirstWithoutPatch(specimen, patch, certificate) is int nearEdge)
        {
            throw Refusal(certificate, nearEdge, $"is within half the overlap of the specimen's edge");
        }

        WeightedPoint[] onStage = certificate.ToArray();
        foreach (ref WeightedPoint point in onStage.AsSpan())
        {
            (double x, double y) = options.Calibration.ToFiniteStage(new Position(point.X, point.Y));
            point = new WeightedPoint(x, y, point.Weight);
        }

        var grown = GrownTile.Of(options.InsideOverlap(tile));
        var neighbourhood = new Neighbourhood(grown, onStage);
        var heaviest = new HeaviestTile(grown);
        var groups = new WeightGroups(certificate.Length);
        for (int i = 0; i < certificate.Length; i++)
        {
            ReadOnlySpan<Neighbour> neighbours = neighbourhood.Of(i);
            groups.Add(i, certificate[i].Weight, heaviest.Touching(neighbours));
            foreach (Neighbour neighbour in neighbours)
                groups.Join(i, neighbour.Index);
        }

        return groups.TilesNeeded();
    }

    private static ArgumentException Refusal(
        ReadOnlySpan<WeightedPoint> certificate, int index, FormattableString fault)
    {
        WeightedPoint point = certificate[index];
        string message = FormattableString.Invariant($"Certificate point {index} at ({point.X}, {point.Y}) {fault}.");
        return new ArgumentException(message, nameof(certificate));
    }
}
